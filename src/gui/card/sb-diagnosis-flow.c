#include "sb-diagnosis-flow.h"

#include "sb-diagnosis.h"
#include "sb-dialog.h"
#include "sb-file-chooser.h"
#include "sb-report-words.h"

#include <glib/gi18n.h>

typedef struct {
    SbConnection *connection;
    char *card; /* the identity of the one that it was asked for */
    char *filename;
    gboolean without_pin;
    GPtrArray *remarks; /* set by the job */
} Saving;

static void saving_free(gpointer data)
{
    Saving *saving = data;

    g_free(saving->card);
    g_free(saving->filename);
    g_clear_pointer(&saving->remarks, g_ptr_array_unref);
    g_free(saving);
}

static gboolean save_job(SbJob *job, gpointer data, GError **error)
{
    Saving *saving = data;
    const SbCard *card = sb_session_card(job->session);

    if (saving->without_pin)
        sb_session_decline(job->session, sb_key_for_ref(card, card->pins.pin_ref));
    if (!sb_diagnosis_save(job, saving->filename, error))
        return FALSE;
    saving->remarks = sb_report_describe(job->report);
    return TRUE;
}

/* FALSE after telling the user that it has gone. */
static gboolean require_card(GtkWidget *window, const Saving *saving)
{
    if (sb_card_info_is(sb_connection_card(saving->connection), saving->card))
        return TRUE;
    sb_dialog_tell(sb_dialog_front(GTK_WINDOW(window)), _("No Diagnosis Was Saved"),
                   _("The card is no longer in the reader."));
    return FALSE;
}

static void saved_cb(GtkWidget *window, Saving *saving, const GError *error)
{
    /* The connection tells of every other failure. */
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        require_card(window, saving);
    if (error)
        return;

    g_autoptr(GString) text = g_string_new(sb_diagnosis_describe());

    for (guint i = 0; i < saving->remarks->len; i++)
        g_string_append_printf(text, "\n\n%s", (const char *)saving->remarks->pdata[i]);
    sb_dialog_tell(sb_dialog_front(GTK_WINDOW(window)), _("The Diagnosis Is Saved"), text->str);
}

static void chosen_cb(gpointer window, const char *const *paths, gpointer data)
{
    Saving *saving = data;
    SbConnection *connection = saving->connection;
    /* As a write, it shows its progress and keeps the window open; but not on a locked card, where other
     * calls wait for the PIN. */
    SbCallFlags flags = SB_CALL_WRITES | SB_CALL_OWN_REPORT;

    if (!require_card(window, saving)) {
        saving_free(saving);
        return;
    }
    saving->filename = g_strdup(paths[0]);
    saving->without_pin = sb_connection_state(connection) == SB_STATE_LOCKED;
    if (saving->without_pin)
        flags |= SB_CALL_URGENT;
    sb_connection_call(connection, window, save_job, saving, saving_free, saved_cb, flags);
}

void sb_diagnosis_flow_start(GtkWidget *window, SbConnection *connection)
{
    SbFileWish wish = {
        .mode = SB_FILES_SAVE, .title = _("Save a Diagnosis"), .name = "simbook-diagnosis.json"};
    Saving *saving = g_new(Saving, 1);

    *saving =
        (Saving){.connection = connection, .card = sb_card_info_identity(sb_connection_card(connection))};
    sb_file_chooser_run_taking(window, &wish, chosen_cb, saving, saving_free);
}
