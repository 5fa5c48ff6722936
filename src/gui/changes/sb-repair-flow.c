#include "sb-repair-flow.h"

#include "sb-audit.h"
#include "sb-report-words.h"
#include "sb-review-dialog.h"

#include <glib/gi18n.h>

typedef struct {
    GPtrArray *notes;
    guint findings;
    gboolean repairable;
} Check;

static void check_free(gpointer data)
{
    Check *check = data;

    g_ptr_array_unref(check->notes);
    g_free(check);
}

static gboolean check_job(SbJob *job, gpointer data, GError **error)
{
    Check *check = data;

    /* Only a repair needs the keys for writing. */
    job->dry_run = TRUE;
    g_ptr_array_set_size(check->notes, 0);
    if (!sb_audit(job->draft, sb_session_is_revealed(job->session), job->report, error))
        return FALSE;
    for (guint i = 0; i < sb_report_length(job->report); i++) {
        const SbReportItem *item = sb_report_item(job->report, i);

        g_ptr_array_add(check->notes, sb_event_kind(item->event) == SB_KIND_DAMAGED
                                          ? sb_report_item_describe_damage(item)
                                          : sb_report_item_describe(item));
    }
    check->findings = sb_report_count(job->report, SB_KIND_DAMAGED);
    check->repairable = sb_draft_length(job->draft) > 0;
    return TRUE;
}

static void checked_cb(SbReviewDialog *dialog, const Check *check, const GError *error)
{
    g_autofree char *found = g_strdup_printf(
        ngettext("%u fault was found.", "%u faults were found.", check->findings), check->findings);

    if (error)
        sb_review_dialog_show(dialog, error->message, NULL, NULL, NULL);
    else
        sb_review_dialog_show(dialog, check->findings ? found : _("No damage was found."), check->notes,
                              check->repairable ? _("_Repair") : NULL, NULL);
}

static gboolean repair_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(SbReport) findings = sb_report_new();

    if (!sb_audit(job->draft, sb_session_is_revealed(job->session), findings, error))
        return FALSE;
    /* The user has seen the faults, but not which lists are skipped for want of a code. */
    for (guint i = 0; i < sb_report_length(findings); i++)
        if (sb_report_item(findings, i)->event == SB_EVENT_SKIPPED)
            sb_report_add(job->report, sb_report_item(findings, i));
    return sb_job_commit(job, _("Repaired the card"), error);
}

static void repair_cb(SbReviewDialog *dialog)
{
    sb_review_dialog_write(dialog, repair_job, NULL, NULL, SB_CALL_OPTIONAL_KEYS);
}

void sb_repair_flow_start(GtkWidget *window, SbConnection *connection)
{
    SbReviewDialog *dialog = sb_review_dialog_new(window, connection, _("Check and Repair"));
    Check *check = g_new0(Check, 1);

    check->notes = g_ptr_array_new_with_free_func(g_free);
    g_signal_connect(dialog, "accepted", G_CALLBACK(repair_cb), NULL);
    sb_connection_call(connection, dialog, check_job, check, check_free, checked_cb, SB_CALL_OWN_ERRORS);
}
