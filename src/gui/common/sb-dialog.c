#include "sb-dialog.h"

#include <glib/gi18n.h>

#define CALLBACK_KEY "sb-confirmed"
#define LEAVING_KEY "sb-leaving"
#define DATA_KEY "sb-confirmed-data"

static GtkWindow *window_of(GtkWidget *widget)
{
    return GTK_WINDOW(gtk_widget_get_root(widget));
}

gboolean sb_dialog_quit_cb(GtkWidget *dialog, GVariant *arguments, gpointer data)
{
    g_action_group_activate_action(G_ACTION_GROUP(g_application_get_default()), "quit", NULL);
    return TRUE;
}

GtkWindow *sb_dialog_base(GtkWindow *window)
{
    while (gtk_window_get_transient_for(window))
        window = gtk_window_get_transient_for(window);
    return window;
}

static gboolean help_cb(GtkWidget *dialog, GVariant *arguments, gpointer data)
{
    return gtk_widget_activate_action(GTK_WIDGET(sb_dialog_base(GTK_WINDOW(dialog))), "win.help", "s", "");
}

static void add_shortcut(GtkEventController *keys, guint key, GdkModifierType modifiers,
                         GtkShortcutAction *action)
{
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(key, modifiers), action));
}

void sb_dialog_present(gpointer dialog, GtkWidget *owner)
{
    GtkEventController *keys = gtk_shortcut_controller_new();
    int width, height, room = gtk_widget_get_width(GTK_WIDGET(window_of(owner)));

    gtk_window_get_default_size(dialog, &width, &height);
    if (room > 0 && room < width)
        gtk_window_set_default_size(dialog, room, height);

    add_shortcut(keys, GDK_KEY_Escape, 0, gtk_named_action_new("window.close"));
    add_shortcut(keys, GDK_KEY_q, GDK_CONTROL_MASK, gtk_callback_action_new(sb_dialog_quit_cb, NULL, NULL));
    add_shortcut(keys, GDK_KEY_F1, 0, gtk_callback_action_new(help_cb, NULL, NULL));
    gtk_widget_add_controller(dialog, keys);
    sb_alert_attach(dialog, window_of(owner));
    gtk_window_present(dialog);
}

void sb_dialog_outlast_dialogs(GtkWindow *dialog, GtkWindow *window)
{
    gtk_window_set_destroy_with_parent(dialog, gtk_window_get_transient_for(dialog) == window);
}

GtkWidget *sb_dialog_front(GtkWindow *window)
{
    GListModel *windows = gtk_window_get_toplevels();
    GtkWindow *front = window;

    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWindow) other = g_list_model_get_item(windows, i);

        if (gtk_window_get_transient_for(other) == front && gtk_widget_get_visible(GTK_WIDGET(other)))
            front = other;
    }
    return GTK_WIDGET(front);
}

gboolean sb_dialog_is_over(AdwApplicationWindow *window)
{
#if ADW_CHECK_VERSION(1, 5, 0)
    if (adw_application_window_get_visible_dialog(window))
        return TRUE;
#endif
    return sb_dialog_front(GTK_WINDOW(window)) != GTK_WIDGET(window);
}

gboolean sb_dialog_close_all(GtkWindow *window)
{
    while (sb_dialog_front(window) != GTK_WIDGET(window)) {
        g_autoptr(GtkWidget) front = g_object_ref(sb_dialog_front(window));

        gtk_window_close(GTK_WINDOW(front));
        if (gtk_widget_get_visible(front))
            return FALSE;
    }
    return TRUE;
}

gboolean sb_dialog_close_all_to_leave(GtkWindow *window)
{
    g_object_set_data(G_OBJECT(window), LEAVING_KEY, window);

    gboolean closed = sb_dialog_close_all(window);

    g_object_set_data(G_OBJECT(window), LEAVING_KEY, NULL);
    return closed;
}

static gboolean window_is_leaving(GtkWindow *dialog)
{
    GtkWindow *window = gtk_window_get_transient_for(dialog);

    return window && g_object_get_data(G_OBJECT(window), LEAVING_KEY);
}

void sb_dialog_put_off_closing(GtkWindow *dialog)
{
    g_object_set_data(G_OBJECT(dialog), LEAVING_KEY, GINT_TO_POINTER(window_is_leaving(dialog)));
}

void sb_dialog_give_up_closing(GtkWindow *dialog)
{
    g_object_set_data(G_OBJECT(dialog), LEAVING_KEY, NULL);
}

static void close_later_cb(gpointer data)
{
    g_autoptr(GtkWindow) window = data;

    gtk_window_close(window);
}

void sb_dialog_finish_closing(GtkWindow *dialog)
{
    GtkWindow *window = gtk_window_get_transient_for(dialog);

    /* Later, since the caller may be answering a question that belongs to that window. */
    if (window && g_object_get_data(G_OBJECT(dialog), LEAVING_KEY))
        g_idle_add_once(close_later_cb, g_object_ref(window));
    gtk_window_destroy(dialog);
}

GtkWidget *sb_dialog_tell(GtkWidget *owner, const char *heading, const char *body)
{
    GtkWidget *alert = sb_alert_new(heading, body, _("_Close"));

    sb_alert_present(alert, window_of(owner));
    return alert;
}

GtkWidget *sb_dialog_tell_failure(GtkWidget *owner, const char *body)
{
    return sb_dialog_tell(owner, _("That Did Not Work"), body);
}

static char *text_in(GtkWidget *alert)
{
    g_autoptr(GtkWidget) control = NULL;
    char *text = NULL;

    g_object_get(alert, "extra-child", &control, NULL);
    if (control)
        g_object_get(control, "text", &text, NULL);
    return text;
}

static void accepted_cb(GtkWidget *alert, const char *response, gpointer owner)
{
    g_autofree char *text = text_in(alert);
    SbConfirmedFunc func = g_object_steal_data(G_OBJECT(alert), CALLBACK_KEY);

    /* A second click can come while the question fades. */
    if (func)
        func(owner, text, g_object_steal_data(G_OBJECT(alert), DATA_KEY));
}

static GtkWidget *question_new(GtkWidget *owner, const char *heading, const char *body, const char *verb,
                               SbVerbStyle style, SbConfirmedFunc func, gpointer data,
                               GDestroyNotify free_data)
{
    GtkWidget *alert = sb_alert_new(heading, body, _("_Cancel"));

    sb_alert_add_verb(alert, verb, style);
    g_object_set_data(G_OBJECT(alert), CALLBACK_KEY, func);
    g_object_set_data_full(G_OBJECT(alert), DATA_KEY, data, free_data);
    g_signal_connect_object(alert, "response::accept", G_CALLBACK(accepted_cb), owner, 0);
    /* The question is about one card, whose pages leave the window when it goes. */
    if (!GTK_IS_WINDOW(owner))
        g_signal_connect_object(owner, "unrealize", G_CALLBACK(sb_alert_close), alert, G_CONNECT_SWAPPED);
    return alert;
}

GtkWidget *sb_dialog_confirm(GtkWidget *owner, const char *heading, const char *body, const char *verb,
                             SbVerbStyle style, SbConfirmedFunc func, gpointer data)
{
    return sb_dialog_confirm_taking(owner, heading, body, verb, style, func, data, NULL);
}

GtkWidget *sb_dialog_confirm_taking(GtkWidget *owner, const char *heading, const char *body, const char *verb,
                                    SbVerbStyle style, SbConfirmedFunc func, gpointer data,
                                    GDestroyNotify free_data)
{
    GtkWidget *alert = question_new(owner, heading, body, verb, style, func, data, free_data);

    sb_alert_present(alert, window_of(owner));
    return alert;
}

static void present_with(GtkWidget *alert, GtkWidget *owner, GtkWidget *control)
{
    g_object_set(alert, "extra-child", control, NULL);
    sb_alert_present(alert, window_of(owner));
    gtk_widget_grab_focus(control);
}

static void choice_changed_cb(GtkWidget *alert)
{
    g_autofree char *text = text_in(alert);

    sb_alert_enable_verb(alert, text && *text);
}

void sb_dialog_ask_for_choice(GtkWidget *owner, const char *heading, const char *body, GtkWidget *control,
                              const char *verb, SbConfirmedFunc func, gpointer data)
{
    GtkWidget *alert = question_new(owner, heading, body, verb, SB_VERB_SUGGESTED, func, data, NULL);

    present_with(alert, owner, control);
    g_signal_connect_object(control, "notify::text", G_CALLBACK(choice_changed_cb), alert, G_CONNECT_SWAPPED);
    choice_changed_cb(alert);
}

void sb_dialog_ask_text(GtkWidget *owner, const char *heading, const char *body, const char *label,
                        const char *text, const char *verb, SbConfirmedFunc func, gpointer data)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", text, "placeholder-text", label,
                                    "activates-default", TRUE, NULL);

    gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
    present_with(question_new(owner, heading, body, verb, SB_VERB_SUGGESTED, func, data, NULL), owner, entry);
}
