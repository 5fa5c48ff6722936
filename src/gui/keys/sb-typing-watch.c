#include "sb-typing-watch.h"

#include "sb-dialog.h"

#define TYPING_PAUSE_US ((gint64)3 * G_USEC_PER_SEC)
/* For so long after a window has come or gone, the focus may be on its way from one to another. */
#define HANDOVER_US G_USEC_PER_SEC

struct SbTypingWatch {
    GtkWindow *window;
    GtkEventController *keys;
    gint64 typing_until, handover_until;
    gboolean has_been_active; /* until then, the user is waiting for the window to open */
};

static gboolean key_pressed_cb(SbTypingWatch *self, guint key, guint code, GdkModifierType modifiers)
{
    if (g_unichar_isgraph(gdk_keyval_to_unicode(key)) && !(modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
        self->typing_until = g_get_monotonic_time() + TYPING_PAUSE_US;
    return GDK_EVENT_PROPAGATE;
}

static void active_cb(SbTypingWatch *self)
{
    self->has_been_active |= gtk_window_is_active(self->window);
}

static void windows_changed_cb(SbTypingWatch *self)
{
    self->handover_until = g_get_monotonic_time() + HANDOVER_US;
}

/* Borrowed; NULL if none of the application's windows is active. */
static GtkWindow *find_active(void)
{
    GListModel *windows = gtk_window_get_toplevels();

    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);

        if (gtk_window_is_active(window))
            return window;
    }
    return NULL;
}

/* The window's own fields have gone with the last card when the next one comes. */
static gboolean is_in_field_of_other(SbTypingWatch *self, GtkWindow *window)
{
    return window && window != self->window && GTK_IS_EDITABLE(gtk_window_get_focus(window));
}

gboolean sb_typing_watch_would_interrupt(SbTypingWatch *self, SbKeyKind kind)
{
    GtkWindow *active = find_active();
    gint64 now = g_get_monotonic_time();
    gboolean is_here = active && sb_dialog_base(active) == self->window;
    gboolean is_elsewhere = self->has_been_active && !is_here;

    /* These follow something that the user has done here, which often closes a dialog. */
    if (kind != SB_KEY_PIN && kind != SB_KEY_PUK)
        return is_elsewhere && now >= self->handover_until;
    /* The PIN is wanted when a card comes, which may be at any time. */
    if (is_elsewhere || now < self->typing_until)
        return TRUE;
    return is_in_field_of_other(self, active) ||
           is_in_field_of_other(self, GTK_WINDOW(sb_dialog_front(self->window)));
}

SbTypingWatch *sb_typing_watch_new(GtkWindow *window)
{
    SbTypingWatch *self = g_new(SbTypingWatch, 1);

    *self = (SbTypingWatch){.window = window, .keys = gtk_event_controller_key_new()};
    gtk_event_controller_set_propagation_phase(self->keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(self->keys, "key-pressed", G_CALLBACK(key_pressed_cb), self);
    gtk_widget_add_controller(GTK_WIDGET(window), self->keys);
    g_signal_connect_swapped(window, "notify::is-active", G_CALLBACK(active_cb), self);
    g_signal_connect_swapped(gtk_window_get_toplevels(), "items-changed", G_CALLBACK(windows_changed_cb),
                             self);
    return self;
}

void sb_typing_watch_free(SbTypingWatch *self)
{
    g_signal_handlers_disconnect_by_data(gtk_window_get_toplevels(), self);
    g_signal_handlers_disconnect_by_data(self->window, self);
    gtk_widget_remove_controller(GTK_WIDGET(self->window), self->keys);
    g_free(self);
}
