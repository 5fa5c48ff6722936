#include "sb-dialog.h"

#include <glib/gi18n.h>

#define CALLBACK_KEY "sb-confirmed"
#define DATA_KEY "sb-confirmed-data"

static GtkWindow *window_of(GtkWidget *widget)
{
    return GTK_WINDOW(gtk_widget_get_root(widget));
}

void sb_dialog_present(gpointer dialog, GtkWidget *owner)
{
    GtkEventController *keys = gtk_shortcut_controller_new();
    int width, height, room = gtk_widget_get_width(GTK_WIDGET(window_of(owner)));

    gtk_window_get_default_size(dialog, &width, &height);
    if (room > 0 && room < width)
        gtk_window_set_default_size(dialog, room, height);

    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0), gtk_named_action_new("window.close")));
    gtk_widget_add_controller(dialog, keys);
    gtk_window_set_transient_for(dialog, window_of(owner));
    gtk_window_set_modal(dialog, TRUE);
    gtk_window_set_destroy_with_parent(dialog, TRUE);
    gtk_window_present(dialog);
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

static void set_callback(gpointer dialog, SbConfirmedFunc func, gpointer data)
{
    g_object_set_data(dialog, CALLBACK_KEY, func);
    g_object_set_data(dialog, DATA_KEY, data);
}

static void run_callback(gpointer dialog, gpointer owner, const char *text)
{
    SbConfirmedFunc func = g_object_get_data(dialog, CALLBACK_KEY);

    func(owner, text, g_object_get_data(dialog, DATA_KEY));
}

static AdwMessageDialog *message_new(GtkWidget *owner, const char *heading, const char *body,
                                     const char *way_out)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(window_of(owner), heading, body));

    adw_message_dialog_add_response(dialog, "close", way_out);
    gtk_window_set_destroy_with_parent(GTK_WINDOW(dialog), TRUE);
    return dialog;
}

void sb_dialog_tell(GtkWidget *owner, const char *heading, const char *body)
{
    gtk_window_present(GTK_WINDOW(message_new(owner, heading, body, _("_Close"))));
}

GtkWindow *sb_dialog_wait(GtkWidget *owner, const char *heading, const char *body)
{
    GtkWindow *dialog = GTK_WINDOW(message_new(owner, heading, body, _("_Cancel")));

    gtk_window_present(dialog);
    return dialog;
}

static void accepted_cb(AdwMessageDialog *dialog, const char *response, gpointer owner)
{
    GtkWidget *control = adw_message_dialog_get_extra_child(dialog);
    g_autofree char *text = NULL;

    if (control)
        g_object_get(control, "text", &text, NULL);
    run_callback(dialog, owner, text);
}

static AdwMessageDialog *question_new(GtkWidget *owner, const char *heading, const char *body,
                                      const char *verb, SbVerbStyle style, SbConfirmedFunc func,
                                      gpointer data)
{
    AdwMessageDialog *dialog = message_new(owner, heading, body, _("_Cancel"));
    gboolean destructive = style == SB_VERB_DESTRUCTIVE;

    adw_message_dialog_add_response(dialog, "accept", verb);
    adw_message_dialog_set_response_appearance(
        dialog, "accept", destructive ? ADW_RESPONSE_DESTRUCTIVE : ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, destructive ? "close" : "accept");
    set_callback(dialog, func, data);
    g_signal_connect_object(dialog, "response::accept", G_CALLBACK(accepted_cb), owner, 0);
    /* The question is about one card, whose pages go when it does. */
    g_signal_connect_object(owner, "destroy", G_CALLBACK(gtk_window_destroy), dialog, G_CONNECT_SWAPPED);
    return dialog;
}

void sb_dialog_confirm(GtkWidget *owner, const char *heading, const char *body, const char *verb,
                       SbVerbStyle style, SbConfirmedFunc func, gpointer data)
{
    gtk_window_present(GTK_WINDOW(question_new(owner, heading, body, verb, style, func, data)));
}

static void present_with(AdwMessageDialog *dialog, GtkWidget *control)
{
    adw_message_dialog_set_extra_child(dialog, control);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(control);
}

static void choice_changed_cb(AdwMessageDialog *dialog)
{
    g_autofree char *text = NULL;

    g_object_get(adw_message_dialog_get_extra_child(dialog), "text", &text, NULL);
    adw_message_dialog_set_response_enabled(dialog, "accept", *text != '\0');
}

void sb_dialog_ask_for_choice(GtkWidget *owner, const char *heading, const char *body, GtkWidget *control,
                              const char *verb, SbConfirmedFunc func, gpointer data)
{
    AdwMessageDialog *dialog = question_new(owner, heading, body, verb, SB_VERB_SUGGESTED, func, data);

    present_with(dialog, control);
    g_signal_connect_object(control, "notify::text", G_CALLBACK(choice_changed_cb), dialog,
                            G_CONNECT_SWAPPED);
    choice_changed_cb(dialog);
}

void sb_dialog_ask_text(GtkWidget *owner, const char *heading, const char *body, const char *label,
                        const char *text, const char *verb, SbConfirmedFunc func, gpointer data)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", text, "placeholder-text", label,
                                    "activates-default", TRUE, NULL);

    gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
    present_with(question_new(owner, heading, body, verb, SB_VERB_SUGGESTED, func, data), entry);
}
