#include "sb-message-jobs.h"

#include "sb-message-erase.h"
#include "sb-message-names.h"
#include "sb-save.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

void sb_message_list_clear(SbMessageList *list)
{
    g_clear_pointer(&list->messages, g_ptr_array_unref);
}

gboolean sb_message_jobs_list(SbJob *job, gpointer data, GError **error)
{
    SbMessageList *list = data;
    SbMessageStore store;

    sb_message_list_clear(list);
    if (!sb_message_store_open(&store, job->draft, error))
        return FALSE;
    list->messages = sb_message_store_read(&store, list->scope, error);
    if (!list->messages)
        return FALSE;
    list->slots = sb_message_store_usage(&store);
    if (list->with_names)
        sb_message_names_find(list->messages, job->draft);
    return sb_job_is_sound(job, error);
}

SbMessageDeletion *sb_message_deletion_new(void)
{
    SbMessageDeletion *deletion = g_new(SbMessageDeletion, 1);

    *deletion = (SbMessageDeletion){.slots = g_array_new(FALSE, TRUE, sizeof(guint)),
                                    .expected = sb_message_array_new()};
    return deletion;
}

void sb_message_deletion_free(SbMessageDeletion *deletion)
{
    g_array_unref(deletion->slots);
    g_ptr_array_unref(deletion->expected);
    g_free(deletion);
}

static SbMessage *find_in_slot(const SbMessageStore *store, const GPtrArray *held, guint slot, GError **error)
{
    for (guint i = 0; i < held->len; i++)
        if (sb_message_has_slot(held->pdata[i], slot))
            return held->pdata[i];
    if (slot > store->file->header.count)
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID,
                    _("There is no slot %u. This list’s slots go from 1 to %u."), slot,
                    store->file->header.count);
    else
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID, _("Slot %u has no message."), slot);
    return NULL;
}

static gboolean check_may_delete(const SbMessageStore *store, const SbMessageDeletion *deletion,
                                 const SbMessage *message, GError **error)
{
    if (sb_message_is_unreadable(message))
        return sb_flaw_fail((SbFlaw){.file = store->file, .record = sb_message_lowest_slot(message)}, error);
    if (deletion->expected->len > 0 && !sb_message_array_covers(deletion->expected, message))
        return SB_MODEL_FAIL(
            error, INVALID,
            _("Nothing was deleted, because the messages have changed meanwhile. Look at them, and try again."));
    return TRUE;
}

gboolean sb_message_jobs_delete(SbJob *job, gpointer data, GError **error)
{
    const SbMessageDeletion *deletion = data;
    g_autoptr(GHashTable) doomed = g_hash_table_new(NULL, NULL);
    SbMessageStore store;

    if (!sb_message_store_open(&store, job->draft, error))
        return FALSE;

    g_autoptr(GPtrArray) held = sb_message_store_read(&store, SB_MESSAGES_WITH_DELETED, error);

    if (!held)
        return FALSE;
    for (guint i = 0; i < deletion->slots->len; i++) {
        SbMessage *message = find_in_slot(&store, held, g_array_index(deletion->slots, guint, i), error);

        if (!message || !check_may_delete(&store, deletion, message, error))
            return FALSE;
        if (g_hash_table_add(doomed, message))
            sb_message_erase(&store, message);
    }

    guint count = g_hash_table_size(doomed);
    g_autofree char *title =
        g_strdup_printf(ngettext("Deleted %u message", "Deleted %u messages", count), count);

    sb_job_tally(job, job->draft->plan);
    return sb_job_commit(job, title, error);
}

gboolean sb_message_jobs_propose_clearing(SbJob *job, gpointer data, GError **error)
{
    SbMessageStore store;

    if (!sb_job_check_no_journal(job, error))
        return FALSE;
    if (!sb_message_store_open(&store, job->draft, error))
        return FALSE;
    sb_message_erase_all(&store, job->report);
    return sb_job_propose(job, _("Deleted all messages"), data, error);
}

gboolean sb_message_jobs_export(SbJob *job, gpointer data, GError **error)
{
    SbMessageExport *export = data;
    g_auto(SbMessageList) list = {.scope = export->scope, .with_names = TRUE};

    if (!sb_message_jobs_list(job, &list, error))
        return FALSE;
    sb_take_string(&export->text, sb_message_writer_print(list.messages, export->format, job->report));
    export->count = list.messages->len - sb_report_count(job->report, SB_KIND_LEFT_OUT);
    sb_task_warn_if_unfinished(job);
    if (!export->filename)
        return TRUE;
    return sb_save_text(export->text, export->filename, job->report, error);
}

void sb_message_export_clear(SbMessageExport *export)
{
    g_clear_pointer(&export->filename, g_free);
    g_clear_pointer(&export->text, g_free);
}

char *sb_message_export_title(const SbMessageExport *export)
{
    return g_strdup_printf(ngettext("Exported %u message", "Exported %u messages", export->count),
                           export->count);
}
