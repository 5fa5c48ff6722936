#include "sb-book-write.h"

#include "sb-book-read.h"
#include "sb-entry-normalize.h"
#include "sb-mailbox.h"
#include "sb-row-write.h"

#include <glib/gi18n.h>

static gboolean check_entry(const SbBook *book, SbEntry *entry, SbFields fields, GError **error)
{
    if (!sb_book_check_editable(book, error) || !sb_entry_normalize(entry, fields, error))
        return FALSE;

    SbFields set = sb_entry_fields(entry);

    if (book->id != SB_LIST_FDN && set & fields & (SB_FIELD_SMSC | SB_FIELD_APN))
        return SB_MODEL_FAIL(error, INVALID,
                             _("Only fixed dialling entries can name a message centre or an access point."));
    /* TS 51.011 10.5.11 reserves those kinds of extension record. */
    if (!sb_catalog_has_usim(book->draft->image) && set & fields & (SB_FIELD_SMSC | SB_FIELD_APN))
        return SB_MODEL_FAIL(error, UNAVAILABLE,
                             _("On a GSM SIM, an entry cannot name a message centre or an access point."));
    if (book->id != SB_LIST_MAILBOX && set & fields & SB_FIELD_KINDS)
        return SB_MODEL_FAIL(error, INVALID, _("Only mailbox numbers have a kind."));
    if (!(set & (SB_FIELD_NAME | SB_FIELDS_DIAL)))
        return SB_MODEL_FAIL(error, INVALID, _("An entry needs a name or a number."));
    return TRUE;
}

typedef enum {
    ATTEMPT_ADDED,
    ATTEMPT_TAKEN, /* or it cannot be read or written */
    ATTEMPT_DOES_NOT_FIT
} Attempt;

/* Only the first reason why an entry does not fit goes to `*failure`. */
static Attempt add_in_row(const SbRow *row, const SbEntry *entry, GError **failure)
{
    SbDraft *draft = row->book->draft;
    guint length = sb_draft_length(draft), misses = draft->misses;
    g_autoptr(GError) local = NULL;
    gboolean vacant = sb_dial_record_is_free(sb_row_bytes(row), row->set->name_size);
    gboolean fits = FALSE;

    if (vacant)
        fits = sb_row_write(row, entry, sb_entry_fields(entry), SB_TEARDOWN_NONE, &local);
    if (sb_draft_forgive(draft, misses)) {
        sb_draft_rewind(draft, length);
        sb_row_pass_over(row);
        return ATTEMPT_TAKEN;
    }
    if (!vacant)
        return ATTEMPT_TAKEN;
    if (!fits && !*failure)
        *failure = g_steal_pointer(&local);
    return fits ? ATTEMPT_ADDED : ATTEMPT_DOES_NOT_FIT;
}

/* Tries the first free row of a set, and leaves it in `row`. */
static gboolean add_in_set(SbBook *book, SbSet *set, const SbEntry *entry, SbRow *row, GError **failure)
{
    sb_image_survey(book->draft->image, set->adn, SB_UNUSED, SB_UNUSED);
    for (; set->used_up_to < set->adn->header.count; set->used_up_to++) {
        *row = (SbRow){.book = book, .set = set, .record = set->used_up_to + 1};

        Attempt attempt = add_in_row(row, entry, failure);

        if (attempt != ATTEMPT_TAKEN)
            return attempt == ATTEMPT_ADDED;
    }
    return FALSE;
}

/* No phone uses a mailbox number that has no kind. */
static void give_a_kind(SbBook *book, SbEntry *entry)
{
    guint vacant = sb_mailbox_vacant(book);
    guint kind = vacant & 1U << SB_MAILBOX_VOICEMAIL ? SB_MAILBOX_VOICEMAIL : SB_MAILBOX_OTHER;

    sb_take_string(&entry->kinds, sb_mailbox_kinds_print(vacant & 1U << kind));
}

gboolean sb_book_add(SbBook *book, const SbEntry *entry, guint *slot, GError **error)
{
    g_autoptr(SbEntry) checked = sb_entry_copy(entry);
    g_autoptr(GError) failure = NULL;
    gboolean added = FALSE;
    SbRow row;

    if (!check_entry(book, checked, SB_FIELDS_ALL, error) || !sb_book_check_readable(book, error))
        return FALSE;
    if (book->id == SB_LIST_MAILBOX && !*checked->kinds)
        give_a_kind(book, checked);
    if (entry->slot >= 1 && entry->slot <= book->capacity) {
        row = sb_book_row(book, entry->slot);
        added = add_in_row(&row, checked, &failure) == ATTEMPT_ADDED;
    }
    /* Sets differ in their files, and in what is left of them. */
    for (guint i = 0; !added && i < book->sets->len; i++)
        added = add_in_set(book, sb_book_set(book, i), checked, &row, &failure);
    if (added && slot)
        *slot = sb_row_slot(&row);
    if (added)
        return TRUE;
    if (!failure)
        return SB_MODEL_FAIL(error, NO_ROOM,
                             ngettext("The list is full: its %u slot is in use.",
                                      "The list is full: all its %u slots are in use.", book->capacity),
                             book->capacity);
    g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}

gboolean sb_book_check_slot(SbBook *book, guint slot, GError **error)
{
    if (slot < 1 || slot > book->capacity)
        return SB_MODEL_FAIL(error, INVALID, _("There is no slot %u. This list’s slots go from 1 to %u."),
                             slot, book->capacity);
    if (!sb_book_check_readable(book, error))
        return FALSE;

    SbRow row = sb_book_row(book, slot);

    if (sb_row_is_free(&row))
        return SB_MODEL_FAIL(error, INVALID, _("Slot %u is empty."), slot);
    if (!sb_row_is_withheld(&row))
        return TRUE;
    if (sb_row_is_foreign(&row))
        return SB_MODEL_FAIL(
            error, HIDDEN,
            _("The entry in slot %u was hidden by another application on the card, which alone can show it."),
            slot);
    return SB_MODEL_FAIL(error, HIDDEN, _("The entry in slot %u is hidden. Show hidden entries first."),
                         slot);
}

SbEntry *sb_book_get(SbBook *book, guint slot, GError **error)
{
    if (!sb_book_check_slot(book, slot, error))
        return NULL;

    SbRow row = sb_book_row(book, slot);

    return sb_row_read(&row, /* brief */ FALSE);
}

static const SbExtraNumber *find_extra(const SbEntry *entry, const char *number)
{
    for (guint i = 0; i < entry->extra_numbers->len; i++)
        if (g_str_equal(((SbExtraNumber *)entry->extra_numbers->pdata[i])->number, number))
            return entry->extra_numbers->pdata[i];
    return NULL;
}

/* A subaddress and a capability go with their number. One that is corrected in its place keeps them too. */
static void inherit_from_old_numbers(SbEntry *entry, const SbEntry *old)
{
    for (guint i = 0; i < entry->extra_numbers->len; i++) {
        SbExtraNumber *extra = entry->extra_numbers->pdata[i];
        const SbExtraNumber *was = find_extra(old, extra->number);
        const SbExtraNumber *in_place = i < old->extra_numbers->len ? old->extra_numbers->pdata[i] : NULL;

        if (!was && in_place && !find_extra(entry, in_place->number))
            was = in_place;
        if (!extra->subaddress)
            extra->subaddress = g_strdup(was ? was->subaddress : "");
        if (!extra->capability)
            extra->capability = g_strdup(was ? was->capability : "");
    }
}

/* The fields of `entry` that must be written for it to have these `values`, which it is given. */
static gboolean merge(SbBook *book, SbEntry *entry, const SbEntry *values, SbFields *fields, GError **error)
{
    g_autoptr(SbEntry) old = sb_entry_copy(entry);
    /* A field that could not be read only looks empty, so then each one that is given is written. */
    SbFields repairs = old->damage && !old->damaged ? *fields : *fields & old->damaged;

    sb_entry_assign(entry, values, *fields);
    /* A broken chain is replaced as a whole. */
    if (repairs & SB_FIELDS_DIAL)
        repairs |= SB_FIELDS_DIAL;
    if (!check_entry(book, entry, sb_entry_differences(old, entry) | repairs, error))
        return FALSE;
    inherit_from_old_numbers(entry, old);
    *fields = sb_entry_differences(old, entry) | repairs;
    return TRUE;
}

gboolean sb_book_edit(SbBook *book, guint slot, const SbEntry *values, SbFields fields, GError **error)
{
    if (!sb_book_check_slot(book, slot, error))
        return FALSE;

    SbRow row = sb_book_row(book, slot);
    gboolean brief = !(fields & ~(SB_FIELD_NAME | SB_FIELDS_DIAL | SB_FIELD_HIDDEN));
    g_autoptr(SbEntry) entry = sb_row_read(&row, brief);

    if (!merge(book, entry, values, &fields, error))
        return FALSE;
    if (sb_row_write(&row, entry, fields, SB_TEARDOWN_NONE, NULL))
        return TRUE;
    if (sb_row_write(&row, entry, fields, SB_TEARDOWN_DETAILS, NULL))
        return TRUE;
    return sb_row_write(&row, entry, fields, SB_TEARDOWN_NUMBER, error);
}
