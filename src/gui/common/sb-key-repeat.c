#include "sb-key-repeat.h"

/* Longer than any keyboard's delay. The release may go to a dialog, and so never be seen here. */
#define HELD_US G_USEC_PER_SEC

typedef struct {
    guint key;
    gint64 last_press; /* 0 once it is released */
} Held;

static gboolean pressed_cb(GtkEventController *keys, guint key, guint code, GdkModifierType state, Held *held)
{
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(gtk_event_controller_get_widget(keys)));
    gint64 now = g_get_monotonic_time();

    if (key != held->key || GTK_IS_EDITABLE(focus))
        return GDK_EVENT_PROPAGATE;

    gboolean repeated = held->last_press && now - held->last_press < HELD_US;

    held->last_press = now;
    return repeated;
}

static void released_cb(GtkEventController *keys, guint key, guint code, GdkModifierType state, Held *held)
{
    if (key == held->key)
        held->last_press = 0;
}

void sb_key_repeat_ignore(GtkWidget *widget, guint key)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    Held *held = g_new0(Held, 1);

    held->key = key;
    g_object_set_data_full(G_OBJECT(keys), "sb-held", held, g_free);
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect(keys, "key-pressed", G_CALLBACK(pressed_cb), held);
    g_signal_connect(keys, "key-released", G_CALLBACK(released_cb), held);
    gtk_widget_add_controller(widget, keys);
}
