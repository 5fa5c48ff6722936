#include "sb-repair-flow.h"

#include "sb-audit.h"
#include "sb-report-words.h"
#include "sb-review-dialog.h"

#include <glib/gi18n.h>

typedef struct {
    SbPreview preview; /* with no plan */
    gboolean repairable;
} Check;

static void check_free(gpointer data)
{
    Check *check = data;

    sb_preview_clear(&check->preview);
    g_free(check);
}

static gboolean check_job(SbJob *job, gpointer data, GError **error)
{
    Check *check = data;

    /* Only a repair needs the keys for writing. */
    job->dry_run = TRUE;
    if (!sb_audit(job->draft, sb_session_is_revealed(job->session), job->report, error))
        return FALSE;
    sb_preview_clear(&check->preview);
    check->preview.proposal.report = sb_report_new();
    sb_report_take(check->preview.proposal.report, job->report);
    sb_preview_prepare(&check->preview);
    check->repairable = sb_draft_length(job->draft) > 0;
    return TRUE;
}

static void checked_cb(SbReviewDialog *dialog, const Check *check, const GError *error)
{
    if (error) {
        sb_review_dialog_tell(dialog, error->message);
        return;
    }

    guint count = sb_report_count(check->preview.proposal.report, SB_KIND_DAMAGED);
    g_autofree char *found =
        g_strdup_printf(ngettext("%u fault was found", "%u faults were found", count), count);
    SbReviewWords words = {.heading = count ? found : _("No damage was found")};

    if (check->repairable) {
        words.text = _("A repair would do the following. It can be undone.");
        words.verb = _("_Repair");
    }
    sb_review_dialog_show_preview(dialog, &check->preview, &words);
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

    g_signal_connect(dialog, "accepted", G_CALLBACK(repair_cb), NULL);
    sb_connection_call(connection, dialog, check_job, check, check_free, checked_cb, SB_CALL_OWN_ERRORS);
}
