#include "sb-feedback.h"

#include "sb-caption.h"
#include "sb-dialog.h"
#include "sb-first-write-flow.h"
#include "sb-key-dialog.h"
#include "sb-review-dialog.h"
#include "sb-typing-watch.h"

#include <glib/gi18n.h>

/* Also how long a write must last for its progress to be shown. */
#define PROGRESS_MS 250
#define UNDO_SECONDS 10
#define REMARKS_MAX 4

struct SbFeedback {
    SbConnection *connection;
    SbFeedbackParts parts;
    AdwToast *undo_toast;  /* weak */
    GtkWindow *key_dialog; /* weak */
    GtkWidget *failure;    /* weak */
    SbTypingWatch *typing;
    gboolean left_locked; /* by the user, so the next dialog for this card is one that was asked for */
    guint progress_source;
};

/* Its title wraps, where that of libadwaita would be cut short. */
static AdwToast *toast_new(const char *text)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign",
                     0.0, "max-width-chars", 60, "margin-top", 3, "margin-bottom", 3, "css-classes",
                     (const char *[]){"heading", NULL}, NULL);

    return g_object_new(ADW_TYPE_TOAST, "custom-title", label, "priority", ADW_TOAST_PRIORITY_HIGH, NULL);
}

static void told_cb(SbFeedback *self, const char *text)
{
    adw_toast_overlay_add_toast(self->parts.toasts, toast_new(text));
}

/* The toast may outlast this, so it is let go of together with its handler. */
static void forget_undo(SbFeedback *self)
{
    if (self->undo_toast)
        g_signal_handlers_disconnect_by_data(self->undo_toast, self);
    g_clear_weak_pointer(&self->undo_toast);
}

/* Only the latest change can be undone from a toast. */
static void dismiss_undo(SbFeedback *self)
{
    AdwToast *toast = self->undo_toast;

    forget_undo(self);
    if (toast)
        adw_toast_dismiss(toast);
}

static void forget_key_dialog(SbFeedback *self)
{
    if (self->key_dialog)
        g_signal_handlers_disconnect_by_data(self->key_dialog, self);
    g_clear_weak_pointer(&self->key_dialog);
}

static void written_cb(SbFeedback *self, const char *title, gboolean undone)
{
    /* Translators: %s says what had been done, such as: Added “Taxi” */
    g_autofree char *text = undone ? g_strdup_printf(_("Undone: %s"), title) : g_strdup(title);
    SbSessionFlags flags = sb_connection_flags(self->connection);
    AdwToast *toast = toast_new(text);

    dismiss_undo(self);
    adw_toast_set_timeout(toast, UNDO_SECONDS);
    if (undone && flags.can_redo)
        g_object_set(toast, "button-label", _("_Redo"), "action-name", "win.redo", NULL);
    else if (!undone && flags.can_undo)
        g_object_set(toast, "button-label", _("_Undo"), "action-name", "win.undo", NULL);
    g_set_weak_pointer(&self->undo_toast, toast);
    g_signal_connect_swapped(toast, "dismissed", G_CALLBACK(forget_undo), self);
    adw_toast_overlay_add_toast(self->parts.toasts, toast);
}

/* Failures that come together share one dialog. */
static void failed_cb(SbFeedback *self, const char *message)
{
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    g_autofree char *shown = NULL;

    if (!self->failure || !gtk_widget_get_mapped(self->failure)) {
        GtkWidget *alert = sb_dialog_tell_failure(sb_dialog_front(self->parts.window), valid);

        g_set_weak_pointer(&self->failure, alert);
        return;
    }
    g_object_get(self->failure, "body", &shown, NULL);
    if (strstr(shown, valid))
        return;

    g_autofree char *both = g_strjoin("\n\n", shown, valid, NULL);

    g_object_set(self->failure, "body", both, NULL);
}

/* What a write has passed over or saved aside is too much for a toast, and too important. */
static void remarked_cb(SbFeedback *self, const GPtrArray *remarks)
{
    GtkWidget *front = sb_dialog_front(self->parts.window);

    if (remarks->len <= REMARKS_MAX) {
        g_autofree char *text = sb_caption_remarks(remarks, REMARKS_MAX);

        sb_dialog_tell(front, _("Please Note"), text);
        return;
    }

    SbReviewDialog *dialog = sb_review_dialog_new(front, self->connection, _("Please Note"));
    g_autoptr(GListStore) rows = g_list_store_new(SB_TYPE_ITEM);

    for (guint i = 0; i < remarks->len; i++) {
        g_autoptr(SbItem) row = sb_item_new_text(SB_ITEM_REMARK, remarks->pdata[i], SB_TONE_PLAIN);

        g_list_store_append(rows, row);
    }
    sb_review_dialog_outlast_card(dialog);
    sb_review_dialog_set_items(dialog, G_LIST_MODEL(rows));
    sb_review_dialog_tell(dialog, NULL);
}

static gboolean progress_cb(gpointer data)
{
    SbFeedback *self = data;
    double progress = sb_connection_progress(self->connection);

    gtk_progress_bar_set_text(self->parts.progress, progress < 0
                                                        ? _("Reading the card")
                                                        : _("Writing. Leave the card in the reader."));
    if (progress < 0)
        gtk_progress_bar_pulse(self->parts.progress);
    else
        gtk_progress_bar_set_fraction(self->parts.progress, progress);
    gtk_revealer_set_reveal_child(self->parts.progress_bar, TRUE);
    return G_SOURCE_CONTINUE;
}

static void writing_cb(SbFeedback *self)
{
    if (!sb_connection_is_writing(self->connection)) {
        g_clear_handle_id(&self->progress_source, g_source_remove);
        gtk_revealer_set_reveal_child(self->parts.progress_bar, FALSE);
    } else if (!self->progress_source) {
        self->progress_source = g_timeout_add(PROGRESS_MS, progress_cb, self);
    }
}

static void key_finished_cb(SbFeedback *self, SbKeyOutcome outcome, SbKeyDialog *dialog)
{
    forget_key_dialog(self);
    if (outcome == SB_KEY_DISMISSED)
        sb_connection_update_request(self->connection, sb_key_dialog_request(dialog));
    sb_connection_resume(self->connection, outcome);
    self->left_locked = sb_connection_state(self->connection) == SB_STATE_LOCKED;
}

static void card_changed_cb(SbFeedback *self)
{
    self->left_locked = FALSE;
    dismiss_undo(self);
}

static void key_needed_cb(SbFeedback *self)
{
    if (self->key_dialog)
        return;

    GtkWidget *front = sb_dialog_front(self->parts.window);
    const SbKeyRequest *request = sb_connection_request(self->connection);
    gboolean interrupts =
        !self->left_locked && sb_typing_watch_would_interrupt(self->typing, request->key.kind);
    SbKeyDialog *dialog = sb_key_dialog_new(self->connection, request);

    if (sb_connection_key_is_optional(self->connection))
        sb_key_dialog_offer_skip(dialog);
    g_set_weak_pointer(&self->key_dialog, GTK_WINDOW(dialog));
    g_signal_connect_swapped(dialog, "finished", G_CALLBACK(key_finished_cb), self);
    sb_dialog_present(self->key_dialog, front);
    sb_dialog_outlast_dialogs(self->key_dialog, self->parts.window);
    if (interrupts)
        sb_key_dialog_expect_stray_keys(dialog);
}

static void consent_needed_cb(SbFeedback *self)
{
    sb_first_write_flow_start(self->parts.window, self->connection);
}

SbFeedback *sb_feedback_new(SbConnection *connection, const SbFeedbackParts *parts)
{
    SbFeedback *self = g_new0(SbFeedback, 1);

    self->connection = connection;
    self->parts = *parts;
    self->typing = sb_typing_watch_new(parts->window);
    g_signal_connect_swapped(connection, "notify::writing", G_CALLBACK(writing_cb), self);
    g_signal_connect_swapped(connection, "card-changed", G_CALLBACK(card_changed_cb), self);
    g_signal_connect_swapped(connection, "written", G_CALLBACK(written_cb), self);
    g_signal_connect_swapped(connection, "remarked", G_CALLBACK(remarked_cb), self);
    g_signal_connect_swapped(connection, "told", G_CALLBACK(told_cb), self);
    g_signal_connect_swapped(connection, "failed", G_CALLBACK(failed_cb), self);
    g_signal_connect_swapped(connection, "key-needed", G_CALLBACK(key_needed_cb), self);
    g_signal_connect_swapped(connection, "consent-needed", G_CALLBACK(consent_needed_cb), self);
    return self;
}

void sb_feedback_free(SbFeedback *self)
{
    g_signal_handlers_disconnect_by_data(self->connection, self);
    sb_typing_watch_free(self->typing);
    g_clear_handle_id(&self->progress_source, g_source_remove);
    forget_undo(self);
    forget_key_dialog(self);
    g_clear_weak_pointer(&self->failure);
    g_free(self);
}
