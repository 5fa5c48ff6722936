#include "sb-repair-actions.h"

#include "sb-audit.h"
#include "sb-recovery.h"
#include "sb-review-dialog.h"

#include <glib/gi18n.h>

typedef struct {
    GPtrArray *notes;
    guint findings;
    gboolean repairable;
} Check;

typedef struct {
    SbRecovery recovery;
    GListStore *items;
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

    g_autoptr(GPtrArray) findings =
        sb_audit(job->draft, sb_session_is_revealed(job->session), check->notes, error);

    for (check->findings = 0; findings && check->findings < findings->len; check->findings++)
        g_ptr_array_add(check->notes, sb_finding_describe(findings->pdata[check->findings]));
    check->repairable = sb_draft_length(job->draft) > 0;
    return findings != NULL;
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
    g_autoptr(GPtrArray) skipped = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) findings =
        sb_audit(job->draft, sb_session_is_revealed(job->session), skipped, error);

    return findings && sb_job_commit(job, _("Repaired the card"), error);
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
    return sb_job_recover(job, roll_back != NULL, error);
}

static gboolean discard_job(SbJob *job, gpointer data, GError **error)
{
    return sb_job_discard_journal(job, error);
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
    g_clear_object(&inspection->items);
    g_free(inspection);
}

static gboolean inspect_job(SbJob *job, gpointer data, GError **error)
{
    Inspection *inspection = data;

    if (!sb_job_inspect_journal(job, &inspection->recovery, error))
        return FALSE;
    g_clear_object(&inspection->items);
    if (inspection->recovery.changes)
        inspection->items = sb_review_items_new(inspection->recovery.changes);
    return TRUE;
}

static void inspected_cb(gpointer dialog, gpointer data, const GError *error)
{
    const Inspection *inspection = data;
    const SbRecovery *recovery = &inspection->recovery;
    g_autoptr(GPtrArray) notes = g_ptr_array_new();

    if (recovery->plan)
        g_ptr_array_add(notes, recovery->plan->title);
    if (inspection->items)
        sb_review_dialog_set_items(dialog, G_LIST_MODEL(inspection->items), FALSE);
    if (error) {
        sb_review_dialog_show(dialog, error->message, NULL, NULL, NULL);
    } else if (recovery->state == SB_RECOVERY_NONE) {
        gtk_window_destroy(dialog);
    } else if (recovery->state == SB_RECOVERY_POSSIBLE) {
        sb_review_dialog_show(
            dialog,
            _("A change to this card was interrupted. Nothing is lost: finish it, or roll the card back to how it was."),
            notes, _("_Finish"), _("_Roll Back"));
        g_signal_connect(dialog, "accepted", G_CALLBACK(recover_cb), NULL);
        g_signal_connect(dialog, "alternative", G_CALLBACK(recover_cb), GINT_TO_POINTER(TRUE));
    } else {
        sb_review_dialog_show(dialog, recovery->problem, notes, _("_Discard"), NULL);
        sb_review_dialog_set_destructive(dialog);
        g_signal_connect(dialog, "accepted", G_CALLBACK(discard_cb), NULL);
    }
}

GtkWindow *sb_recovery_start(SbWindow *window, GtkWidget *parent)
{
    SbReviewDialog *dialog =
        sb_review_dialog_new(parent, sb_window_connection(window), _("Unfinished Change"));

    sb_connection_call(sb_window_connection(window), dialog, inspect_job, g_new0(Inspection, 1),
                       inspection_free, inspected_cb, SB_CALL_OWN_ERRORS);
    return GTK_WINDOW(dialog);
}
