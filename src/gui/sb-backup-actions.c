#include "sb-backup-actions.h"

#include "sb-backup.h"
#include "sb-change.h"
#include "sb-dialogs.h"
#include "sb-image-format.h"
#include "sb-restore.h"
#include "sb-review-dialog.h"
#include "sb-summary.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

#define PATTERN "*.simbook"
#define DATA_KEY "sb-transfer"

/* Shared by a dialog and the calls made for it. */
typedef struct {
    char *filename;
    SbImage *image;
    gboolean copying, only_fdn, has_fdn;
    GPtrArray *notes;
    SbPlan *plan;
    GListStore *items;
} Transfer;

static void transfer_clear(gpointer data)
{
    Transfer *transfer = data;

    g_free(transfer->filename);
    g_clear_pointer(&transfer->image, sb_image_free);
    g_clear_pointer(&transfer->plan, sb_plan_free);
    g_clear_object(&transfer->items);
    g_ptr_array_unref(transfer->notes);
}

static Transfer *transfer_new(const char *filename)
{
    Transfer *transfer = g_rc_box_new0(Transfer);

    transfer->filename = g_strdup(filename);
    transfer->notes = g_ptr_array_new_with_free_func(g_free);
    return transfer;
}

static void transfer_unref(gpointer transfer)
{
    g_rc_box_release_full(transfer, transfer_clear);
}

static void open_chosen_cb(gpointer window, const char *filename)
{
    g_autoptr(GFile) file = g_file_new_for_path(filename);

    g_application_open(g_application_get_default(), &file, 1, "");
}

void sb_backup_choose_and_open(SbWindow *window)
{
    sb_dialog_choose_file(GTK_WIDGET(window), _("Open a Backup"), NULL, _("Simbook Backups"), PATTERN,
                          open_chosen_cb);
}

static gboolean backup_job(SbJob *job, gpointer data, GError **error)
{
    Transfer *transfer = data;

    transfer->image = sb_job_backup(job, error);
    return transfer->image &&
           (!transfer->filename || sb_image_save(transfer->image, transfer->filename, error));
}

static void saved_cb(gpointer window, gpointer data, const GError *error)
{
    if (!error)
        sb_window_tell(window, _("Saved the backup"));
    g_signal_emit_by_name(sb_window_connection(window), "contents-changed");
}

static void save_chosen_cb(gpointer window, const char *filename)
{
    sb_connection_call(sb_window_connection(window), window, backup_job, transfer_new(filename),
                       transfer_unref, saved_cb, SB_CALL_WRITES);
}

void sb_backup_choose_and_save(SbWindow *window)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *name = g_date_time_format(now, "SIM-%Y-%m-%d.simbook");

    sb_dialog_choose_file(GTK_WIDGET(window), _("Back Up the Card"), name, _("Simbook Backups"), PATTERN,
                          save_chosen_cb);
}

static gboolean plan_job(SbJob *job, gpointer data, GError **error)
{
    Transfer *transfer = data;
    gboolean reveal = sb_session_is_revealed(job->session);

    if (!transfer->image && !(transfer->image = sb_image_load(transfer->filename, error)))
        return FALSE;

    g_autoptr(SbDraft) backup = sb_draft_new(transfer->image);
    SbRestore restore = {transfer->image, transfer->only_fdn ? sb_list_info(SB_LIST_FDN)->name : NULL, reveal,
                         transfer->notes};

    g_clear_pointer(&transfer->plan, sb_plan_free);
    g_clear_object(&transfer->items);
    if (sb_restore_plan(job->draft, &restore, error))
        transfer->plan = sb_draft_finish(
            job->draft, transfer->copying ? _("Copied the card") : _("Restored the backup"), error);
    if (!transfer->plan)
        return FALSE;

    g_autoptr(GPtrArray) changes = sb_plan_changes(job->image, transfer->plan, reveal);

    transfer->items = sb_review_items_new(changes);
    transfer->has_fdn = sb_card_offers(backup, SB_LIST_FDN) && sb_card_offers(job->draft, SB_LIST_FDN);
    return TRUE;
}

static void planned_cb(gpointer dialog, gpointer data, const GError *error)
{
    const Transfer *transfer = data;

    if (error) {
        sb_review_dialog_show(dialog, error->message, NULL, NULL, NULL);
        return;
    }

    gboolean any = transfer->plan->steps->len > 0;

    sb_review_dialog_set_items(dialog, G_LIST_MODEL(transfer->items), FALSE);
    sb_review_dialog_show(dialog,
                          any ? _("Make these changes to the card?") : _("Nothing needed to be changed."),
                          /* Translators: a button that writes changes to the card. */
                          transfer->notes, any ? _("_Write") : NULL,
                          any && transfer->has_fdn && !transfer->only_fdn ? _("Only _Fixed Dialling") : NULL);
}

static void plan(SbReviewDialog *dialog, Transfer *transfer)
{
    sb_connection_call(sb_review_dialog_connection(dialog), dialog, plan_job, g_rc_box_acquire(transfer),
                       transfer_unref, planned_cb, SB_CALL_OWN_ERRORS | SB_CALL_OPTIONAL_KEYS);
}

static void only_fdn_cb(SbReviewDialog *dialog, Transfer *transfer)
{
    transfer->only_fdn = TRUE;
    sb_review_dialog_show(dialog, NULL, NULL, NULL, NULL);
    plan(dialog, transfer);
}

static void accepted_cb(SbReviewDialog *dialog, Transfer *transfer)
{
    sb_review_dialog_write_plan(dialog, g_steal_pointer(&transfer->plan));
}

/* Takes `transfer`. */
static void review(SbWindow *window, Transfer *transfer)
{
    SbReviewDialog *dialog = sb_review_dialog_new(GTK_WIDGET(window), sb_window_connection(window),
                                                  transfer->copying ? _("Copy to This Card") : _("Restore"));

    sb_review_dialog_set_destructive(dialog);
    g_object_set_data_full(G_OBJECT(dialog), DATA_KEY, transfer, transfer_unref);
    g_signal_connect(dialog, "accepted", G_CALLBACK(accepted_cb), transfer);
    g_signal_connect(dialog, "alternative", G_CALLBACK(only_fdn_cb), transfer);
    plan(dialog, transfer);
}

static void restore_chosen_cb(gpointer window, const char *filename)
{
    review(window, transfer_new(filename));
}

void sb_restore_choose(SbWindow *window)
{
    sb_dialog_choose_file(GTK_WIDGET(window), _("Restore a Backup"), NULL, _("Simbook Backups"), PATTERN,
                          restore_chosen_cb);
}

/* While the user swaps the cards, or the other reader's card is opened. */
static void waiting_cb(GtkWindow *notice, SbConnection *connection)
{
    Transfer *transfer = g_object_get_data(G_OBJECT(notice), DATA_KEY);
    const SbCardInfo *card = sb_connection_card(connection);
    g_autofree char *source = sb_image_iccid(transfer->image);
    SbWindow *window = SB_WINDOW(gtk_window_get_transient_for(notice));

    if (!card || !card->surveyed || g_str_equal(card->iccid, source) ||
        !gtk_widget_get_visible(GTK_WIDGET(notice)))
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

static void source_read_cb(gpointer window, gpointer data, const GError *error)
{
    SbConnection *connection = sb_window_connection(window);

    if (error || !sb_connection_card(connection))
        return;

    const char *other = other_reader_with_card(connection);
    GtkWindow *notice = sb_dialog_wait(
        window, _("Insert the Other Card"),
        _("This card has been read. Put the other one in its place. You will see what changes before anything is written."));

    ((Transfer *)data)->copying = TRUE;
    g_object_set_data_full(G_OBJECT(notice), DATA_KEY, g_rc_box_acquire(data), transfer_unref);
    sb_connection_use_readers(connection, other);
    g_signal_connect_object(connection, "changed", G_CALLBACK(waiting_cb), notice, G_CONNECT_SWAPPED);
}

void sb_copy_start(SbWindow *window)
{
    sb_connection_call(sb_window_connection(window), window, backup_job, transfer_new(NULL), transfer_unref,
                       source_read_cb, SB_CALL_WRITES);
}
