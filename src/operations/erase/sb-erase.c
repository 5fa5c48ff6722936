#include "sb-erase.h"

#include "sb-book-delete.h"
#include "sb-chain-users.h"
#include "sb-location.h"
#include "sb-message-erase.h"
#include "sb-wipe.h"

#include <glib/gi18n.h>

static const SbWipe unused = {.first = SB_UNUSED, .fill = SB_UNUSED};

typedef struct {
    SbDraft *draft;
    SbReport *report;
    guint remains; /* steps that erase something other than entries */
} Erasing;

static void wipe(Erasing *erasing, const char *path, SbWipe empty)
{
    SbFile *file = sb_image_file(erasing->draft->image, path);
    guint length = sb_draft_length(erasing->draft);

    sb_wipe_file(erasing->draft, file, empty, erasing->report);
    /* An entry that nobody can read was meant to go too, so it does not keep the others' extension
     * records. */
    for (guint record = 1; file && record <= file->header.count; record++)
        if (file->states[record - 1] == SB_RECORD_UNREADABLE)
            sb_draft_assume_blank(erasing->draft, file, record);
    erasing->remains += sb_draft_length(erasing->draft) - length;
}

/* Phones leave details in free slots, and records that nothing points to. */
static void wipe_sets(Erasing *erasing, const SbBook *book)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);

    for (guint i = 0; i < book->sets->len; i++) {
        const SbSet *set = sb_book_set(book, i);
        const char *paths[] = {set->iap, set->aas, set->gas, set->adn->path};

        for (guint j = 0; j < set->columns->len; j++) {
            const SbColumn *column = sb_set_column(set, j);
            guint8 blank = sb_column_blank(column);

            if (g_hash_table_add(seen, (gpointer)column->path))
                wipe(erasing, column->path, (SbWipe){.first = blank, .fill = blank});
        }
        for (gsize j = 0; j < G_N_ELEMENTS(paths); j++)
            if (g_hash_table_add(seen, (gpointer)paths[j]))
                wipe(erasing, paths[j], unused);
    }
}

/* Takes `book`, which may be NULL. The entries go first and in the usual order, so that a cut does no
 * harm. */
static void erase_list(Erasing *erasing, SbBook *book)
{
    g_autoptr(SbBook) owned = book;
    SbDraft *draft = erasing->draft;
    guint length = sb_draft_length(draft), misses = draft->misses, count;

    if (!book || book->sets->len == 0)
        return;
    book->reveal = TRUE;
    for (guint i = 0; i < book->sets->len; i++)
        sb_set_survey(book, sb_book_set(book, i));

    gboolean cleared = sb_book_clear(book, &count, NULL);
    gboolean is_log = sb_list_info(book->id)->calls;

    if (sb_draft_forgive(draft, misses) && is_log) {
        sb_draft_rewind(draft, length);
        cleared = FALSE;
    }
    if (!cleared)
        sb_wipe_tell_failure(erasing->report, sb_book_set(book, 0)->adn->path, 0);
    else if (!is_log)
        wipe_sets(erasing, book);
}

/* Whatever the service table says, since a file that it disowns still holds what it held. */
static void erase_phonebook(Erasing *erasing, SbListId id)
{
    SbDraft *draft = erasing->draft;
    g_autoptr(SbBook) book = sb_book_open_phonebook(draft, id);
    g_autofree char *index = sb_path_child(sb_list_info(id)->phonebook, SB_ID_PBR);

    if (book->unusable > 0)
        sb_wipe_tell_failure(erasing->report, index, 0);
    if (book->sets->len > 0)
        erase_list(erasing, g_steal_pointer(&book));
    else if (id == SB_LIST_CONTACTS)
        erase_list(erasing, sb_book_open_place(draft, id, &sb_list_info(id)->sim));
}

static void erase_logs(Erasing *erasing)
{
    SbDraft *draft = erasing->draft;

    for (SbListId id = SB_LIST_INCOMING; id <= SB_LIST_OUTGOING; id++) {
        if (sb_catalog_has_usim(draft->image))
            erase_list(erasing, sb_book_open_place(draft, id, &sb_list_info(id)->usim));
        erase_list(erasing, sb_book_open_place(draft, id, &sb_list_info(id)->sim));
    }
}

/* Unlike a purge, this also empties records that are marked as free and still have their digits. */
static void wipe_unused_extensions(Erasing *erasing, SbFile *file)
{
    guint length = sb_draft_length(erasing->draft);
    SbUsers users;

    sb_chain_find_users(erasing->draft, file, &users);
    if (!users.complete)
        sb_wipe_tell_failure(erasing->report, file->path, 0);
    for (guint record = 1; users.complete && record <= file->header.count; record++)
        if (!users.used[record])
            sb_wipe_record(erasing->draft, file, record, unused, erasing->report);
    erasing->remains += sb_draft_length(erasing->draft) - length;
    sb_draft_end_group(erasing->draft);
}

/* The log of a USIM shares its extension records with the own numbers. */
static void purge_extensions(Erasing *erasing)
{
    g_autoptr(GArray) pools = sb_chain_pools(erasing->draft);

    for (guint i = 0; i < pools->len; i++) {
        const SbExtPool *pool = &g_array_index(pools, SbExtPool, i);

        if (sb_list_holds_contacts(pool->list) || sb_list_info(pool->list)->calls ||
            pool->list == SB_LIST_OWN)
            wipe_unused_extensions(erasing, pool->file);
    }
}

static void erase_messages(Erasing *erasing)
{
    SbMessageStore store;

    if (sb_message_store_open(&store, erasing->draft, NULL))
        sb_message_erase_all(&store, erasing->report);
}

/* A notice of a picture message has its sender and subject (TS 31.102 4.2.67 and 4.2.68, and annex E). */
static void erase_picture_notices(Erasing *erasing)
{
    const SbWipe notice = {.first = 0, .repeats = 2, .fill = SB_UNUSED};
    const SbWipe extension = {.first = 0, .fill = SB_UNUSED};

    if (sb_catalog_has_usim(erasing->draft->image)) {
        wipe(erasing, SB_USIM "/6FCE", notice);
        wipe(erasing, SB_USIM "/6FCF", extension);
    }
    wipe(erasing, SB_GSM "/6FCE", notice);
    wipe(erasing, SB_GSM "/6FCF", extension);
}

static gboolean check_not_sealed(SbDraft *draft, GError **error)
{
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);
    g_autoptr(GError) local = NULL;

    if (book && !sb_book_check_readable(book, &local) &&
        g_error_matches(local, SB_MODEL_ERROR, SB_MODEL_ERROR_INACTIVE))
        return SB_MODEL_FAIL(
            error, INACTIVE,
            _("Nothing was changed, because this card’s contacts cannot be read or written while fixed dialling is on. Turn it off first."));
    return TRUE;
}

gboolean sb_erase_plan(SbDraft *draft, SbReport *report, GError **error)
{
    Erasing erasing = {.draft = draft, .report = report};

    if (!check_not_sealed(draft, error))
        return FALSE;
    erase_messages(&erasing);
    erase_picture_notices(&erasing);
    erase_logs(&erasing);
    erase_list(&erasing, sb_book_open(draft, SB_LIST_GSM, NULL));
    if (sb_catalog_has_usim(draft->image))
        erase_phonebook(&erasing, SB_LIST_LOCAL);
    /* Last, since a plan can give only one phonebook a new identity. */
    erase_phonebook(&erasing, SB_LIST_CONTACTS);
    purge_extensions(&erasing);
    if (erasing.remains > 0)
        sb_report_add(report, &(SbReportItem){.event = SB_EVENT_REMAINS_ERASED});

    guint length = sb_draft_length(draft);

    sb_locations_forget(draft, report);
    if (sb_draft_length(draft) > length)
        sb_report_add(report, &(SbReportItem){.event = SB_EVENT_LOCATION_ERASED});
    draft->plan->ends_history = TRUE;
    return TRUE;
}

const char *sb_erase_describe(void)
{
    return _(
        "Contacts, hidden ones too, messages, call logs and the last location are erased, with all remains of them. This cannot be undone, and neither can any earlier change. Fixed dialling, the card’s own, mailbox and forwarding numbers, its settings and its PINs stay.");
}
