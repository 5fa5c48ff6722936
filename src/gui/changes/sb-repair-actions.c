#include "sb-repair-actions.h"

#include "sb-audit.h"
#include "sb-recovery.h"
#include "sb-report-words.h"
#include "sb-review-dialog.h"

#include <glib/gi18n.h>

typedef struct {
    GPtrArray *notes;
    guint findings;
    gboolean repairable;
} Check;

typedef struct {
    SbRecovery recovery;
    SbPreview preview;
} Inspection;

static void check_free(gpointer data)
{
    g_ptr_array_unref(((Check *)data)->notes);
    g_free(data);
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

static void checked_cb(gpointer dialog, gpointer data, const GError *error)
{
    const Check *check = data;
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

void sb_check_start(SbWindow *window)
{
    SbReviewDialog *dialog =
        sb_review_dialog_new(GTK_WIDGET(window), sb_window_connection(window), _("Check and Repair"));
    Check check = {g_ptr_array_new_with_free_func(g_free)};

    g_signal_connect(dialog, "accepted", G_CALLBACK(repair_cb), NULL);
    sb_connection_call(sb_window_connection(window), dialog, check_job, g_memdup2(&check, sizeof check),
                       check_free, checked_cb, SB_CALL_OWN_ERRORS);
}

static gboolean recover_job(SbJob *job, gpointer roll_back, GError **error)
{
    return sb_recovery_run(job, roll_back != NULL, error);
}

static gboolean discard_job(SbJob *job, gpointer data, GError **error)
{
    return sb_recovery_discard(job, error);
}

static void recover_cb(SbReviewDialog *dialog, gpointer roll_back)
{
    sb_review_dialog_write(dialog, recover_job, roll_back, NULL, 0);
}

static void discard_cb(SbReviewDialog *dialog)
{
    sb_review_dialog_write(dialog, discard_job, NULL, NULL, 0);
}

static void inspection_free(gpointer data)
{
    Inspection *inspection = data;

    sb_recovery_clear(&inspection->recovery);
    sb_preview_clear(&inspection->preview);
    g_free(inspection);
}

static gboolean inspect_job(SbJob *job, gpointer data, GError **error)
{
    Inspection *inspection = data;

    if (!sb_recovery_inspect(job, &inspection->recovery, error))
        return FALSE;
    sb_preview_clear(&inspection->preview);
    inspection->preview.proposal.report = g_steal_pointer(&inspection->recovery.report);
    sb_report_take(inspection->preview.proposal.report, inspection->recovery.others);
    sb_preview_prepare(&inspection->preview);
    if (inspection->recovery.plan)
        g_ptr_array_insert(inspection->preview.notes, 0, g_strdup(inspection->recovery.plan->title));
    return TRUE;
}

static void offer_discard(SbReviewDialog *dialog, const Inspection *inspection)
{
    g_autofree char *text =
        g_strjoin(" ", inspection->recovery.problem,
                  _("Discarding the change first saves its entries that the card lacks in a file."), NULL);

    sb_review_dialog_show_preview(dialog, &inspection->preview, text, _("_Discard"), NULL);
    sb_review_dialog_set_destructive(dialog);
    g_signal_connect(dialog, "accepted", G_CALLBACK(discard_cb), NULL);
}

static void offer_recovery(SbReviewDialog *dialog, const Inspection *inspection)
{
    const char *text =
        inspection->recovery.state == SB_RECOVERY_AROUND
            ? _("A change to this card was interrupted, and the card has been changed elsewhere since. Finish it or roll it back: what was stored since is kept either way.")
            : _("A change to this card was interrupted. Nothing is lost: finish it, or roll the card back to how it was.");

    sb_review_dialog_show_preview(dialog, &inspection->preview, text, _("_Finish"), _("_Roll Back"));
    g_signal_connect(dialog, "accepted", G_CALLBACK(recover_cb), NULL);
    g_signal_connect(dialog, "alternative", G_CALLBACK(recover_cb), GINT_TO_POINTER(TRUE));
}

static void inspected_cb(gpointer dialog, gpointer data, const GError *error)
{
    const Inspection *inspection = data;

    if (error)
        sb_review_dialog_show(dialog, error->message, NULL, NULL, NULL);
    else if (inspection->recovery.state == SB_RECOVERY_NONE)
        gtk_window_destroy(dialog);
    else if (inspection->recovery.problem)
        offer_discard(dialog, inspection);
    else
        offer_recovery(dialog, inspection);
}

GtkWindow *sb_recovery_start(SbWindow *window, GtkWidget *parent)
{
    SbReviewDialog *dialog =
        sb_review_dialog_new(parent, sb_window_connection(window), _("Unfinished Change"));

    sb_connection_call(sb_window_connection(window), dialog, inspect_job, g_new0(Inspection, 1),
                       inspection_free, inspected_cb, SB_CALL_OWN_ERRORS);
    return GTK_WINDOW(dialog);
}
