#include "sb-first-write-flow.h"

#include "sb-backup-flow.h"
#include "sb-dialog.h"
#include "sb-reach.h"
#include "sb-review-dialog.h"

#include <glib/gi18n.h>

static gboolean dismissed_cb(SbReviewDialog *dialog)
{
    sb_connection_resume(sb_review_dialog_connection(dialog), SB_KEY_DISMISSED);
    return FALSE;
}

static void accepted_cb(SbReviewDialog *dialog)
{
    SbConnection *connection = sb_review_dialog_connection(dialog);

    gtk_window_destroy(GTK_WINDOW(dialog));
    sb_connection_allow_writing(connection);
    sb_connection_resume(connection, SB_KEY_GIVEN);
}

static void backed_up_cb(GtkWidget *window, SbConnection *connection)
{
    sb_connection_allow_writing(connection);
    sb_dialog_tell(sb_dialog_front(GTK_WINDOW(window)), _("The Backup Is Saved"),
                   _("Your change has not been made yet. You can make it now."));
}

/* The change that waits would hold the backup up, so it is dropped. An editor keeps what was typed. */
static void back_up_cb(SbReviewDialog *dialog, GtkWidget *window)
{
    SbConnection *connection = sb_review_dialog_connection(dialog);

    gtk_window_destroy(GTK_WINDOW(dialog));
    sb_connection_resume(connection, SB_KEY_DISMISSED);
    sb_backup_flow_save_then(window, connection, backed_up_cb);
}

void sb_first_write_flow_start(GtkWindow *window, SbConnection *connection)
{
    GtkWidget *front = sb_dialog_front(window);
    SbReviewDialog *dialog = sb_review_dialog_new(front, connection, _("Write Through the Modem?"));
    g_autofree char *text =
        g_strjoin(" ", _("Modems differ, and this has been tried on no real one, so a backup is wise."),
                  sb_reach_describe_modem_write(), NULL);

    sb_dialog_outlast_dialogs(GTK_WINDOW(dialog), window);
    sb_review_dialog_make_small(dialog);
    sb_review_dialog_show(
        dialog, &(SbReviewWords){.text = text, .verb = _("_Write"), .alternative = _("_Back Up First…")});
    g_signal_connect(dialog, "close-request", G_CALLBACK(dismissed_cb), NULL);
    g_signal_connect(dialog, "accepted", G_CALLBACK(accepted_cb), NULL);
    g_signal_connect(dialog, "alternative", G_CALLBACK(back_up_cb), window);
}
