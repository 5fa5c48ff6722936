#include "sb-recovery-flow.h"

#include "sb-recovery.h"
#include "sb-review-dialog.h"

#include <glib/gi18n.h>

typedef struct {
    SbRecovery recovery;
    SbPreview preview;
} Inspection;

static gboolean finish_job(SbJob *job, gpointer data, GError **error)
{
    return sb_recovery_run(job, /* roll_back */ FALSE, error);
}

static gboolean roll_back_job(SbJob *job, gpointer data, GError **error)
{
    return sb_recovery_run(job, /* roll_back */ TRUE, error);
}

static gboolean discard_job(SbJob *job, gpointer data, GError **error)
{
    return sb_recovery_discard(job, error);
}

static void finish_cb(SbReviewDialog *dialog)
{
    sb_review_dialog_write(dialog, finish_job, NULL, NULL, SB_CALL_PLAIN);
}

static void roll_back_cb(SbReviewDialog *dialog)
{
    sb_review_dialog_write(dialog, roll_back_job, NULL, NULL, SB_CALL_PLAIN);
}

static void discard_cb(SbReviewDialog *dialog)
{
    sb_review_dialog_write(dialog, discard_job, NULL, NULL, SB_CALL_PLAIN);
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

    return TRUE;
}

static void show(SbReviewDialog *dialog, const Inspection *inspection, SbReviewWords words)
{
    const SbPlan *plan = inspection->recovery.plan;
    g_autofree char *text = NULL;

    if (plan) {
        /* Translators: some sentences, and what was being done, such as: Added “Taxi” */
        text = g_strdup_printf(_("%s\n\nThe change: %s"), words.text, plan->title);
        words.text = text;
    }
    sb_review_dialog_show_preview(dialog, &inspection->preview, &words);
}

static void offer_discard(SbReviewDialog *dialog, const Inspection *inspection)
{
    g_autofree char *text =
        g_strjoin(" ", inspection->recovery.problem,
                  _("Discarding the change first saves its entries that the card lacks in a file."), NULL);

    show(dialog, inspection, (SbReviewWords){.text = text, .verb = _("_Discard"), .destructive = TRUE});
    g_signal_connect(dialog, "accepted", G_CALLBACK(discard_cb), NULL);
}

static void offer_recovery(SbReviewDialog *dialog, const Inspection *inspection)
{
    const char *text =
        inspection->recovery.state == SB_RECOVERY_AROUND
            ? _("A change to this card was interrupted, and the card has been changed elsewhere since. Finish it or roll it back: what was stored since is kept either way.")
            : _("A change to this card was interrupted. Nothing is lost: finish it, or roll the card back to how it was.");

    show(dialog, inspection,
         (SbReviewWords){.text = text, .verb = _("_Finish"), .alternative = _("_Roll Back")});
    g_signal_connect(dialog, "accepted", G_CALLBACK(finish_cb), NULL);
    g_signal_connect(dialog, "alternative", G_CALLBACK(roll_back_cb), NULL);
}

static void inspected_cb(SbReviewDialog *dialog, const Inspection *inspection, const GError *error)
{
    if (error)
        sb_review_dialog_tell(dialog, error->message);
    else if (inspection->recovery.state == SB_RECOVERY_NONE)
        gtk_window_destroy(GTK_WINDOW(dialog));
    else if (inspection->recovery.problem)
        offer_discard(dialog, inspection);
    else
        offer_recovery(dialog, inspection);
}

GtkWindow *sb_recovery_flow_start(GtkWidget *parent, SbConnection *connection)
{
    SbReviewDialog *dialog = sb_review_dialog_new(parent, connection, _("Unfinished Change"));

    sb_connection_call(connection, dialog, inspect_job, g_new0(Inspection, 1), inspection_free, inspected_cb,
                       SB_CALL_OWN_ERRORS);
    return GTK_WINDOW(dialog);
}
