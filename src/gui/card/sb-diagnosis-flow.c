#include "sb-diagnosis-flow.h"

#include "sb-diagnosis.h"
#include "sb-dialog.h"
#include "sb-file-chooser.h"

#include <glib/gi18n.h>

static void saved_cb(GtkWidget *window, const char *filename, const GError *error)
{
    if (!error)
        sb_dialog_tell(sb_dialog_front(GTK_WINDOW(window)), _("The Diagnosis Is Saved"),
                       sb_diagnosis_describe());
}

static void chosen_cb(gpointer window, const char *const *paths, gpointer connection)
{
    char *filename = g_strdup(paths[0]);

    /* As a write, it shows its progress and keeps the window open. */
    sb_connection_call(connection, window, sb_diagnosis_save, filename, g_free, saved_cb, SB_CALL_WRITES);
}

void sb_diagnosis_flow_start(GtkWidget *window, SbConnection *connection)
{
    SbFileWish wish = {
        .mode = SB_FILES_SAVE, .title = _("Save a Diagnosis"), .name = "simbook-diagnosis.json"};

    sb_file_chooser_run(window, &wish, chosen_cb, connection);
}
