#include "sb-widget.h"

#define FOCUS_KEY "sb-focus"

GtkWidget *sb_widget_new_icon_button(const char *icon, const char *label)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", label, "valign",
                                     GTK_ALIGN_CENTER, NULL);

    gtk_widget_add_css_class(button, "flat");
    sb_widget_set_label(button, label);
    return button;
}

void sb_widget_show_avatar(AdwAvatar *avatar, const char *name)
{
    adw_avatar_set_text(avatar, name);
    adw_avatar_set_show_initials(avatar, g_unichar_isalpha(g_utf8_get_char(name)));
}

void sb_widget_show_text(GtkLabel *label, const char *text)
{
    gtk_label_set_text(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text && *text);
}

void sb_widget_set_css_class(gpointer widget, const char *name, gboolean on)
{
    if (on)
        gtk_widget_add_css_class(widget, name);
    else
        gtk_widget_remove_css_class(widget, name);
}

static void lend_focus(GtkWidget *widget, GtkRoot *root)
{
    GtkWidget *focus = gtk_root_get_focus(root);

    if (!focus || !gtk_widget_is_ancestor(focus, widget))
        return;
    g_object_set_data_full(G_OBJECT(widget), FOCUS_KEY, g_object_ref(focus), g_object_unref);
    /* A text field that turns insensitive does not learn that it has lost the focus, and GTK warns of
     * that. */
    gtk_root_set_focus(root, NULL);
}

void sb_widget_set_busy(gpointer widget, gboolean busy)
{
    GtkRoot *root = gtk_widget_get_root(widget);
    g_autoptr(GtkWidget) focus = busy ? NULL : g_object_steal_data(widget, FOCUS_KEY);

    if (busy && root)
        lend_focus(widget, root);
    gtk_widget_set_sensitive(widget, !busy);
    if (!focus || !root || !gtk_widget_is_ancestor(focus, widget) || gtk_root_get_focus(root))
        return;
    if (GTK_IS_TEXT(focus))
        gtk_text_grab_focus_without_selecting(GTK_TEXT(focus));
    else
        gtk_widget_grab_focus(focus);
}

void sb_widget_set_label(gpointer widget, const char *label)
{
    gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
}

GPtrArray *sb_widget_find_all(GtkWidget *top, GType type)
{
    g_autoptr(GPtrArray) pending = g_ptr_array_new();
    GPtrArray *found = g_ptr_array_new();

    g_ptr_array_add(pending, top);
    for (guint i = 0; i < pending->len; i++) {
        GtkWidget *widget = pending->pdata[i];

        if (G_TYPE_CHECK_INSTANCE_TYPE(widget, type))
            g_ptr_array_add(found, widget);
        for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
             child = gtk_widget_get_next_sibling(child))
            g_ptr_array_add(pending, child);
    }
    return found;
}

void sb_widget_clear_list(GtkListBox *box)
{
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(box, 0));)
        gtk_list_box_remove(box, GTK_WIDGET(row));
}

void sb_widget_clear_box(GtkBox *box)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(box)));)
        gtk_box_remove(box, child);
}

void sb_widget_show_verb(GtkWidget *button, const char *label)
{
    g_object_set(button, "use-underline", TRUE, "label", label ? label : "", "visible", label != NULL, NULL);
    g_object_set(gtk_button_get_child(GTK_BUTTON(button)), "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                 "justify", GTK_JUSTIFY_CENTER, NULL);
}

void sb_widget_show_room(GtkLevelBar *bar, guint used, guint total)
{
    g_object_set(bar, "max-value", (double)total, "value", (double)used, NULL);
    /* Unlike a battery's, this bar is bad news when it is full. */
    gtk_level_bar_remove_offset_value(bar, GTK_LEVEL_BAR_OFFSET_LOW);
    gtk_level_bar_remove_offset_value(bar, GTK_LEVEL_BAR_OFFSET_HIGH);
    gtk_level_bar_remove_offset_value(bar, GTK_LEVEL_BAR_OFFSET_FULL);
    sb_widget_set_css_class(bar, "used-up", used == total);
}

GtkWidget *sb_widget_new_sidebar_heading(const char *text)
{
    const char *const styles[] = {"sidebar-group", "caption-heading", "dim-label", NULL};

    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                        "css-classes", styles, NULL);
}
