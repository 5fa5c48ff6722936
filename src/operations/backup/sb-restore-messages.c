#include "sb-restore-messages.h"

#include "sb-message-erase.h"
#include "sb-message-place.h"
#include "sb-message-words.h"

#include <glib/gi18n.h>

/* The backup's hole may have been this very message. */
static gboolean is_in_hole(const SbMessage *message, const SbMessageStore *source)
{
    for (guint i = 0; i < message->parts->len; i++) {
        guint slot = sb_message_part(message, i)->slot;

        if (slot <= source->file->header.count && !sb_file_peek(source->file, slot))
            return TRUE;
    }
    return FALSE;
}

/* The index of a message that `wanted` stands for, if possible the one in its own slot; or -1. */
static int find_match(const GPtrArray *held, const SbMessage *wanted)
{
    int found = -1;

    for (guint i = 0; i < held->len; i++) {
        if (!sb_message_covers(wanted, held->pdata[i]))
            continue;
        if (found < 0 || sb_message_has_slot(wanted, sb_message_lowest_slot(held->pdata[i])))
            found = (int)i;
    }
    return found;
}

/* Those that the backup lacks. Each of its messages stands for only one, since a card may have a text
 * twice. */
static GPtrArray *find_others(const GPtrArray *held, const GPtrArray *wanted)
{
    GPtrArray *others = g_ptr_array_new();

    g_ptr_array_extend(others, (GPtrArray *)held, NULL, NULL);
    for (guint i = 0; i < wanted->len; i++) {
        int match = find_match(others, wanted->pdata[i]);

        if (match >= 0)
            g_ptr_array_remove_index(others, match);
    }
    return others;
}

static void delete_others(const SbRestoring *restoring, const SbMessageStore *store, const GPtrArray *held,
                          const SbMessageStore *source, const GPtrArray *wanted)
{
    SbDraft *draft = store->draft;
    g_autoptr(GPtrArray) others = find_others(held, wanted);

    for (guint i = 0; i < others->len; i++) {
        const SbMessage *message = others->pdata[i];
        guint length = sb_draft_length(draft), misses = draft->misses;

        if (is_in_hole(message, source)) {
            sb_message_report(restoring->report, message, (SbReportItem){.event = SB_EVENT_HOLE_IN_BACKUP});
            continue;
        }
        sb_message_erase(store, message);
        if (sb_draft_forgive(draft, misses) || sb_message_is_unreadable(message)) {
            sb_draft_rewind(draft, length);
            sb_message_report(restoring->report, message, (SbReportItem){.event = SB_EVENT_SLOT_PASSED_OVER});
        }
    }
}

/* What a phone has deleted goes back only onto the card that it was left on, and never with a merge. */
static GPtrArray *read_wanted(const SbRestoring *restoring, const SbMessageStore *source, GError **error)
{
    GPtrArray *wanted = sb_message_store_read(source, SB_MESSAGES_WITH_DELETED, error);
    guint dropped = 0;

    if (!wanted || (restoring->same_card && !restoring->wish->merge))
        return wanted;
    for (guint i = wanted->len; i-- > 0;) {
        if (sb_message_is_deleted(wanted->pdata[i])) {
            g_ptr_array_remove_index(wanted, i);
            dropped++;
        }
    }
    if (dropped > 0)
        sb_report_add(restoring->report,
                      &(SbReportItem){.event = SB_EVENT_REMAINS_NOT_TAKEN, .count = dropped});
    return wanted;
}

static gboolean copy_store(const SbRestoring *restoring, const SbMessageStore *store,
                           const SbMessageStore *source, GError **error)
{
    g_autoptr(GPtrArray) held = sb_message_store_read(store, SB_MESSAGES_LIVE, error);
    g_autoptr(GPtrArray) wanted = held ? read_wanted(restoring, source, error) : NULL;

    if (!wanted)
        return FALSE;
    for (guint i = 0; i < wanted->len; i++)
        if (sb_message_is_unreadable(wanted->pdata[i]))
            sb_message_report(restoring->report, wanted->pdata[i],
                              (SbReportItem){.event = SB_EVENT_UNREADABLE_LEFT_OUT});
    if (!restoring->wish->merge)
        delete_others(restoring, store, held, source, wanted);
    sb_message_place_all(store, wanted, restoring->wish->merge ? SB_PLACE_KEEP_STATUS : SB_PLACE_SET_STATUS,
                         restoring->report);
    return TRUE;
}

/* Counts the backup's messages that the card will be without, and says why. */
static void skip(const SbRestoring *restoring, const SbMessageStore *source, const char *cause)
{
    g_autoptr(GPtrArray) wanted = sb_message_store_read(source, SB_MESSAGES_LIVE, NULL);

    if (wanted && wanted->len == 0)
        return;
    sb_report_skip(restoring->report, sb_list_name(SB_LIST_MESSAGES), sb_list_title(SB_LIST_MESSAGES), cause);
    for (guint i = 0; wanted && i < wanted->len; i++)
        sb_message_report(restoring->report, wanted->pdata[i],
                          (SbReportItem){.event = SB_EVENT_LIST_LEFT_OUT});
}

/* Only the backup of this very card shows that its file for 2G phones is a separate one. */
static gboolean copy_separate_store(const SbRestoring *restoring, GError **error)
{
    SbMessageStore source, store;

    if (!sb_message_store_open_separate(&source, restoring->backup))
        return TRUE;
    if (restoring->same_card && sb_message_store_open_in(&store, restoring->card, source.directory))
        return copy_store(restoring, &store, &source, error);
    skip(restoring, &source,
         _("These are in a second file, for 2G phones, which is restored only to its own card."));
    return TRUE;
}

static gboolean copy_stores(const SbRestoring *restoring, const SbMessageStore *source, GError **error)
{
    SbMessageStore store;

    if (!sb_message_store_open(&store, restoring->card, error))
        return FALSE;
    if (!copy_store(restoring, &store, source, error))
        return FALSE;
    return copy_separate_store(restoring, error);
}

gboolean sb_restore_messages(const SbRestoring *restoring, GError **error)
{
    SbRestoringMark mark = sb_restoring_mark(restoring);
    g_autoptr(GError) local = NULL;
    g_autofree char *refusal = NULL;
    SbMessageStore source;

    if (!sb_message_store_open(&source, restoring->backup, NULL)) {
        if (restoring->wish->only)
            return SB_MODEL_FAIL(error, UNAVAILABLE, _("The backup does not have “%s”."),
                                 sb_list_title(SB_LIST_MESSAGES));
        return TRUE;
    }
    if (copy_stores(restoring, &source, &local)) {
        if (!sb_restoring_permit(restoring, mark, &refusal, error))
            return FALSE;
        if (!refusal)
            return TRUE;
    }
    if (restoring->wish->only) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    sb_restoring_take_back(restoring, mark);
    skip(restoring, &source, local ? local->message : refusal);
    return TRUE;
}
