/* How the window tells what is going on: toasts, the progress of a write, and asking for keys. */
#include "sb-window-private.h"

#include "sb-dialogs.h"
#include "sb-key-dialog.h"
#include "sb-widgets.h"

#include <glib/gi18n.h>

/* Also how long a write must last for its progress to be shown. */
#define PROGRESS_MS 250
#define REMARKS_MAX 6

GtkWidget *sb_window_front(SbWindow *self)
{
    GListModel *windows = gtk_window_get_toplevels();
    GtkWindow *front = GTK_WINDOW(self);

    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);

        if (gtk_window_get_transient_for(window) == front && gtk_widget_get_visible(GTK_WIDGET(window)))
            front = window;
    }
    return GTK_WIDGET(front);
}

static AdwToast *toast_new(const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);

    return g_object_new(ADW_TYPE_TOAST, "title", markup, "priority", ADW_TOAST_PRIORITY_HIGH, NULL);
}

void sb_window_tell(gpointer widget, const char *text)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(widget));

    while (window && !SB_IS_WINDOW(window))
        window = gtk_window_get_transient_for(window);
    if (window)
        adw_toast_overlay_add_toast(SB_WINDOW(window)->toasts, toast_new(text));
}

/* Only the latest change can be undone from a toast. */
static void dismiss_undo(SbWindow *self)
{
    AdwToast *toast = self->undo_toast;

    g_clear_weak_pointer(&self->undo_toast);
    if (toast)
        adw_toast_dismiss(toast);
}

static void undo_dismissed_cb(SbWindow *self, AdwToast *toast)
{
    if (toast == self->undo_toast)
        g_clear_weak_pointer(&self->undo_toast);
}

static void written_cb(SbWindow *self, const char *title, gboolean undone)
{
    /* Translators: %s says what had been done, such as: Added “Taxi” */
    g_autofree char *text = undone ? g_strdup_printf(_("Undone: %s"), title) : g_strdup(title);
    SbSessionFlags flags = sb_connection_flags(self->connection);
    AdwToast *toast = toast_new(text);

    dismiss_undo(self);
    if (undone ? flags.can_redo : flags.can_undo)
        g_object_set(toast, "button-label", undone ? _("_Redo") : _("_Undo"), "action-name",
                     undone ? "win.redo" : "win.undo", NULL);
    g_set_weak_pointer(&self->undo_toast, toast);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(undo_dismissed_cb), self, G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(self->toasts, toast);
}

static void failed_cb(SbWindow *self, const char *message)
{
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    AdwToast *toast = toast_new(valid);

    /* The user must see this, so the window does not close over it. */
    self->closing = FALSE;
    g_object_set(toast, "button-label", _("_Details"), "action-name", "win.details", "action-target",
                 g_variant_new_string(valid), "timeout", 10, NULL);
    adw_toast_overlay_add_toast(self->toasts, toast);
}

/* What a write has passed over or saved aside is too much for a toast, and too important. */
static void remarked_cb(SbWindow *self, const GPtrArray *remarks)
{
    g_autofree char *text = sb_remarks_join(remarks, REMARKS_MAX);

    self->closing = FALSE;
    sb_dialog_tell(sb_window_front(self), _("Please Note"), text);
}

static gboolean progress_cb(gpointer data)
{
    SbWindow *self = data;
    double progress = sb_connection_progress(self->connection);

    gtk_progress_bar_set_text(self->progress, progress < 0 ? _("Reading the card")
                                                           : _("Writing. Leave the card in the reader."));
    if (progress < 0)
        gtk_progress_bar_pulse(self->progress);
    else
        gtk_progress_bar_set_fraction(self->progress, progress);
    gtk_revealer_set_reveal_child(self->progress_bar, TRUE);
    return G_SOURCE_CONTINUE;
}

static void changed_cb(SbWindow *self)
{
    if (!sb_connection_is_writing(self->connection)) {
        g_clear_handle_id(&self->progress_source, g_source_remove);
        gtk_revealer_set_reveal_child(self->progress_bar, FALSE);
    } else if (!self->progress_source) {
        self->progress_source = g_timeout_add(PROGRESS_MS, progress_cb, self);
    }
}

static void key_finished_cb(SbWindow *self, SbKeyOutcome outcome, SbKeyDialog *dialog)
{
    g_clear_weak_pointer(&self->key_dialog);
    if (outcome == SB_KEY_DISMISSED)
        sb_connection_update_request(self->connection, sb_key_dialog_request(dialog));
    sb_connection_resume(self->connection, outcome);
}

void sb_window_ask_for_key(SbWindow *self)
{
    gboolean optional;
    SbKeyRequest request = sb_connection_request(self->connection, &optional);

    if (self->key_dialog)
        return;

    GtkWidget *front = sb_window_front(self);

    g_set_weak_pointer(&self->key_dialog,
                       GTK_WINDOW(sb_key_dialog_new(self->connection, &request, optional)));
    g_signal_connect_object(self->key_dialog, "finished", G_CALLBACK(key_finished_cb), self,
                            G_CONNECT_SWAPPED);
    sb_dialog_present(self->key_dialog, front);
    /* Calls wait for its answer, so it must not vanish with a dialog that closes beneath it. */
    gtk_window_set_destroy_with_parent(self->key_dialog, front == GTK_WIDGET(self));
}

void sb_window_watch_feedback(SbWindow *self)
{
    g_signal_connect_swapped(self->connection, "changed", G_CALLBACK(changed_cb), self);
    g_signal_connect_swapped(self->connection, "card-changed", G_CALLBACK(dismiss_undo), self);
    g_signal_connect_swapped(self->connection, "written", G_CALLBACK(written_cb), self);
    g_signal_connect_swapped(self->connection, "remarked", G_CALLBACK(remarked_cb), self);
    g_signal_connect_swapped(self->connection, "stopped", G_CALLBACK(sb_window_tell), self);
    g_signal_connect_swapped(self->connection, "failed", G_CALLBACK(failed_cb), self);
    g_signal_connect_swapped(self->connection, "key-needed", G_CALLBACK(sb_window_ask_for_key), self);
}
