#include "sb-backup.h"

#include "sb-areas.h"
#include "sb-book-read.h"
#include "sb-capability.h"
#include "sb-entry-text.h"
#include "sb-identity.h"
#include "sb-message-store.h"
#include "sb-pointers.h"
#include "sb-setting.h"

#include <string.h>

typedef struct {
    SbImage *card, *copy;
    SbReport *report;
} Backup;

typedef enum {
    IF_WHOLE,  /* it only helps to make sense of the others */
    WITH_HOLES /* it is one that we edit */
} Taking;

/* Returns the copy, or NULL if the file is absent or left out. */
static SbFile *take(Backup *backup, const char *path, Taking taking)
{
    SbFile *file = sb_image_file(backup->card, path);

    if (!file || sb_image_file(backup->copy, path))
        return sb_image_file(backup->copy, path);
    sb_image_survey(backup->card, file, SB_UNUSED, SB_UNUSED);
    for (guint record = 1; record <= file->header.count; record++)
        if (!sb_image_record(backup->card, file, record) && taking == IF_WHOLE)
            return NULL;
    sb_image_insert(backup->copy, sb_file_copy(file));
    return sb_image_file(backup->copy, path);
}

static void take_in(Backup *backup, const char *directory, guint16 id, Taking taking)
{
    g_autofree char *path = sb_path_child(directory, id);

    take(backup, path, taking);
}

static void take_phonebook(Backup *backup, SbBook *book, const char *directory)
{
    static const guint16 ids[] = {SB_ID_PBR, SB_ID_PSC, SB_ID_CC, SB_ID_PUID};
    g_autofree char *path = sb_path_child(directory, SB_ID_PBR);
    SbFile *pbr = sb_book_linked_file(book->draft, path, 1);

    for (guint i = 0; i < book->sets->len; i++) {
        sb_set_survey(book, sb_book_set(book, i));
        sb_image_survey(backup->card, sb_book_linked_file(book->draft, sb_book_set(book, i)->uid, 2), 0, 0);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(ids); i++)
        take_in(backup, directory, ids[i], WITH_HOLES);
    for (guint record = 1; pbr && record <= pbr->header.count; record++) {
        const guint8 *bytes = sb_image_record(backup->card, pbr, record);
        g_autoptr(GArray) files = bytes ? sb_pbr_parse(bytes, pbr->header.size) : NULL;

        /* Its files cannot be found. */
        if (!files)
            sb_report_add(backup->report, &(SbReportItem){.event = SB_EVENT_INDEX_DAMAGED,
                                                          .list = sb_list_name(book->id),
                                                          .blocks = TRUE});
        for (guint i = 0; files && i < files->len; i++)
            take_in(backup, directory, g_array_index(files, SbPbrFile, i).id, WITH_HOLES);
    }
}

/* A USIM's GSM side is kept because it shares extension records, and so that it goes on doing so. */
static void take_gsm_side(Backup *backup, const char *path, const char *usim_path, Taking taking)
{
    SbFile *copy = take(backup, path, taking), *twin = sb_image_file(backup->copy, usim_path);

    if (!copy || !twin || copy == twin || !sb_file_same_shape(copy, twin))
        return;
    for (guint record = 1; record <= copy->header.count; record++)
        if (sb_image_records_differ(backup->copy, copy, twin, record))
            return;
    if (memcmp(copy->states, twin->states, copy->header.count) == 0)
        copy->same_as = g_intern_string(twin->path);
}

/* The list's own files go to `told`. */
static void tell_holes_in_list(Backup *backup, SbBook *book, GHashTable *told)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) entries = sb_book_read_revealed(book, &error);
    SbReportItem hole = {.list = sb_list_name(book->id), .blocks = sb_list_holds_contacts(book->id)};

    for (guint i = 0; i < book->sets->len; i++)
        g_hash_table_add(told, sb_book_set(book, i)->adn);
    if (!entries) {
        hole.event = SB_EVENT_LIST_UNREADABLE;
        hole.value = sb_list_title(book->id);
        hole.cause = error->message;
        sb_report_add(backup->report, &hole);
        return;
    }
    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];
        gboolean blank = sb_entry_is_blank(entry);

        if (!entry->unreadable)
            continue;
        hole.event = blank ? SB_EVENT_SLOT_UNREADABLE : SB_EVENT_PARTLY_UNREADABLE;
        hole.slot = entry->slot;
        hole.name = blank ? NULL : sb_entry_title(entry);
        hole.withheld = entry->hidden && !blank;
        sb_report_add(backup->report, &hole);
    }
}

/* A file that is switched off, and was read while it was on for a moment, is of use in the copy. */
static void unseal(SbFile *copy)
{
    if (!sb_file_is_usable(copy) && memchr(copy->states, SB_RECORD_KNOWN, copy->header.count))
        copy->header.usable_inactive = TRUE;
}

static void take_list(Backup *backup, SbDraft *draft, SbListId id)
{
    const SbListInfo *info = sb_list_info(id);
    g_autoptr(SbBook) book = sb_book_open(draft, id, NULL);
    g_autoptr(SbBook) phonebook = info->phonebook ? sb_book_open_phonebook(draft, id) : NULL;
    const SbSet *first = book ? sb_book_set(book, 0) : NULL;
    const SbFile *capabilities = book ? sb_capability_file(book, first) : NULL;

    if (phonebook && (book || (id == SB_LIST_CONTACTS && phonebook->unusable > 0)))
        take_phonebook(backup, phonebook, info->phonebook);
    if (book) {
        unseal(take(backup, first->adn->path, WITH_HOLES));
        take(backup, first->ext, WITH_HOLES);
        take(backup, first->mbi, WITH_HOLES);
        take(backup, capabilities ? capabilities->path : NULL, WITH_HOLES);
    }
    if (!sb_catalog_has_usim(draft->image) && !(book && book->directory))
        return;

    Taking taking = id == SB_LIST_CONTACTS ? WITH_HOLES : IF_WHOLE;
    SbFile *gsm = sb_image_file(backup->card, info->sim.path);

    take_gsm_side(backup, info->sim.ext, first ? first->ext : NULL, taking);
    /* The mapped EF_ADN would only be the first set's again. */
    if (id != SB_LIST_CONTACTS || !first || !gsm ||
        sb_gsm_list_is_separate(backup->card, gsm, first->adn, SB_COMPARE_ALL))
        take_gsm_side(backup, info->sim.path, first ? first->adn->path : NULL, taking);
}

static void take_message_files(Backup *backup, const SbMessageStore *store)
{
    SbFile *reports = sb_message_store_reports(store);

    /* Their empty records are not of the usual kind. */
    sb_image_survey(backup->card, store->file, 0, SB_UNUSED);
    sb_image_survey(backup->card, reports, 0, SB_UNUSED);
    take(backup, store->file->path, WITH_HOLES);
    take(backup, reports ? reports->path : NULL, WITH_HOLES);
}

static void take_messages(Backup *backup, SbDraft *draft)
{
    SbMessageStore store;

    if (sb_message_store_open(&store, draft, NULL))
        take_message_files(backup, &store);
    if (sb_message_store_open_separate(&store, draft))
        take_message_files(backup, &store);
}

static void take_descriptors(Backup *backup, SbDraft *draft)
{
    SbFile *areas = sb_setting_file(backup->card, SB_SETTING_LSA, /* second */ FALSE);
    g_autoptr(GPtrArray) files = sb_areas_descriptor_files(draft, areas);

    for (guint i = 0; i < files->len; i++)
        take(backup, ((SbFile *)files->pdata[i])->path, WITH_HOLES);
}

static void tell_holes_in_file(Backup *backup, const SbFile *file)
{
    if (!memchr(file->states, SB_RECORD_KNOWN, file->header.count)) {
        sb_report_add(backup->report, &(SbReportItem){.event = SB_EVENT_FILE_UNREADABLE, .path = file->path});
        return;
    }
    for (guint record = 1; record <= file->header.count; record++)
        if (!sb_file_peek(file, record))
            sb_report_add(
                backup->report,
                &(SbReportItem){.event = SB_EVENT_RECORD_UNREADABLE, .path = file->path, .record = record});
}

static void tell_holes(Backup *backup)
{
    g_autoptr(SbDraft) draft = sb_draft_new(backup->copy);
    g_autoptr(GPtrArray) files = sb_image_list_files(backup->copy);
    g_autoptr(GHashTable) told = g_hash_table_new(NULL, NULL);

    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        g_autoptr(SbBook) book = sb_book_open(draft, id, NULL);

        if (book)
            tell_holes_in_list(backup, book, told);
    }
    for (guint i = 0; i < files->len; i++) {
        const SbFile *file = files->pdata[i];

        if (!file->same_as && !g_hash_table_contains(told, file))
            tell_holes_in_file(backup, file);
    }
}

SbImage *sb_backup_collect(SbDraft *draft, SbReport *report)
{
    SbImage *card = draft->image;
    Backup backup = {
        .card = card, .copy = sb_image_new(card->uicc, card->application_record), .report = report};
    const char *home = sb_catalog_has_usim(card) ? SB_USIM : SB_GSM;

    take(&backup, SB_EF_ICCID, IF_WHOLE);
    take(&backup, SB_EF_DIR, sb_catalog_has_usim(card) ? WITH_HOLES : IF_WHOLE);
    take(&backup, sb_catalog_has_usim(card) ? SB_EF_UST : SB_EF_SST, IF_WHOLE);
    take(&backup, SB_EF_EST, WITH_HOLES);
    take_in(&backup, home, SB_ID_IMSI, IF_WHOLE);
    take_in(&backup, home, SB_ID_ECC, IF_WHOLE);
    for (const SbPlace *place = sb_pointers_places(); place->path; place++)
        take(&backup, place->path, IF_WHOLE);
    for (SbListId id = 0; id < SB_N_LISTS; id++)
        take_list(&backup, draft, id);
    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++) {
        const SbFile *shown = sb_setting_file(card, id, /* second */ FALSE),
                     *second = sb_setting_file(card, id, /* second */ TRUE);

        take(&backup, shown ? shown->path : NULL, WITH_HOLES);
        take(&backup, second ? second->path : NULL, IF_WHOLE);
    }
    take_descriptors(&backup, draft);
    take_messages(&backup, draft);
    tell_holes(&backup);
    return backup.copy;
}

static GPtrArray *read_list(SbImage *image, SbListId id)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, id, NULL);
    GPtrArray *entries = book ? sb_book_read_revealed(book, NULL) : NULL;

    return entries ? entries : sb_entry_array_new();
}

static GPtrArray *read_messages(SbImage *image)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    GPtrArray *all = sb_message_array_new();
    SbMessageStore store;

    for (const char *const *directory = sb_message_store_directories(); *directory; directory++) {
        GPtrArray *messages = sb_message_store_open_in(&store, draft, *directory)
                                  ? sb_message_store_read(&store, SB_MESSAGES_WITH_DELETED, NULL)
                                  : NULL;

        if (messages)
            g_ptr_array_extend_and_steal(all, messages);
    }
    return all;
}

static gboolean has_every_message(SbImage *newer, SbImage *older)
{
    g_autoptr(GPtrArray) old = read_messages(older);
    g_autoptr(GPtrArray) new = read_messages(newer);

    for (guint i = 0; i < old->len; i++)
        if (!sb_message_is_unreadable(old->pdata[i]) && !sb_message_array_covers(new, old->pdata[i]))
            return FALSE;
    return TRUE;
}

gboolean sb_backup_supersedes(SbImage *newer, SbImage *older)
{
    if (!sb_backup_is_of_same_card(newer, older))
        return FALSE;
    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        g_autoptr(GPtrArray) old = read_list(older, id);
        g_autoptr(GPtrArray) new = read_list(newer, id);

        for (guint i = 0; i < old->len; i++)
            if (!sb_entry_array_covers(new, old->pdata[i]))
                return FALSE;
    }
    return has_every_message(newer, older);
}

char *sb_backup_iccid(SbImage *image)
{
    SbFile *file = sb_image_file(image, SB_EF_ICCID);
    const guint8 *bytes = sb_catalog_read_transparent(image, file, 1);

    return bytes ? sb_identity_decode_iccid(bytes, file->header.size) : g_strdup("");
}

gboolean sb_backup_is_of_same_card(SbImage *a, SbImage *b)
{
    g_autofree char *one = sb_backup_iccid(a);
    g_autofree char *other = sb_backup_iccid(b);

    return *one && g_str_equal(one, other);
}
