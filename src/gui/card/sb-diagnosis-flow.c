#include "sb-diagnosis-flow.h"

#include "sb-diagnosis.h"
#include "sb-dialog.h"
#include "sb-file-chooser.h"
#include "sb-report-words.h"

#include <glib/gi18n.h>

typedef struct {
    char *filename;
    gboolean without_pin;
    GPtrArray *remarks; /* set by the job */
} Saving;

static void saving_free(gpointer data)
{
    Saving *saving = data;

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

static void saved_cb(GtkWidget *window, Saving *saving, const GError *error)
{
    if (error)
        return;

    g_autoptr(GString) text = g_string_new(sb_diagnosis_describe());

    for (guint i = 0; i < saving->remarks->len; i++)
        g_string_append_printf(text, "\n\n%s", (const char *)saving->remarks->pdata[i]);
    sb_dialog_tell(sb_dialog_front(GTK_WINDOW(window)), _("The Diagnosis Is Saved"), text->str);
}

static void chosen_cb(gpointer window, const char *const *paths, gpointer connection)
{
    Saving *saving = g_new0(Saving, 1);
    /* As a write, it shows its progress and keeps the window open. */
    SbCallFlags flags = SB_CALL_WRITES | SB_CALL_OWN_REPORT;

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

    sb_file_chooser_run(window, &wish, chosen_cb, connection);
}
