#include "sb-book-write.h"

#include "sb-alpha.h"
#include "sb-book-read.h"
#include "sb-call.h"
#include "sb-capability.h"
#include "sb-chain.h"
#include "sb-details.h"
#include "sb-mailbox.h"

#include <glib/gi18n.h>
#include <string.h>

/* How much of an entry is taken down first, to make room for its new values. */
typedef enum {
    KEEP_ALL,
    DROP_DETAILS,
    DROP_NUMBER
} Teardown;

static guint8 first_extension(const SbRow *row)
{
    return sb_row_bytes(row)[row->set->name_size + SB_DIAL_EXT];
}

void sb_row_blank_number(const SbRow *row)
{
    guint8 bytes[SB_RECORD_MAX];

    memcpy(bytes, sb_row_bytes(row), row->set->adn->header.size);
    memset(bytes + row->set->name_size, SB_UNUSED, SB_DIAL_CCP);
    bytes[row->set->name_size + SB_DIAL_EXT] = SB_UNUSED;
    sb_draft_put(row->book->draft, row->set->adn, row->record, bytes);
}

/* Where room is short, the entry lets go of its old record first. */
static gboolean store_capability(const SbRow *row, const char *hex, Teardown teardown, guint8 *field,
                                 GError **error)
{
    if (teardown >= DROP_DETAILS) {
        guint8 bytes[SB_RECORD_MAX];

        memcpy(bytes, sb_row_bytes(row), row->set->adn->header.size);
        bytes[row->set->name_size + SB_DIAL_CCP] = SB_UNUSED;
        sb_draft_put(row->book->draft, row->set->adn, row->record, bytes);
    }
    return sb_capability_store(row, hex, &field[SB_DIAL_CCP], error);
}

static gboolean write_row(const SbRow *row, const SbEntry *entry, SbFields fields, Teardown teardown,
                          GError **error)
{
    const SbSet *set = row->set;
    guint8 bytes[SB_RECORD_MAX], *field = bytes + set->name_size;

    /* From the second entry on, it pays to search for the linked records that are blank. */
    if (sb_draft_length(row->book->draft) > 0)
        sb_set_survey(row->book, set);
    if (sb_row_is_free(row)) {
        /* What an old phone left here must be gone before the slot has a name. */
        sb_details_clear(row, SB_FIELDS_ALL);
        memset(bytes, SB_UNUSED, sizeof bytes);
    } else {
        memcpy(bytes, sb_row_bytes(row), set->adn->header.size);
    }
    if (fields & SB_FIELD_NAME && !sb_alpha_write(entry->name, bytes, set->name_size, error))
        return FALSE;

    g_autoptr(GByteArray) pieces =
        fields & SB_FIELDS_DIAL ? sb_chain_rebuild(row, field, fields, entry->dial) : NULL;
    guint8 old_capability = field[SB_DIAL_CCP];

    if (teardown >= DROP_DETAILS)
        sb_details_clear(row, fields & ~SB_FIELD_HIDDEN);
    if (fields & SB_FIELD_CAPABILITY && !store_capability(row, entry->capability, teardown, field, error))
        return FALSE;

    guint8 old_first = first_extension(row);

    if (teardown >= DROP_NUMBER && pieces) {
        sb_row_blank_number(row);
        sb_chain_release(row->book->draft, set->ext, old_first);
        old_first = SB_UNUSED;
    }

    if (pieces && !sb_chain_store(row->book, set->ext, pieces, &field[SB_DIAL_EXT], error))
        return FALSE;
    sb_draft_put(row->book->draft, set->adn, row->record, bytes);
    if (pieces)
        sb_chain_release(row->book->draft, set->ext, old_first);
    if (old_capability != field[SB_DIAL_CCP])
        sb_capability_release(row, old_capability);
    return sb_details_write(row, entry, fields, error);
}

static gboolean try_row(const SbRow *row, const SbEntry *entry, SbFields fields, Teardown teardown,
                        GError **error)
{
    guint length = sb_draft_length(row->book->draft);

    if (!write_row(row, entry, fields, teardown, error)) {
        sb_draft_rewind(row->book->draft, length);
        return FALSE;
    }
    sb_draft_end_group(row->book->draft);
    return TRUE;
}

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
    return set & (SB_FIELD_NAME | SB_FIELDS_DIAL) ||
           SB_MODEL_FAIL(error, INVALID, _("An entry needs a name or a number."));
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
    gboolean fits = vacant && try_row(row, entry, sb_entry_fields(entry), KEEP_ALL, &local);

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

    return sb_row_read(&row, FALSE);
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
    g_autoptr(SbEntry) entry =
        sb_row_read(&row, !(fields & ~(SB_FIELD_NAME | SB_FIELDS_DIAL | SB_FIELD_HIDDEN)));

    if (!merge(book, entry, values, &fields, error))
        return FALSE;
    return try_row(&row, entry, fields, KEEP_ALL, NULL) || try_row(&row, entry, fields, DROP_DETAILS, NULL) ||
           try_row(&row, entry, fields, DROP_NUMBER, error);
}

static void blank_record(const SbSet *set, guint8 *bytes)
{
    gsize rest = set->adn->header.size - set->name_size - SB_DIAL_SIZE;

    memset(bytes, SB_UNUSED, set->adn->header.size);
    if (rest >= SB_CALL_OUTGOING_SIZE)
        sb_call_blank(bytes + set->name_size + SB_DIAL_SIZE, rest);
}

/* Linked data first and the entry's own record last (TS 31.102 5.3.1.2). Its UID stays (4.4.2.12.1). */
static void delete_row(const SbRow *row)
{
    guint8 bytes[SB_RECORD_MAX], first = first_extension(row);
    guint8 capability = sb_row_bytes(row)[row->set->name_size + SB_DIAL_CCP];

    sb_details_clear(row, SB_FIELDS_ALL);
    blank_record(row->set, bytes);
    sb_draft_put(row->book->draft, row->set->adn, row->record, bytes);
    sb_chain_release(row->book->draft, row->set->ext, first);
    sb_capability_release(row, capability);
    row->set->used_up_to = MIN(row->set->used_up_to, row->record - 1);
    sb_draft_end_group(row->book->draft);
}

/* A cyclic file can only be written from end to end, so all its deletions are one step. */
static void delete_cyclic(SbBook *book, const guint *slots, guint count)
{
    const SbSet *set = sb_book_set(book, 0);
    g_autofree guint8 *bytes = sb_draft_get_all(book->draft, set->adn);
    g_autoptr(GByteArray) chains = g_byte_array_new();

    for (guint i = 0; i < count; i++) {
        SbRow row = sb_book_row(book, slots[i]);

        sb_bytes_append(chains, first_extension(&row));
        blank_record(set, bytes + (gsize)(row.record - 1) * set->adn->header.size);
    }
    sb_draft_put_all(book->draft, set->adn, bytes);
    for (guint i = 0; i < chains->len; i++)
        sb_chain_release(book->draft, set->ext, chains->data[i]);
    sb_draft_end_group(book->draft);
}

gboolean sb_book_delete(SbBook *book, const guint *slots, guint count, GError **error)
{
    for (guint i = 0; i < count; i++)
        if (!sb_book_check_slot(book, slots[i], error))
            return FALSE;
    if (sb_book_set(book, 0)->adn->header.structure == SB_CYCLIC) {
        delete_cyclic(book, slots, count);
        return TRUE;
    }
    for (guint i = 0; i < count; i++) {
        SbRow row = sb_book_row(book, slots[i]);

        delete_row(&row);
    }
    return TRUE;
}

gboolean sb_book_clear(SbBook *book, guint *count, GError **error)
{
    g_autoptr(GPtrArray) entries = sb_book_read(book, error);
    g_autoptr(GArray) slots = g_array_new(FALSE, FALSE, sizeof(guint));

    if (!entries)
        return FALSE;
    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];
        SbRow row = sb_book_row(book, entry->slot);

        if (sb_row_is_withheld(&row))
            continue;
        if (sb_row_has_flaw(&row))
            sb_row_pass_over(&row);
        else
            g_array_append_val(slots, entry->slot);
    }
    *count = slots->len;
    if (slots->len == entries->len)
        book->draft->plan->erases = book->directory;
    return sb_book_delete(book, (const guint *)slots->data, slots->len, error);
}
