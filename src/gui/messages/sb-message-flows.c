#include "sb-message-flows.h"

#include "sb-delete-flow.h"
#include "sb-dialog.h"
#include "sb-file-chooser.h"

#include <glib/gi18n.h>

typedef struct {
    SbConnection *connection;
    SbMessageExport export;
} Saving;

static void delete_cb(gpointer page, const char *text, gpointer deletion)
{
    sb_connection_run(sb_page_connection(page), sb_message_jobs_delete, deletion,
                      (GDestroyNotify)sb_message_deletion_free, SB_CALL_WRITES);
}

void sb_message_flows_delete(SbPage *page, const GPtrArray *messages)
{
    SbMessageDeletion *deletion = sb_message_deletion_new();
    g_autofree char *heading =
        g_strdup_printf(ngettext("Delete %u Message?", "Delete %u Messages?", messages->len), messages->len);

    for (guint i = 0; i < messages->len; i++) {
        guint slot = sb_message_lowest_slot(messages->pdata[i]);

        g_array_append_val(deletion->slots, slot);
        g_ptr_array_add(deletion->expected, sb_message_copy(messages->pdata[i]));
    }
    if (messages->len == 1)
        delete_cb(page, NULL, deletion);
    else
        sb_dialog_confirm_taking(GTK_WIDGET(page), heading, sb_delete_flow_describe_undo(page), _("_Delete"),
                                 SB_VERB_DESTRUCTIVE, delete_cb, deletion,
                                 (GDestroyNotify)sb_message_deletion_free);
}

static void saving_free(gpointer data)
{
    sb_message_export_clear(&((Saving *)data)->export);
    g_free(data);
}

static gboolean export_job(SbJob *job, gpointer data, GError **error)
{
    return sb_message_jobs_export(job, &((Saving *)data)->export, error);
}

static void exported_cb(GtkRoot *window, const Saving *saving, const GError *error)
{
    g_autofree char *title = sb_message_export_title(&saving->export);

    if (error)
        sb_dialog_tell(sb_dialog_front(GTK_WINDOW(window)), _("Nothing Was Exported"), error->message);
    else
        sb_connection_tell(saving->connection, title);
}

static void chosen_cb(gpointer page, const char *const *filenames, gpointer data)
{
    Saving *saving = data;

    saving->export.filename = g_strdup(filenames[0]);
    saving->export.format = sb_message_format_of(filenames[0], saving->export.format);
    /* The window hears how it ends, since the page goes with the card. */
    sb_connection_call(saving->connection, gtk_widget_get_root(page), export_job, saving, saving_free,
                       exported_cb, SB_CALL_WRITES | SB_CALL_OWN_ERRORS);
}

void sb_message_flows_export(SbPage *page, SbMessageFormat format, SbMessageScope scope)
{
    /* Translators: keep the name of the app as it is. */
    const char *for_android = _("Export for the Android App “SMS Backup & Restore”");
    const char *titles[SB_N_MESSAGE_FORMATS] = {[SB_MESSAGE_XML] = for_android,
                                                [SB_MESSAGE_CSV] = _("Export for a Spreadsheet"),
                                                [SB_MESSAGE_TEXT] = _("Export as Text")};
    g_autofree char *name =
        g_strconcat(sb_list_title(SB_LIST_MESSAGES), sb_message_format_ending(format), NULL);
    Saving *saving = g_new(Saving, 1);

    *saving = (Saving){.connection = sb_page_connection(page), .export = {.scope = scope, .format = format}};
    sb_file_chooser_run_taking(GTK_WIDGET(page),
                               &(SbFileWish){.mode = SB_FILES_SAVE, .title = titles[format], .name = name},
                               chosen_cb, saving, saving_free);
}
