#include "sb-export-flow.h"

#include "sb-dialog.h"
#include "sb-export.h"
#include "sb-file-chooser.h"
#include "sb-report-words.h"
#include "sb-save.h"
#include "sb-selection.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

typedef struct {
    SbConnection *connection;
    GPtrArray *parts; /* SbEdits, for their lists and slots; one without slots stands for its whole list */
    SbFormat format;
    char *filename;
    guint count;
    GPtrArray *remarks; /* those that a toast can hold */
} Export;

static void export_free(gpointer data)
{
    Export *export = data;

    g_free(export->filename);
    g_ptr_array_unref(export->parts);
    g_clear_pointer(&export->remarks, g_ptr_array_unref);
    g_free(export);
}

static gboolean collect(SbJob *job, const SbEdit *part, SbFormat format, GPtrArray *entries, GError **error)
{
    g_autoptr(SbBook) book = sb_job_open(job, part->list, error);
    GPtrArray *found = book ? sb_export_collect(book, part->slots, format, job->report, error) : NULL;

    if (!found)
        return FALSE;
    g_ptr_array_extend_and_steal(entries, found);
    return sb_job_is_sound(job, error);
}

static gboolean export_job(SbJob *job, gpointer data, GError **error)
{
    Export *export = data;
    g_autoptr(GPtrArray) entries = sb_entry_array_new();

    for (guint i = 0; i < export->parts->len; i++)
        if (!collect(job, export->parts->pdata[i], export->format, entries, error))
            return FALSE;
    export->count = entries->len;
    sb_task_warn_if_unfinished(job);
    if (!sb_save_export(entries, export->format, export->filename, job->report, error))
        return FALSE;
    /* That hidden entries are left out is no news, and not worth a dialog by itself. */
    if (sb_report_length(job->report) == 1 && sb_report_has(job->report, SB_EVENT_HIDDEN_LEFT_OUT)) {
        export->remarks = sb_report_describe(job->report);
        sb_report_rewind(job->report, 0);
    }
    return TRUE;
}

static void exported_cb(GtkRoot *window, const Export *export, const GError *error)
{
    g_autofree char *title = sb_export_title(export->count);

    if (error) {
        sb_dialog_tell(sb_dialog_front(GTK_WINDOW(window)), _("Nothing Was Exported"), error->message);
        return;
    }
    sb_connection_tell(export->connection, title);
    if (sb_export_advice(export->format))
        sb_connection_tell(export->connection, sb_export_advice(export->format));
    for (guint i = 0; export->remarks && i < export->remarks->len; i++)
        sb_connection_tell(export->connection, export->remarks->pdata[i]);
}

/* The one that was asked for, unless the file's name plainly says another. */
static SbFormat format_for(const char *filename, SbFormat asked)
{
    g_autofree char *lower = g_ascii_strdown(filename, -1);

    if (asked == SB_FORMAT_VCARD || g_str_has_suffix(lower, ".vcf"))
        return sb_writer_format_of(filename);
    return asked;
}

static void chosen_cb(gpointer page, const char *const *filenames, gpointer data)
{
    Export *export = data;

    export->filename = g_strdup(filenames[0]);
    export->format = format_for(export->filename, export->format);
    sb_page_end_selection(page);
    /* The window hears how it ends, since the page goes with the card. */
    sb_connection_call(export->connection, gtk_widget_get_root(page), export_job, export, export_free,
                       exported_cb, SB_CALL_WRITES | SB_CALL_OWN_ERRORS);
}

void sb_export_flow_start(SbPage *page, SbListId list, const GPtrArray *items, SbFormat format)
{
    const char *titles[SB_N_FORMATS] = {[SB_FORMAT_VCARD] = _("Export as vCard, the Format for Phones"),
                                        [SB_FORMAT_CSV] = _("Export for a Spreadsheet"),
                                        [SB_FORMAT_GOOGLE_CSV] = _("Export for Google Contacts")};
    g_autofree char *name =
        g_strconcat(sb_list_title(list), format == SB_FORMAT_VCARD ? ".vcf" : ".csv", NULL);
    SbFileWish wish = {.mode = SB_FILES_SAVE,
                       .title = titles[format],
                       .name = name,
                       .kind = _("Contact Files"),
                       .patterns = "*.vcf *.csv"};
    Export *export = g_new(Export, 1);

    *export = (Export){.connection = sb_page_connection(page),
                       .parts = sb_selection_edits(items, SB_EDIT_CHANGE),
                       .format = format};
    if (items->len == 0)
        g_ptr_array_add(export->parts, sb_edit_new(SB_EDIT_CHANGE, list));
    sb_file_chooser_run_taking(GTK_WIDGET(page), &wish, chosen_cb, export, export_free);
}
