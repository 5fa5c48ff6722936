#include "sb-restore-flow.h"

#include "sb-dialog.h"
#include "sb-follower.h"
#include "sb-image-format.h"
#include "sb-restore-form.h"
#include "sb-review-dialog.h"

#include <glib/gi18n.h>

#define TRANSFER_KEY "sb-transfer"

/* Shared by the dialog and the calls made for it, of which one runs at a time. */
typedef struct {
    char *filename; /* NULL for a copy */
    SbReport *holes;
    SbRestore restore;
    SbRestoreOffer offer;
    SbRestoreForm *form;
    SbPreview preview;

    /* The main thread's alone. */
    char *source; /* the identity of the card that is copied; NULL once no card can be taken for it */
    gboolean source_has_iccid;
    char *target_reader; /* of a copy between two readers; or NULL */
    char *form_card;     /* the identity of the card that the form was made for */
    gboolean waiting;    /* for a card */
} Transfer;

static void transfer_clear(gpointer data)
{
    Transfer *transfer = data;

    g_free(transfer->filename);
    g_free(transfer->source);
    g_free(transfer->target_reader);
    g_free(transfer->form_card);
    sb_report_free(transfer->holes);
    g_clear_pointer(&transfer->restore.backup, sb_image_free);
    sb_preview_clear(&transfer->preview);
}

static void transfer_unref(gpointer transfer)
{
    g_rc_box_release_full(transfer, transfer_clear);
}

/* Holes in lists that are not wanted are no loss. */
static void report_holes(const Transfer *transfer, SbReport *report)
{
    for (guint i = 0; i < sb_report_length(transfer->holes); i++) {
        const SbReportItem *item = sb_report_item(transfer->holes, i);

        if (!item->list || !(transfer->restore.unwanted_lists & 1U << sb_list_id(item->list)))
            sb_report_add(report, item);
    }
}

static gboolean plan_job(SbJob *job, gpointer data, GError **error)
{
    Transfer *transfer = data;

    transfer->restore.reveal = sb_session_is_revealed(job->session);
    report_holes(transfer, job->report);
    if (!sb_restore_plan(job->draft, &transfer->restore, job->report, error))
        return FALSE;
    /* The form has said whether this is another card. */
    for (guint i = sb_report_length(job->report); i-- > 0;)
        if (sb_report_item(job->report, i)->event == SB_EVENT_OTHER_CARD)
            g_ptr_array_remove_index(job->report->items, i);
    return sb_preview_propose(job, transfer->filename ? _("Restored the backup") : _("Copied the card"),
                              &transfer->preview, error);
}

static void planned_cb(SbReviewDialog *dialog, Transfer *transfer, const GError *error)
{
    SbReviewWords words = {.alternative = _("_Back")};

    if (transfer->waiting)
        return;
    if (error) {
        words.text = error->message;
        sb_review_dialog_show(dialog, &words);
        return;
    }

    gboolean whole = sb_report_shortfall(transfer->preview.proposal.report) == 0;

    words.text = whole ? _("Make these changes to the card?")
                       : _("Not everything will arrive. Make these changes all the same?");
    words.verb = whole ? _("_Write") : _("_Write What Fits");
    sb_review_dialog_offer_plan(dialog, &transfer->preview, &words);
}

static void preview_cb(SbReviewDialog *dialog, Transfer *transfer)
{
    sb_restore_form_read(transfer->form, &transfer->restore);
    gtk_widget_hide(GTK_WIDGET(transfer->form));
    sb_review_dialog_wait(dialog);
    sb_connection_call(sb_review_dialog_connection(dialog), dialog, plan_job, g_rc_box_acquire(transfer),
                       transfer_unref, planned_cb, SB_CALL_OWN_ERRORS | SB_CALL_OPTIONAL_KEYS);
}

static void form_changed_cb(SbReviewDialog *dialog, SbRestoreForm *form)
{
    sb_review_dialog_enable_verb(dialog, sb_restore_form_read(form, &(SbRestore){0}));
}

static void ask(SbReviewDialog *dialog, Transfer *transfer)
{
    const char *text = _("This backup was made of this card.");

    if (!transfer->offer.same_card)
        text = transfer->filename ? _("This backup may be of another card than the one in use.") : NULL;
    sb_review_dialog_set_plan(dialog, NULL);
    sb_review_dialog_set_items(dialog, NULL);
    gtk_widget_show(GTK_WIDGET(transfer->form));
    sb_review_dialog_show(
        dialog, &(SbReviewWords){.heading = _("What should be taken?"), .text = text, .verb = _("_Preview")});
    form_changed_cb(dialog, transfer->form);
}

static gboolean offer_job(SbJob *job, gpointer data, GError **error)
{
    Transfer *transfer = data;

    if (!transfer->restore.backup)
        transfer->restore.backup = sb_image_load(transfer->filename, error);
    if (!transfer->restore.backup)
        return FALSE;
    transfer->offer = sb_restore_offer_find(transfer->restore.backup, job->image);
    return TRUE;
}

static void offered_cb(SbReviewDialog *dialog, Transfer *transfer, const GError *error)
{
    const SbCardInfo *card = sb_connection_card(sb_review_dialog_connection(dialog));

    if (transfer->waiting)
        return;
    if (error) {
        sb_review_dialog_tell(dialog, error->message);
        return;
    }
    /* The choices were made for one card, and Replace must not carry over to another. */
    if (!sb_card_info_is(card, transfer->form_card) || !*card->iccid) {
        transfer->form = sb_restore_form_new(&transfer->offer);
        sb_take_string(&transfer->form_card, sb_card_info_identity(card));
        sb_review_dialog_set_form(dialog, GTK_WIDGET(transfer->form));
        g_signal_connect_object(transfer->form, "changed", G_CALLBACK(form_changed_cb), dialog,
                                G_CONNECT_SWAPPED);
    }
    ask(dialog, transfer);
}

static void card_cb(SbReviewDialog *dialog)
{
    Transfer *transfer = g_object_get_data(G_OBJECT(dialog), TRANSFER_KEY);
    SbConnection *connection = sb_review_dialog_connection(dialog);
    const SbCardInfo *card = sb_connection_card(connection);

    if (!transfer->waiting || !card || !card->surveyed || sb_card_info_is(card, transfer->source))
        return;
    transfer->waiting = FALSE;
    sb_review_dialog_wait(dialog);
    sb_connection_call(connection, dialog, offer_job, g_rc_box_acquire(transfer), transfer_unref, offered_cb,
                       SB_CALL_OWN_ERRORS);
}

static void wait_for_card(SbReviewDialog *dialog, Transfer *transfer)
{
    SbReviewWords words = {
        .heading = _("Insert the Other Card"),
        .text = _("The first card has been read. You will see what changes before anything is written.")};

    if (transfer->filename)
        words = (SbReviewWords){.heading = _("Insert a SIM"), .text = _("Nothing has been restored yet.")};
    transfer->waiting = TRUE;
    if (transfer->form)
        gtk_widget_hide(GTK_WIDGET(transfer->form));
    sb_review_dialog_set_plan(dialog, NULL);
    sb_review_dialog_set_items(dialog, NULL);
    sb_review_dialog_show(dialog, &words);
}

static void card_changed_cb(SbReviewDialog *dialog)
{
    Transfer *transfer = g_object_get_data(G_OBJECT(dialog), TRANSFER_KEY);

    /* A card with no ICCID is known from the next only by its having left. */
    if (!transfer->source_has_iccid)
        g_clear_pointer(&transfer->source, g_free);
    wait_for_card(dialog, transfer);
}

/* While the target is out, the window would go back to the source, and ask for a PIN that is not the one that
 * the user has in mind. */
static void readers_cb(SbReviewDialog *dialog)
{
    Transfer *transfer = g_object_get_data(G_OBJECT(dialog), TRANSFER_KEY);
    SbConnection *connection = sb_review_dialog_connection(dialog);

    if (transfer->target_reader && g_strcmp0(sb_connection_reader(connection), transfer->target_reader) != 0)
        sb_connection_use_readers(connection, transfer->target_reader);
}

static gboolean close_request_cb(SbReviewDialog *dialog, Transfer *transfer)
{
    SbConnection *connection = sb_review_dialog_connection(dialog);

    if (transfer->target_reader && !sb_connection_card(connection))
        sb_connection_use_readers(connection, NULL);
    return FALSE;
}

/* Takes `transfer`. */
static SbReviewDialog *start(GtkWidget *window, SbConnection *connection, const char *title,
                             Transfer *transfer)
{
    SbReviewDialog *dialog = sb_review_dialog_new(window, connection, title);

    g_object_set_data_full(G_OBJECT(dialog), TRANSFER_KEY, transfer, transfer_unref);
    sb_review_dialog_outlast_card(dialog);
    g_signal_connect(dialog, "accepted", G_CALLBACK(preview_cb), transfer);
    g_signal_connect(dialog, "alternative", G_CALLBACK(ask), transfer);
    g_signal_connect(dialog, "close-request", G_CALLBACK(close_request_cb), transfer);
    g_signal_connect_object(connection, "card-changed", G_CALLBACK(card_changed_cb), dialog,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "notify::card", G_CALLBACK(card_cb), dialog, G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "notify::readers", G_CALLBACK(readers_cb), dialog, G_CONNECT_SWAPPED);
    wait_for_card(dialog, transfer);
    return dialog;
}

void sb_restore_flow_from_file(GtkWidget *window, SbConnection *connection, const char *filename)
{
    Transfer *transfer = g_rc_box_new0(Transfer);

    transfer->filename = g_strdup(filename);
    transfer->holes = sb_report_new();
    card_cb(start(window, connection, _("Restore"), transfer));
}

static char *other_reader_with_card(SbConnection *connection)
{
    GPtrArray *readers = sb_connection_readers(connection);

    for (guint i = 0; readers && i < readers->len; i++) {
        const SbReader *reader = readers->pdata[i];

        if (reader->state == SB_READER_CARD && sb_port_name_kind(reader->name) == SB_PORT_NONE &&
            !g_str_equal(reader->label, sb_connection_card(connection)->origin))
            return g_strdup(reader->name);
    }
    return NULL;
}

/* Whether it has a card shows only by trying. If not, the window goes on to the next card in another
 * reader. */
static const char *other_serial_reader(SbConnection *connection)
{
    const char *port = sb_connection_port(connection);

    if (sb_port_name_kind(port) != SB_PORT_SERIAL || g_strcmp0(port, sb_connection_reader(connection)) == 0)
        return NULL;
    return port;
}

/* Takes `transfer`. The backup or the demo card stays open where it is. */
static void copy_in_other_window(GtkWidget *window, SbFollower other, Transfer *transfer)
{
    if (sb_dialog_is_over(ADW_APPLICATION_WINDOW(other.window))) {
        sb_dialog_tell(
            window, _("Nothing Was Copied"),
            _("Another window of Simbook has the card reader, and is waiting for you. Finish there, and try again."));
        transfer_unref(transfer);
        return;
    }
    gtk_window_present(other.window);
    card_cb(start(GTK_WIDGET(other.window), other.connection, _("Copy to This Card"), transfer));
}

void sb_restore_flow_from_card(GtkWidget *window, SbConnection *connection, SbImage *image, SbReport *holes)
{
    const SbCardInfo *card = sb_connection_card(connection);
    SbFollower other = sb_follower_find_other(connection);
    Transfer *transfer = g_rc_box_new0(Transfer);

    transfer->restore.backup = image;
    transfer->holes = holes;
    if (other.window) {
        copy_in_other_window(window, other, transfer);
        return;
    }
    transfer->source = sb_card_info_identity(card);
    transfer->source_has_iccid = *card->iccid != '\0';
    transfer->target_reader = other_reader_with_card(connection);
    start(window, connection, _("Copy to This Card"), transfer);
    sb_connection_use_readers(connection, transfer->target_reader ? transfer->target_reader
                                                                  : other_serial_reader(connection));
}
