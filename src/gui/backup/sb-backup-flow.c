#include "sb-backup-flow.h"

#include "sb-backup-offer.h"
#include "sb-dialog.h"
#include "sb-file-chooser.h"
#include "sb-restore-flow.h"
#include "sb-review-dialog.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

#define PATTERN "*.simbook"
#define DATA_KEY "sb-transfer"

/* Shared by a dialog and the calls made for it. */
typedef struct {
    SbConnection *connection;
    char *card;     /* the identity of the card that the user has asked about */
    char *filename; /* NULL for a copy */
    SbTaskBackup backup;
    gboolean asked_to_lift;
    SbBackupSavedFunc then; /* or NULL */
    SbReport *holes;        /* in the card that a copy comes from */
} Transfer;

static void transfer_clear(gpointer data)
{
    Transfer *transfer = data;

    g_free(transfer->card);
    g_free(transfer->filename);
    sb_task_backup_clear(&transfer->backup);
    g_clear_pointer(&transfer->holes, sb_report_free);
}

static Transfer *transfer_new(SbConnection *connection)
{
    Transfer *transfer = g_rc_box_new0(Transfer);

    transfer->connection = connection;
    transfer->card = sb_card_info_identity(sb_connection_card(connection));
    transfer->holes = sb_report_new();
    return transfer;
}

static void transfer_unref(gpointer transfer)
{
    g_rc_box_release_full(transfer, transfer_clear);
}

static SbFileWish wish_for(SbFileMode mode, const char *title)
{
    return (SbFileWish){.mode = mode, .title = title, .kind = _("Simbook Backups"), .patterns = PATTERN};
}

static void open_chosen_cb(gpointer window, const char *const *paths, gpointer data)
{
    g_autoptr(GFile) file = g_file_new_for_path(paths[0]);

    g_application_open(g_application_get_default(), &file, 1, "");
}

void sb_backup_flow_open(GtkWidget *window, SbConnection *connection)
{
    SbFileWish wish = wish_for(SB_FILES_OPEN, _("Open a Backup"));

    sb_file_chooser_run(window, &wish, open_chosen_cb, NULL);
}

static void restore_chosen_cb(gpointer window, const char *const *paths, gpointer connection)
{
    sb_restore_flow_from_file(window, connection, paths[0]);
}

void sb_backup_flow_restore(GtkWidget *window, SbConnection *connection)
{
    SbFileWish wish = wish_for(SB_FILES_OPEN, _("Restore a Backup"));

    sb_file_chooser_run(window, &wish, restore_chosen_cb, connection);
}

static const char *failure_heading(const Transfer *transfer)
{
    return transfer->filename ? _("No Backup Was Made") : _("Nothing Was Copied");
}

/* The user is asked before a backup is made without contacts that fixed dialling hides. */
static gboolean must_ask(const Transfer *transfer)
{
    return transfer->backup.sealed && !transfer->asked_to_lift;
}

static gboolean read_job(SbJob *job, gpointer data, GError **error)
{
    Transfer *transfer = data;

    sb_report_rewind(transfer->holes, 0);
    if (!sb_task_read_backup(job, &transfer->backup, error))
        return FALSE;
    if (must_ask(transfer) || !transfer->filename) {
        sb_report_take(transfer->holes, job->report);
        return TRUE;
    }
    return sb_task_save_backup(job->session, transfer->backup.image, transfer->filename, job->report, error);
}

static void read_card(GtkWidget *window, Transfer *transfer);

static void lift_answered_cb(SbReviewDialog *dialog, gpointer lift)
{
    GtkWidget *window = GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(dialog)));
    Transfer *transfer = g_object_steal_data(G_OBJECT(dialog), DATA_KEY);

    transfer->asked_to_lift = TRUE;
    transfer->backup.lift_fdn = GPOINTER_TO_INT(lift);
    gtk_window_destroy(GTK_WINDOW(dialog));
    read_card(window, transfer);
}

static gboolean lift_dismissed_cb(SbReviewDialog *dialog, const Transfer *transfer)
{
    sb_connection_tell(transfer->connection, failure_heading(transfer));
    return FALSE;
}

static void offer_to_lift(GtkWidget *window, Transfer *transfer)
{
    SbReviewDialog *dialog = sb_review_dialog_new(window, transfer->connection, _("Fixed Dialling Is On"));

    sb_review_dialog_make_small(dialog);
    sb_review_dialog_show(
        dialog,
        &(SbReviewWords){
            .text = _(
                "This card hides its contacts while fixed dialling is on. With PIN2, Simbook can turn it off for a moment, read the contacts, and turn it on again."),
            .verb = _("_Read Them"),
            .alternative = _("Go On _Without Contacts")});
    g_object_set_data_full(G_OBJECT(dialog), DATA_KEY, g_rc_box_acquire(transfer), transfer_unref);
    g_signal_connect(dialog, "close-request", G_CALLBACK(lift_dismissed_cb), transfer);
    g_signal_connect(dialog, "accepted", G_CALLBACK(lift_answered_cb), GINT_TO_POINTER(TRUE));
    g_signal_connect(dialog, "alternative", G_CALLBACK(lift_answered_cb), GINT_TO_POINTER(FALSE));
}

static const char *reason_for(const GError *error)
{
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return _("It was stopped before the whole card had been read.");
    return error->message;
}

static void card_read_cb(GtkWidget *window, Transfer *transfer, const GError *error)
{
    SbConnection *connection = transfer->connection;

    if (sb_connection_card(connection))
        sb_connection_outdate(connection);
    if (error) {
        sb_dialog_tell(sb_dialog_front(GTK_WINDOW(window)), failure_heading(transfer), reason_for(error));
        return;
    }
    if (!sb_connection_card(connection))
        return;
    if (must_ask(transfer)) {
        offer_to_lift(window, transfer);
    } else if (transfer->filename) {
        sb_backup_offer_withdraw(connection);
        sb_connection_tell(connection, _("Saved the backup"));
        if (transfer->then)
            transfer->then(window, connection);
    } else {
        sb_restore_flow_from_card(window, connection, g_steal_pointer(&transfer->backup.image),
                                  g_steal_pointer(&transfer->holes));
    }
}

/* Takes `transfer`. */
static void read_card(GtkWidget *window, Transfer *transfer)
{
    sb_connection_call(transfer->connection, window, read_job, transfer, transfer_unref, card_read_cb,
                       SB_CALL_WRITES | SB_CALL_OWN_ERRORS);
}

/* The file was named for one card, and may replace an earlier backup of it. So no other card will do. */
static void save_chosen_cb(gpointer window, const char *const *paths, gpointer data)
{
    Transfer *transfer = data;

    transfer->filename = g_strdup(paths[0]);
    if (sb_card_info_is(sb_connection_card(transfer->connection), transfer->card)) {
        read_card(window, transfer);
        return;
    }
    sb_dialog_tell(
        sb_dialog_front(window), failure_heading(transfer),
        _("The card was taken out while the file was being chosen. Try again with the card in the reader."));
    transfer_unref(transfer);
}

/* Such as "Acme-1234-2030-01-31.simbook". The provider's name comes from the card, and may be anything. */
static char *file_name_for(const SbCardInfo *card)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *date = g_date_time_format(now, "%F");
    GString *name = g_string_new(NULL);

    for (const char *p = card->provider; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        if (g_unichar_isalnum(c) || g_unichar_ismark(c))
            g_string_append_unichar(name, c);
        else if (name->len > 0 && !g_str_has_suffix(name->str, "-"))
            g_string_append_c(name, '-');
    }
    if (name->len == 0)
        g_string_append(name, "SIM");
    if (!g_str_has_suffix(name->str, "-"))
        g_string_append_c(name, '-');
    if (*card->iccid)
        g_string_append_printf(name, "%s-", sb_card_info_last_digits(card));
    g_string_append_printf(name, "%s.simbook", date);
    return g_string_free(name, FALSE);
}

void sb_backup_flow_save(GtkWidget *window, SbConnection *connection)
{
    sb_backup_flow_save_then(window, connection, NULL);
}

void sb_backup_flow_save_then(GtkWidget *window, SbConnection *connection, SbBackupSavedFunc then)
{
    g_autofree char *name = file_name_for(sb_connection_card(connection));
    SbFileWish wish = wish_for(SB_FILES_SAVE, _("Back Up the Card"));
    Transfer *transfer = transfer_new(connection);

    wish.name = name;
    transfer->then = then;
    sb_file_chooser_run_taking(window, &wish, save_chosen_cb, transfer, transfer_unref);
}

void sb_backup_flow_copy(GtkWidget *window, SbConnection *connection)
{
    read_card(window, transfer_new(connection));
}
