#include "sb-row-input.h"

typedef struct {
    GtkWidget *view;
    SbGestureFunc func;
    gpointer data;
} Watch;

/* NULL on a button or a switch, which takes its own clicks. */
static GtkWidget *row_at(const Watch *watch, double x, double y)
{
    GtkWidget *widget = gtk_widget_pick(watch->view, x, y, GTK_PICK_DEFAULT);

    for (; widget && !GTK_IS_BUTTON(widget) && !GTK_IS_SWITCH(widget); widget = gtk_widget_get_parent(widget))
        if (gtk_widget_get_parent(widget) == watch->view)
            return widget;
    return NULL;
}

static SbGesture gesture_for(GdkModifierType state, int presses)
{
    if (state & GDK_SHIFT_MASK)
        return SB_GESTURE_EXTEND;
    if (state & GDK_CONTROL_MASK)
        return SB_GESTURE_ADD;
    return presses == 2 ? SB_GESTURE_OPEN : SB_GESTURE_CHOOSE;
}

static void point(const Watch *watch, GtkGesture *source, double x, double y, SbGesture gesture)
{
    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(source));
    GdkSurface *surface = gtk_native_get_surface(gtk_widget_get_native(watch->view));
    GtkWidget *row = row_at(watch, x, y);

    /* The clicks in a row's menu pass through the view too. */
    if (!row || (event && gdk_event_get_surface(event) != surface))
        return;
    gtk_gesture_set_state(source, GTK_EVENT_SEQUENCE_CLAIMED);
    gtk_widget_grab_focus(row);
    watch->func(watch->data, row, gesture,
                &(GdkRectangle){.x = (int)x, .y = (int)y, .width = 1, .height = 1});
}

static void released_cb(GtkGesture *click, int presses, double x, double y, Watch *watch)
{
    GdkModifierType state = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(click));

    point(watch, click, x, y, gesture_for(state, presses));
}

static void secondary_cb(GtkGesture *click, int presses, double x, double y, Watch *watch)
{
    point(watch, click, x, y, SB_GESTURE_MENU);
}

static void long_press_cb(GtkGesture *press, double x, double y, Watch *watch)
{
    point(watch, press, x, y, SB_GESTURE_MENU);
}

static gboolean key_cb(GtkEventController *keys, guint key, guint code, GdkModifierType state, Watch *watch)
{
    GtkWidget *row = gtk_widget_get_focus_child(watch->view);
    gboolean menu = key == GDK_KEY_Menu || (key == GDK_KEY_F10 && state & GDK_SHIFT_MASK);
    GdkRectangle place;

    if (!row || !gtk_widget_is_focus(row) || (!menu && key != GDK_KEY_space))
        return GDK_EVENT_PROPAGATE;
    gtk_widget_get_allocation(row, &place);
    watch->func(watch->data, row, menu ? SB_GESTURE_MENU : gesture_for(state, 1), &place);
    return GDK_EVENT_STOP;
}

static void add(Watch *watch, gpointer controller, const char *signal, GCallback callback)
{
    gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
    g_signal_connect(controller, signal, callback, watch);
    gtk_widget_add_controller(watch->view, controller);
}

void sb_row_input_watch(GtkListView *view, SbGestureFunc func, gpointer data)
{
    Watch *watch = g_new(Watch, 1);

    *watch = (Watch){.view = GTK_WIDGET(view), .func = func, .data = data};
    g_object_set_data_full(G_OBJECT(view), "sb-row-input", watch, g_free);
    add(watch, gtk_gesture_click_new(), "released", G_CALLBACK(released_cb));
    add(watch, g_object_new(GTK_TYPE_GESTURE_CLICK, "button", GDK_BUTTON_SECONDARY, NULL), "released",
        G_CALLBACK(secondary_cb));
    add(watch, g_object_new(GTK_TYPE_GESTURE_LONG_PRESS, "touch-only", TRUE, NULL), "pressed",
        G_CALLBACK(long_press_cb));
    add(watch, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(key_cb));
}
