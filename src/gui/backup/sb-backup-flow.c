#include "sb-backup-flow.h"

#include "sb-backup.h"
#include "sb-dialog.h"
#include "sb-file-chooser.h"
#include "sb-image-format.h"
#include "sb-restore.h"
#include "sb-review-dialog.h"
#include "sb-save.h"
#include "sb-summary.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

#define PATTERN "*.simbook"
#define DATA_KEY "sb-transfer"

/* Shared by a dialog and the calls made for it. */
typedef struct {
    SbConnection *connection;
    char *filename; /* NULL for a copy */
    SbTaskBackup backup;
    gboolean asked_to_lift, source_has_left;
    SbReport *holes; /* in the card that a copy comes from */
    gboolean only_fdn, has_fdn, merge;
    GtkWidget *merge_choice;
    SbPreview preview;
} Transfer;

static void transfer_clear(gpointer data)
{
    Transfer *transfer = data;

    g_free(transfer->filename);
    sb_task_backup_clear(&transfer->backup);
    sb_report_free(transfer->holes);
    sb_preview_clear(&transfer->preview);
}

static Transfer *transfer_new(SbConnection *connection, const char *filename)
{
    Transfer *transfer = g_rc_box_new0(Transfer);

    transfer->connection = connection;
    transfer->filename = g_strdup(filename);
    transfer->holes = sb_report_new();
    return transfer;
}

static void transfer_unref(gpointer transfer)
{
    g_rc_box_release_full(transfer, transfer_clear);
}

/* To save if there is a `name`, else to open. */
static void choose_backup(GtkWidget *window, const char *title, const char *name, SbFilesChosenFunc func,
                          SbConnection *connection)
{
    SbFileWish wish = {.mode = name ? SB_FILES_SAVE : SB_FILES_OPEN,
                       .title = title,
                       .name = name,
                       .kind = _("Simbook Backups"),
                       .patterns = PATTERN};

    sb_file_chooser_run(window, &wish, func, connection);
}

static void open_chosen_cb(gpointer window, const char *const *paths, gpointer connection)
{
    g_autoptr(GFile) file = g_file_new_for_path(paths[0]);

    g_application_open(g_application_get_default(), &file, 1, "");
}

void sb_backup_flow_open(GtkWidget *window, SbConnection *connection)
{
    choose_backup(window, _("Open a Backup"), NULL, open_chosen_cb, connection);
}

static gboolean plan_job(SbJob *job, gpointer data, GError **error)
{
    Transfer *transfer = data;

    if (!transfer->backup.image)
        transfer->backup.image = sb_image_load(transfer->filename, error);
    if (!transfer->backup.image)
        return FALSE;

    g_autoptr(SbDraft) backup = sb_draft_new(transfer->backup.image);
    SbRestore restore = {.backup = transfer->backup.image,
                         .only = transfer->only_fdn ? sb_list_name(SB_LIST_FDN)->name : NULL,
                         .merge = transfer->merge,
                         .reveal = sb_session_is_revealed(job->session)};

    transfer->has_fdn = sb_summary_offers(backup, SB_LIST_FDN) && sb_summary_offers(job->draft, SB_LIST_FDN);
    if (!transfer->only_fdn)
        sb_report_extend(job->report, transfer->holes);
    if (!sb_restore_plan(job->draft, &restore, job->report, error))
        return FALSE;
    return sb_preview_propose(job, transfer->filename ? _("Restored the backup") : _("Copied the card"),
                              &transfer->preview, error);
}

static void planned_cb(SbReviewDialog *dialog, const Transfer *transfer, const GError *error)
{
    const SbProposal *proposal = &transfer->preview.proposal;
    const char *only_fdn = transfer->has_fdn && !transfer->only_fdn ? _("Only _Fixed Dialling") : NULL;

    gtk_widget_set_sensitive(transfer->merge_choice, TRUE);
    if (error) {
        sb_review_dialog_show(dialog, error->message, NULL, NULL, only_fdn);
        return;
    }

    gboolean any = proposal->plan->steps->len > 0;
    gboolean whole = sb_report_shortfall(proposal->report) == 0;
    const char *question = whole ? _("Make these changes to the card?")
                                 : _("Not everything will arrive. Make these changes all the same?");
    /* Translators: a button that writes changes to the card. */
    const char *verb = whole ? _("_Write") : _("_Write What Fits");

    if (any)
        sb_review_dialog_show_preview(dialog, &transfer->preview, question, verb, only_fdn);
    else
        sb_review_dialog_show_preview(dialog, &transfer->preview,
                                      whole ? _("Nothing needed to be changed.") : _("Nothing can be added."),
                                      NULL, NULL);
}

/* The choices wait for each plan, which reads them on the worker thread. */
static void plan(SbReviewDialog *dialog, Transfer *transfer)
{
    gtk_widget_set_sensitive(transfer->merge_choice, FALSE);
    sb_review_dialog_wait(dialog);
    sb_connection_call(transfer->connection, dialog, plan_job, g_rc_box_acquire(transfer), transfer_unref,
                       planned_cb, SB_CALL_OWN_ERRORS | SB_CALL_OPTIONAL_KEYS);
}

static void only_fdn_cb(SbReviewDialog *dialog, Transfer *transfer)
{
    transfer->only_fdn = TRUE;
    plan(dialog, transfer);
}

static void merge_toggled_cb(SbReviewDialog *dialog, GtkCheckButton *choice)
{
    Transfer *transfer = g_object_get_data(G_OBJECT(dialog), DATA_KEY);

    transfer->merge = gtk_check_button_get_active(choice);
    plan(dialog, transfer);
}

static void accepted_cb(SbReviewDialog *dialog, Transfer *transfer)
{
    sb_review_dialog_write_plan(dialog, g_steal_pointer(&transfer->preview.proposal.plan));
}

/* Takes `transfer`. */
static void review(GtkWidget *window, Transfer *transfer)
{
    SbReviewDialog *dialog = sb_review_dialog_new(window, transfer->connection,
                                                  transfer->filename ? _("Restore") : _("Copy to This Card"));

    transfer->merge_choice = GTK_WIDGET(sb_review_dialog_add_choice(dialog, _("Only _add, delete nothing")));
    sb_review_dialog_set_destructive(dialog);
    g_object_set_data_full(G_OBJECT(dialog), DATA_KEY, transfer, transfer_unref);
    g_signal_connect(dialog, "accepted", G_CALLBACK(accepted_cb), transfer);
    g_signal_connect(dialog, "alternative", G_CALLBACK(only_fdn_cb), transfer);
    g_signal_connect_swapped(transfer->merge_choice, "toggled", G_CALLBACK(merge_toggled_cb), dialog);
    plan(dialog, transfer);
}

static void restore_chosen_cb(gpointer window, const char *const *paths, gpointer connection)
{
    review(window, transfer_new(connection, paths[0]));
}

void sb_backup_flow_restore(GtkWidget *window, SbConnection *connection)
{
    choose_backup(window, _("Restore a Backup"), NULL, restore_chosen_cb, connection);
}

/* While the user swaps the cards, or the other reader's card is opened. */
static void waiting_cb(GtkWindow *notice)
{
    Transfer *transfer = g_object_get_data(G_OBJECT(notice), DATA_KEY);
    const SbCardInfo *card = sb_connection_card(transfer->connection);
    g_autofree char *source = sb_backup_iccid(transfer->backup.image);
    GtkWidget *window = GTK_WIDGET(gtk_window_get_transient_for(notice));

    if (!card || !card->surveyed || !gtk_widget_get_visible(GTK_WIDGET(notice)))
        return;
    if (*source && g_str_equal(card->iccid, source))
        return;
    /* A card with no ICCID is known from the next only by its having left. */
    if (!*source && !transfer->source_has_left)
        return;
    g_rc_box_acquire(transfer);
    gtk_window_destroy(notice);
    review(window, transfer);
}

static const char *other_reader_with_card(SbConnection *connection)
{
    GPtrArray *readers = sb_connection_readers(connection);

    for (guint i = 0; readers && i < readers->len; i++) {
        const SbReader *reader = readers->pdata[i];

        if (reader->state == SB_READER_CARD &&
            !g_str_equal(reader->label, sb_connection_card(connection)->origin))
            return reader->name;
    }
    return NULL;
}

static void source_left_cb(GtkWindow *notice)
{
    Transfer *transfer = g_object_get_data(G_OBJECT(notice), DATA_KEY);

    transfer->source_has_left = TRUE;
}

static void wait_for_other_card(GtkWidget *window, Transfer *transfer)
{
    SbConnection *connection = transfer->connection;
    const char *other = other_reader_with_card(connection);
    GtkWindow *notice = sb_dialog_wait(
        window, _("Insert the Other Card"),
        _("This card has been read. Put the other one in its place. You will see what changes before anything is written."));

    g_object_set_data_full(G_OBJECT(notice), DATA_KEY, g_rc_box_acquire(transfer), transfer_unref);
    g_signal_connect_object(connection, "card-changed", G_CALLBACK(source_left_cb), notice,
                            G_CONNECT_SWAPPED);
    sb_connection_use_readers(connection, other);
    g_signal_connect_object(connection, "notify::card", G_CALLBACK(waiting_cb), notice, G_CONNECT_SWAPPED);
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
    return sb_save_backup(transfer->backup.image, transfer->filename, job->report, error);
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

static void offer_to_lift(GtkWidget *window, Transfer *transfer)
{
    SbReviewDialog *dialog = sb_review_dialog_new(window, transfer->connection, _("Fixed Dialling Is On"));

    gtk_window_set_default_size(GTK_WINDOW(dialog), 440, 240);
    sb_review_dialog_show(
        dialog,
        _("This card hides its contacts while fixed dialling is on. With PIN2, Simbook can turn it off for a moment, read the contacts, and turn it on again."),
        NULL, _("_Read Them"), _("Go On _Without Contacts"));
    g_object_set_data_full(G_OBJECT(dialog), DATA_KEY, g_rc_box_acquire(transfer), transfer_unref);
    g_signal_connect(dialog, "accepted", G_CALLBACK(lift_answered_cb), GINT_TO_POINTER(TRUE));
    g_signal_connect(dialog, "alternative", G_CALLBACK(lift_answered_cb), GINT_TO_POINTER(FALSE));
}

static void card_read_cb(GtkWidget *window, Transfer *transfer, const GError *error)
{
    SbConnection *connection = transfer->connection;

    if (!sb_connection_card(connection))
        return;
    sb_connection_outdate(connection);
    if (error)
        return;
    if (must_ask(transfer))
        offer_to_lift(window, transfer);
    else if (transfer->filename)
        sb_connection_tell(connection, _("Saved the backup"));
    else
        wait_for_other_card(window, transfer);
}

/* Takes `transfer`. */
static void read_card(GtkWidget *window, Transfer *transfer)
{
    sb_connection_call(transfer->connection, window, read_job, transfer, transfer_unref, card_read_cb,
                       SB_CALL_WRITES);
}

static void save_chosen_cb(gpointer window, const char *const *paths, gpointer connection)
{
    read_card(window, transfer_new(connection, paths[0]));
}

void sb_backup_flow_save(GtkWidget *window, SbConnection *connection)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *name = g_date_time_format(now, "SIM-%Y-%m-%d.simbook");

    choose_backup(window, _("Back Up the Card"), name, save_chosen_cb, connection);
}

void sb_backup_flow_copy(GtkWidget *window, SbConnection *connection)
{
    read_card(window, transfer_new(connection, NULL));
}
