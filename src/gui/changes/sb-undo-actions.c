#include "sb-undo-actions.h"

#include "sb-dialogs.h"
#include "sb-preferences.h"
#include "sb-review-dialog.h"
#include "sb-undo.h"

#include <glib/gi18n.h>

#define PARTIAL_KEY "sb-partial"
#define SETTINGS_KEY "sb-history-settings"

typedef struct {
    SbUndo undo;
    char *disturbance; /* why the user must be asked; or NULL */
    SbPreview preview;
} Undoing;

static Undoing *undoing_new(SbDirection direction)
{
    Undoing *undoing = g_new0(Undoing, 1);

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
    Undoing *undoing = undoing_new(GPOINTER_TO_INT(direction));

    undoing->undo.consent = TRUE;
    undoing->undo.partial = g_object_get_data(G_OBJECT(dialog), PARTIAL_KEY) != NULL;
    sb_review_dialog_write(dialog, undo_job, undoing, undoing_free,
                           flags_for(undoing->undo.direction) |
                               (undoing->undo.partial ? 0 : SB_CALL_OWN_REPORT));
}

static void undone_cb(gpointer window, gpointer data, const GError *error)
{
    const Undoing *undoing = data;

    if (error || !undoing->disturbance)
        return;

    SbConnection *connection = sb_window_connection(window);
    SbReviewDialog *dialog = sb_review_dialog_new(window, connection, undoing->preview.proposal.plan->title);
    g_autofree char *question = g_strjoin(
        " ", undoing->disturbance, _("Take the change back as shown, and keep what was stored since?"), NULL);

    gboolean partial = sb_report_shortfall(undoing->preview.proposal.report) > 0;
    const char *verb = undoing->undo.direction == SB_UNDO ? _("_Undo") : _("_Redo");

    g_object_set_data(G_OBJECT(dialog), PARTIAL_KEY, GINT_TO_POINTER(partial));
    sb_review_dialog_show_preview(dialog, &undoing->preview, question, partial ? _("_Write What Fits") : verb,
                                  NULL);
    g_signal_connect(dialog, "accepted", G_CALLBACK(consented_cb), GINT_TO_POINTER(undoing->undo.direction));
    g_signal_emit_by_name(connection, "contents-changed");
}

static void start(SbWindow *window, SbDirection direction)
{
    sb_connection_call(sb_window_connection(window), window, undo_job, undoing_new(direction), undoing_free,
                       undone_cb, flags_for(direction));
}

void sb_undo_start(SbWindow *window)
{
    start(window, SB_UNDO);
}

void sb_redo_start(SbWindow *window)
{
    start(window, SB_REDO);
}

static void preference_changed_cb(SbWindow *window)
{
    gboolean keep = sb_preferences_keep_history();
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(window), "keep-history");

    g_simple_action_set_state(G_SIMPLE_ACTION(action), g_variant_new_boolean(keep));
    if (sb_window_connection(window))
        sb_connection_keep_history(sb_window_connection(window), keep);
}

static gboolean do_nothing_job(SbJob *job, gpointer data, GError **error)
{
    return TRUE;
}

static void turn_off_cb(gpointer window, const char *text)
{
    g_settings_set_boolean(g_object_get_data(window, SETTINGS_KEY), "keep-history", FALSE);
    sb_state_forget_history();
    /* After any job, the window learns whether there is still something to undo. */
    sb_connection_call(sb_window_connection(window), NULL, do_nothing_job, NULL, NULL, NULL, 0);
}

static void toggle_cb(GSimpleAction *action, GVariant *value, gpointer window)
{
    if (g_variant_get_boolean(value)) {
        g_settings_set_boolean(g_object_get_data(window, SETTINGS_KEY), "keep-history", TRUE);
        return;
    }
    sb_dialog_confirm(
        window, _("Stop Keeping Changes?"),
        _("The changes that are kept on this computer will be deleted, those of every card. Undo will then work only while a card stays in the reader."),
        _("_Stop and Delete"), TRUE, turn_off_cb);
}

void sb_undo_add_preference(SbWindow *window)
{
    static const GActionEntry actions[] = {
        {.name = "keep-history", .state = "true", .change_state = toggle_cb}};
    GSettings *settings = sb_preferences_new();

    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    g_object_set_data_full(G_OBJECT(window), SETTINGS_KEY, settings, g_object_unref);
    g_signal_connect_object(settings, "changed::keep-history", G_CALLBACK(preference_changed_cb), window,
                            G_CONNECT_SWAPPED);
    /* Changes are signalled only for a key that has been read. */
    g_settings_get_boolean(settings, "keep-history");
    preference_changed_cb(window);
}
