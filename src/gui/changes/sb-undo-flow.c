#include "sb-undo-flow.h"

#include "sb-dialog.h"
#include "sb-preferences.h"
#include "sb-review-dialog.h"
#include "sb-undo.h"

#include <glib/gi18n.h>

#define PARTIAL_KEY "sb-partial"

typedef struct {
    SbConnection *connection;
    SbUndo undo;
    char *disturbance; /* why the user must be asked; or NULL */
    SbPreview preview;
} Undoing;

static Undoing *undoing_new(SbConnection *connection, SbDirection direction)
{
    Undoing *undoing = g_new0(Undoing, 1);

    undoing->connection = connection;
    undoing->undo.direction = direction;
    return undoing;
}

static void undoing_free(gpointer data)
{
    Undoing *undoing = data;

    sb_undo_clear(&undoing->undo);
    sb_preview_clear(&undoing->preview);
    g_free(undoing->disturbance);
    g_free(undoing);
}

static gboolean undo_job(SbJob *job, gpointer data, GError **error)
{
    Undoing *undoing = data;
    g_autoptr(GError) local = NULL;

    if (sb_undo_run(job, &undoing->undo, &local))
        return TRUE;
    if (!g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_DISTURBED)) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    sb_preview_clear(&undoing->preview);
    undoing->preview.proposal = undoing->undo.proposal;
    undoing->undo.proposal = (SbProposal){0};
    sb_take_string(&undoing->disturbance, g_strdup(local->message));
    sb_preview_prepare(&undoing->preview);
    return TRUE;
}

static SbCallFlags flags_for(SbDirection direction)
{
    return direction == SB_UNDO ? SB_CALL_WRITES | SB_CALL_UNDOES : SB_CALL_WRITES;
}

static void consented_cb(SbReviewDialog *dialog, gpointer direction)
{
    Undoing *undoing = undoing_new(sb_review_dialog_connection(dialog), GPOINTER_TO_INT(direction));
    SbCallFlags flags = flags_for(undoing->undo.direction);

    undoing->undo.consent = TRUE;
    undoing->undo.partial = g_object_get_data(G_OBJECT(dialog), PARTIAL_KEY) != NULL;
    if (!undoing->undo.partial)
        flags |= SB_CALL_OWN_REPORT;
    sb_review_dialog_write(dialog, undo_job, undoing, undoing_free, flags);
}

static void undone_cb(GtkWidget *window, const Undoing *undoing, const GError *error)
{
    if (error || !undoing->disturbance)
        return;

    SbConnection *connection = undoing->connection;
    SbReviewDialog *dialog = sb_review_dialog_new(window, connection, undoing->preview.proposal.plan->title);
    g_autofree char *question = g_strjoin(
        " ", undoing->disturbance, _("Take the change back as shown, and keep what was stored since?"), NULL);

    gboolean partial = sb_report_shortfall(undoing->preview.proposal.report) > 0;
    const char *verb = undoing->undo.direction == SB_UNDO ? _("_Undo") : _("_Redo");

    g_object_set_data(G_OBJECT(dialog), PARTIAL_KEY, GINT_TO_POINTER(partial));
    sb_review_dialog_show_preview(
        dialog, &undoing->preview,
        &(SbReviewWords){.text = question, .verb = partial ? _("_Write What Fits") : verb});
    g_signal_connect(dialog, "accepted", G_CALLBACK(consented_cb), GINT_TO_POINTER(undoing->undo.direction));
    sb_connection_outdate(connection);
}

static void start(GtkWidget *window, SbConnection *connection, SbDirection direction)
{
    sb_connection_call(connection, window, undo_job, undoing_new(connection, direction), undoing_free,
                       undone_cb, flags_for(direction));
}

void sb_undo_flow_undo(GtkWidget *window, SbConnection *connection)
{
    start(window, connection, SB_UNDO);
}

void sb_undo_flow_redo(GtkWidget *window, SbConnection *connection)
{
    start(window, connection, SB_REDO);
}

static gboolean do_nothing_job(SbJob *job, gpointer data, GError **error)
{
    return TRUE;
}

static void stop_confirmed_cb(gpointer window, const char *text, gpointer connection)
{
    sb_preferences_set_keep_history(FALSE);
    sb_state_forget_history();
    /* After any job, the window learns whether there is still something to undo. */
    sb_connection_run(connection, do_nothing_job, NULL, NULL, SB_CALL_PLAIN);
}

void sb_undo_flow_stop_keeping(GtkWidget *window, SbConnection *connection)
{
    sb_dialog_confirm(
        window, _("Stop Keeping Changes?"),
        _("The changes that are kept on this computer will be deleted, those of every card. Undo will then work only while a card stays in the reader."),
        _("_Stop and Delete"), SB_VERB_DESTRUCTIVE, stop_confirmed_cb, connection);
}
