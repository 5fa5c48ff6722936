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
    GtkWidget *entry = adw_message_dialog_get_extra_child(dialog);

    run_callback(dialog, owner, entry ? gtk_editable_get_text(GTK_EDITABLE(entry)) : NULL);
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

void sb_dialog_ask_text(GtkWidget *owner, const char *heading, const char *body, const char *label,
                        const char *text, const char *verb, SbConfirmedFunc func, gpointer data)
{
    AdwMessageDialog *dialog = question_new(owner, heading, body, verb, SB_VERB_SUGGESTED, func, data);
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", text, "placeholder-text", label,
                                    "activates-default", TRUE, NULL);

    gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
    adw_message_dialog_set_extra_child(dialog, entry);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(entry);
}

const char *sb_dialog_require_path(GtkWidget *owner, GFile *file)
{
    if (g_file_peek_path(file))
        return g_file_peek_path(file);

    g_autofree char *name = g_file_get_parse_name(file);
    g_autofree char *body = g_strdup_printf(
        /* Translators: %s is the address of a file on a server or a phone. */
        _("“%s” is not in a folder on this computer, so nothing was opened or saved. Use a folder such as Documents, and copy the file with the file manager."),
        name);

    sb_dialog_tell(owner, _("Cannot Use That Place"), body);
    return NULL;
}

static void chosen_cb(GtkNativeDialog *chooser, int response, gpointer owner)
{
    if (response != GTK_RESPONSE_ACCEPT)
        return;

    g_autoptr(GFile) file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser));
    const char *path = file ? sb_dialog_require_path(owner, file) : NULL;

    if (path)
        run_callback(chooser, owner, path);
}

static void add_filter(GtkFileChooser *chooser, const char *name, const char *patterns)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    g_auto(GStrv) globs = g_strsplit(patterns, " ", -1);

    gtk_file_filter_set_name(filter, name);
    for (char **glob = globs; *glob; glob++) {
        if (g_str_has_prefix(*glob, "*."))
            gtk_file_filter_add_suffix(filter, *glob + 2);
        else
            gtk_file_filter_add_pattern(filter, *glob);
    }
    gtk_file_chooser_add_filter(chooser, filter);
}

void sb_dialog_choose_file(GtkWidget *owner, const char *title, const char *suggestion, const char *kind,
                           const char *patterns, SbConfirmedFunc func, gpointer data)
{
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        title, window_of(owner), suggestion ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
        NULL, NULL);

    if (suggestion)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), suggestion);
    add_filter(GTK_FILE_CHOOSER(chooser), kind, patterns);
    add_filter(GTK_FILE_CHOOSER(chooser), _("All Files"), "*");
    set_callback(chooser, func, data);
    g_signal_connect_object(chooser, "response", G_CALLBACK(chosen_cb), owner, 0);
    g_signal_connect_after(chooser, "response", G_CALLBACK(g_object_unref), NULL);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
