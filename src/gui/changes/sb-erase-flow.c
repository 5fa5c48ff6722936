#include "sb-erase-flow.h"

#include "sb-backup-flow.h"
#include "sb-erase.h"
#include "sb-message-jobs.h"
#include "sb-review-dialog.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

typedef struct {
    SbJobFunc propose; /* for an SbProposal */
    SbReviewWords words;
    SbPreview preview;
} Erasure;

static void erasure_free(gpointer data)
{
    sb_preview_clear(&((Erasure *)data)->preview);
    g_free(data);
}

static gboolean plan_job(SbJob *job, gpointer data, GError **error)
{
    Erasure *erasure = data;

    if (!erasure->propose(job, &erasure->preview.proposal, error))
        return FALSE;
    sb_preview_prepare(&erasure->preview);
    return TRUE;
}

/* Where the card is clean already, its history may still hold what it had. */
static gboolean has_work(const SbPlan *plan, SbConnection *connection)
{
    SbSessionFlags flags = sb_connection_flags(connection);

    return plan->steps->len > 0 || (plan->ends_history && (flags.can_undo || flags.can_redo));
}

static void planned_cb(SbReviewDialog *dialog, Erasure *erasure, const GError *error)
{
    SbProposal *proposal = &erasure->preview.proposal;
    SbReviewWords words = erasure->words;
    g_autofree char *warning = NULL;

    if (error) {
        sb_review_dialog_tell(dialog, error->message);
        return;
    }
    if (!has_work(proposal->plan, sb_review_dialog_connection(dialog)))
        words = (SbReviewWords){.heading = _("There is nothing to erase")};
    if (sb_report_has(proposal->report, SB_EVENT_NOT_ERASED)) {
        warning = g_strjoin(
            " ", _("The card does not let everything be erased, so a part of the data may stay on it."),
            words.text, NULL);
        words.text = warning;
    }
    sb_review_dialog_show_preview(dialog, &erasure->preview, &words);
    sb_review_dialog_set_plan(dialog, g_steal_pointer(&proposal->plan));
}

static SbReviewDialog *start(GtkWidget *parent, SbConnection *connection, const char *title,
                             const Erasure *wish)
{
    SbReviewDialog *dialog = sb_review_dialog_new(parent, connection, title);
    Erasure *erasure = g_memdup2(wish, sizeof *wish);

    erasure->words.destructive = TRUE;
    sb_connection_call(connection, dialog, plan_job, erasure, erasure_free, planned_cb, SB_CALL_OWN_ERRORS);
    return dialog;
}

static void backed_up_cb(GtkWidget *window, SbConnection *connection)
{
    start(window, connection, _("Erase Personal Data"),
          &(Erasure){.propose = sb_task_propose_erasing,
                     .words = {.text = sb_erase_describe(), .verb = _("_Erase")}});
}

static void back_up_cb(SbReviewDialog *dialog, GtkWidget *window)
{
    SbConnection *connection = sb_review_dialog_connection(dialog);

    gtk_window_destroy(GTK_WINDOW(dialog));
    sb_backup_flow_save_then(window, connection, backed_up_cb);
}

void sb_erase_flow_personal_data(GtkWidget *window, SbConnection *connection)
{
    Erasure wish = {.propose = sb_task_propose_erasing,
                    .words = {.text = sb_erase_describe(),
                              .verb = _("Erase _Without a Backup"),
                              .alternative = _("_Back Up First…")}};

    g_signal_connect(start(window, connection, _("Erase Personal Data"), &wish), "alternative",
                     G_CALLBACK(back_up_cb), window);
}

void sb_erase_flow_messages(GtkWidget *parent, SbConnection *connection)
{
    Erasure wish = {.propose = sb_message_jobs_propose_clearing,
                    .words = {.text = _("Delete all messages, and what is left of deleted ones?"),
                              .verb = _("_Delete All")}};

    start(parent, connection, _("Delete All Messages"), &wish);
}
