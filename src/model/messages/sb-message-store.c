#include "sb-message-store.h"

#include "sb-message-join.h"

#include <glib/gi18n.h>
#include <string.h>

#define USIM_SERVICE 10
#define SIM_SERVICE 4
/* A status, and something after it. */
#define RECORD_MIN 2

const char *const *sb_message_store_directories(void)
{
    static const char *const directories[] = {SB_USIM, SB_TELECOM, NULL};

    return directories;
}

gboolean sb_message_store_is_offered(SbImage *image)
{
    return sb_catalog_has_service(image, sb_catalog_has_usim(image) ? USIM_SERVICE : SIM_SERVICE);
}

static SbFile *open_file(SbImage *image, const char *directory, guint16 id)
{
    g_autofree char *path = sb_path_child(directory, id);
    SbFile *file = sb_image_file(image, path);

    return file && file->header.structure == SB_LINEAR && file->header.size >= RECORD_MIN ? file : NULL;
}

gboolean sb_message_store_open_in(SbMessageStore *store, SbDraft *draft, const char *directory)
{
    *store = (SbMessageStore){.draft = draft, .directory = directory};
    if (sb_catalog_has_usim(draft->image) || !g_str_equal(directory, SB_USIM))
        store->file = open_file(draft->image, directory, SB_ID_SMS);
    return store->file != NULL;
}

gboolean sb_message_store_open(SbMessageStore *store, SbDraft *draft, GError **error)
{
    for (const char *const *directory = sb_message_store_directories(); *directory; directory++)
        if (sb_message_store_open_in(store, draft, *directory))
            return TRUE;
    return SB_MODEL_FAIL(error, UNAVAILABLE, _("This card has no place for text messages."));
}

/* An empty record is 00 and then FF (TS 31.102 annex E). */
static void survey(const SbMessageStore *store, SbFile *file)
{
    sb_image_survey(store->draft->image, file, 0, SB_UNUSED);
}

gboolean sb_message_store_open_separate(SbMessageStore *store, SbDraft *draft)
{
    SbMessageStore first;

    if (!sb_message_store_open_in(&first, draft, SB_USIM) ||
        !sb_message_store_open_in(store, draft, SB_TELECOM))
        return FALSE;
    if (!sb_file_same_shape(first.file, store->file))
        return TRUE;
    survey(&first, first.file);
    survey(store, store->file);
    return !sb_image_may_be_one_file(draft->image, first.file, store->file);
}

SbFile *sb_message_store_reports(const SbMessageStore *store)
{
    return open_file(store->draft->image, store->directory, SB_ID_SMSR);
}

const guint8 *sb_message_store_record(const SbMessageStore *store, SbFile *file, guint record)
{
    guint misses = store->draft->misses;

    if (record < 1 || record > file->header.count)
        return NULL;
    survey(store, file);

    const guint8 *bytes = sb_draft_get(store->draft, file, record);

    return sb_draft_forgive(store->draft, misses) ? NULL : bytes;
}

/* A copy of the file as the draft has it. */
static SbFile *read_whole(const SbMessageStore *store, SbFile *file)
{
    SbFile *copy = sb_file_new(file->path, &file->header);

    for (guint record = 1; record <= file->header.count; record++) {
        const guint8 *bytes = sb_message_store_record(store, file, record);

        if (bytes)
            sb_file_store(copy, record, bytes);
        else
            copy->states[record - 1] = SB_RECORD_UNREADABLE;
    }
    return copy;
}

/* EF_SMSR, if a message says that it has a report there; else NULL. */
static SbFile *read_reports(const SbMessageStore *store, const SbFile *messages)
{
    for (guint slot = 1; slot <= messages->header.count; slot++) {
        const guint8 *bytes = sb_file_peek(messages, slot);
        SbFile *reports = bytes && bytes[0] == SB_SMS_REPORT_KEPT ? sb_message_store_reports(store) : NULL;

        if (reports)
            return read_whole(store, reports);
    }
    return NULL;
}

GPtrArray *sb_message_store_read(const SbMessageStore *store, SbMessageScope scope, GError **error)
{
    g_autoptr(SbFile) file = read_whole(store, store->file);

    if (file->header.count > 0 && !memchr(file->states, SB_RECORD_KNOWN, file->header.count)) {
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE,
                    _("The card does not let its messages be read."));
        return NULL;
    }

    g_autoptr(SbFile) reports = read_reports(store, file);
    GPtrArray *messages = sb_message_join(file, reports);

    for (guint i = messages->len; scope == SB_MESSAGES_LIVE && i-- > 0;)
        if (sb_message_is_deleted(messages->pdata[i]))
            g_ptr_array_remove_index(messages, i);
    return messages;
}

SbPool sb_message_store_usage(const SbMessageStore *store)
{
    SbPool pool = {.total = store->file->header.count};

    for (guint slot = 1; slot <= pool.total; slot++) {
        const guint8 *bytes = sb_message_store_record(store, store->file, slot);

        if (!bytes || (bytes[0] & SB_SMS_IN_USE && !sb_sms_is_blank(bytes, store->file->header.size)))
            pool.used++;
    }
    return pool;
}
