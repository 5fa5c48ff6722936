#include "sb-sweep-truth.h"

#include "sb-entry-text.h"
#include "sb-gather.h"
#include "sb-message-store.h"

const SbEntry *sweep_in_slot(const GPtrArray *entries, guint slot)
{
    for (guint i = 0; i < entries->len; i++)
        if (((SbEntry *)entries->pdata[i])->slot == slot)
            return entries->pdata[i];
    return NULL;
}

static gboolean has_number(const SbEntry *entry, const SbEntry *seen, const char *number)
{
    if (!entry || !g_str_equal(entry->name, seen->name))
        return FALSE;
    for (guint i = 0; i < entry->extra_numbers->len; i++)
        if (g_str_equal(((SbExtraNumber *)entry->extra_numbers->pdata[i])->number, number))
            return TRUE;
    return g_str_equal(entry->number, number);
}

/* An entry that the change does not touch is as it was. One that it does has a name of its own, and only
 * numbers of its own. */
static gboolean slot_is_truthful(const SbEntry *seen, const SbEntry *old, const SbEntry *new,
                                 gboolean same_person)
{
    if (old && new && !sb_entry_differences(old, new))
        return seen && !seen->damage && !sb_entry_differences(seen, old);
    /* A slot that passes to another person is empty in between. */
    if (!seen)
        return !old || !new || (!same_person && !g_str_equal(old->name, new->name));
    if (seen->damage ||
        (*seen->number && !has_number(old, seen, seen->number) && !has_number(new, seen, seen->number)))
        return FALSE;
    for (guint i = 0; i < seen->extra_numbers->len; i++) {
        const char *number = ((SbExtraNumber *)seen->extra_numbers->pdata[i])->number;

        if (!has_number(old, same_person ? old : seen, number) &&
            !has_number(new, same_person ? new : seen, number))
            return FALSE;
    }
    return TRUE;
}

/* Where entries move, any slot may hold any of them, but none may be mixed up with another. */
static gboolean is_someone(const SbEntry *seen, const GPtrArray *old, const GPtrArray *new)
{
    return !seen || (!seen->damage && (sb_entry_array_covers(old, seen) || sb_entry_array_covers(new, seen)));
}

static gboolean same_record(SbImage *a, SbImage *b, const SbFile *file, guint record)
{
    return !sb_image_records_differ(a, sb_image_file(a, file->path), sb_image_file(b, file->path), record);
}

/* A slot has its old message, its new one or none, and a report is never beside another's message. */
static gboolean messages_are_truthful(const Trial *trial, SbImage *image)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbMessageStore store;

    if (!sb_message_store_open(&store, draft, NULL))
        return TRUE;

    const SbFile *file = store.file, *reports = sb_message_store_reports(&store);

    for (guint slot = 1; slot <= file->header.count; slot++)
        if (!same_record(image, trial->old, file, slot) && !same_record(image, trial->new, file, slot) &&
            !sb_sms_is_blank(sb_file_peek(file, slot), file->header.size))
            return FALSE;
    for (guint record = 1; record <= reports->header.count; record++) {
        const guint8 *message = sb_file_peek(file, sb_file_peek(reports, record)[0]);

        if (message && message[0] != SB_SMS_REPORT_KEPT)
            return FALSE;
    }
    return TRUE;
}

gboolean sweep_is_truthful(const Trial *trial, SbImage *image)
{
    static const SbListId lists[] = {SB_LIST_CONTACTS, SB_LIST_FDN};
    gboolean truthful = messages_are_truthful(trial, image);

    for (guint i = 0; i < G_N_ELEMENTS(lists) && !trial->change->seals; i++) {
        g_autoptr(GPtrArray) seen = fixture_read(image, lists[i]);
        g_autoptr(GPtrArray) old = fixture_read(trial->old, lists[i]);
        g_autoptr(GPtrArray) new = fixture_read(trial->new, lists[i]);

        for (guint slot = 1; slot <= 12; slot++)
            truthful &=
                trial->change->moves
                    ? is_someone(sweep_in_slot(seen, slot), old, new)
                    : slot_is_truthful(sweep_in_slot(seen, slot), sweep_in_slot(old, slot),
                                       sweep_in_slot(new, slot), trial->change->kind == SB_EDIT_CHANGE);
    }
    return truthful;
}

/* Fixed dialling keeps a SIM's contacts from being read. */
static gboolean is_sealed(SbImage *image)
{
    const SbFile *adn = sb_image_file(image, ADN);

    return adn && adn->header.inactive;
}

static GPtrArray *stored_contacts(SbImage *image)
{
    if (!is_sealed(image))
        return fixture_read(image, SB_LIST_CONTACTS);

    g_autoptr(SbImage) opened = fixture_copy(image);

    sb_image_file(opened, ADN)->header.inactive = FALSE;
    return fixture_read(opened, SB_LIST_CONTACTS);
}

gboolean sweep_same_entries(SbImage *a, SbImage *b)
{
    g_autoptr(GPtrArray) these = stored_contacts(a);
    g_autoptr(GPtrArray) those = stored_contacts(b);
    guint matches = 0;

    if (is_sealed(a) != is_sealed(b))
        return FALSE;
    for (guint i = 0; i < these->len; i++)
        for (guint j = 0; j < those->len; j++)
            matches += !sb_entry_differences(these->pdata[i], those->pdata[j]);
    return matches == these->len && matches == those->len;
}

gboolean sweep_are_all_someone(const Trial *trial, SbImage *image)
{
    g_autoptr(GPtrArray) seen = stored_contacts(image);
    g_autoptr(GPtrArray) old = stored_contacts(trial->old);
    g_autoptr(GPtrArray) new = stored_contacts(trial->new);
    gboolean known = seen->len >= MIN(old->len, new->len);

    /* A number that has lost its place is an entry of its own. */
    for (guint i = 0; i < seen->len; i++)
        known &= is_someone(seen->pdata[i], old, new) || strchr(((SbEntry *)seen->pdata[i])->name, '/');
    return known;
}

static void add_rescued(GPtrArray *entries)
{
    g_autofree char *filename = fixture_state_file("rescued-contacts");
    g_autoptr(SbContactFile) source = filename ? sb_gather_file(filename, NULL, NULL) : NULL;

    for (guint i = 0; source && i < source->contacts->len; i++) {
        const SbContact *contact = source->contacts->pdata[i];
        SbEntry *entry = sb_entry_copy(contact->entry);

        for (guint j = 0; j < contact->numbers->len; j++) {
            const SbContactNumber *number = &g_array_index(contact->numbers, SbContactNumber, j);

            if (number->preferred)
                sb_take_string(&entry->number, g_strdup(number->number));
            else
                sb_entry_add_number(entry, number->number, number->label ? number->label : "");
        }
        g_ptr_array_add(entries, entry);
    }
}

void sweep_expect_nothing_lost(SbImage *end, SbImage *card, const SbEntry *replaced)
{
    g_autoptr(GPtrArray) wanted = fixture_read(end, SB_LIST_CONTACTS);
    g_autoptr(GPtrArray) kept = fixture_read(card, SB_LIST_CONTACTS);

    add_rescued(kept);
    for (guint i = 0; i < wanted->len; i++) {
        const SbEntry *entry = wanted->pdata[i];

        if ((!replaced || !g_str_equal(replaced->name, entry->name)) && !sb_entry_array_covers(kept, entry))
            g_error("%s is lost from:\n%s", sb_entry_summary(entry),
                    fixture_describe(card, SB_LIST_CONTACTS));
    }
}
