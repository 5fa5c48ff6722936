#include "sb-export-flow.h"

#include "sb-report-words.h"
#include "sb-save.h"
#include "sb-tasks.h"

typedef struct {
    SbListId list;
    SbFormat format;
    char *filename;
    GArray *slots;
    guint count;
    GPtrArray *remarks; /* those that a toast can hold */
} Export;

static void export_free(gpointer data)
{
    Export *export = data;

    g_free(export->filename);
    g_array_unref(export->slots);
    g_clear_pointer(&export->remarks, g_ptr_array_unref);
    g_free(export);
}

static gboolean export_job(SbJob *job, gpointer data, GError **error)
{
    Export *export = data;
    g_autoptr(SbBook) book = sb_job_open(job, export->list, error);

    if (!book)
        return FALSE;

    g_autoptr(GPtrArray) entries = sb_export_collect(book, export->slots, export->format, job->report, error);

    if (!entries || !sb_job_is_sound(job, error))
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

static void exported_cb(SbPage *page, const Export *export, const GError *error)
{
    g_autofree char *title = sb_export_title(export->count);

    if (error)
        return;
    sb_connection_tell(sb_page_connection(page), title);
    if (sb_export_advice(export->format))
        sb_connection_tell(sb_page_connection(page), sb_export_advice(export->format));
    for (guint i = 0; export->remarks && i < export->remarks->len; i++)
        sb_connection_tell(sb_page_connection(page), export->remarks->pdata[i]);
}

void sb_export_flow_start(SbPage *page, SbListId list, GArray *slots, SbFormat format, const char *filename)
{
    Export *export = g_new(Export, 1);

    *export = (Export){.list = list, .format = format, .filename = g_strdup(filename), .slots = slots};
    sb_connection_call(sb_page_connection(page), page, export_job, export, export_free, exported_cb,
                       SB_CALL_WRITES);
}
