#include "sb-cursor.h"

/* Level by level, which gives the same order for the same rows. */
static GPtrArray *find_fields(GtkWidget *form)
{
    g_autoptr(GPtrArray) pending = g_ptr_array_new();
    GPtrArray *fields = g_ptr_array_new();

    g_ptr_array_add(pending, form);
    for (guint i = 0; i < pending->len; i++) {
        GtkWidget *widget = pending->pdata[i];

        if (GTK_IS_TEXT(widget))
            g_ptr_array_add(fields, widget);
        for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
             child = gtk_widget_get_next_sibling(child))
            g_ptr_array_add(pending, child);
    }
    return fields;
}

int sb_cursor_take(GtkWidget *form)
{
    GtkRoot *root = gtk_widget_get_root(form);
    g_autoptr(GPtrArray) fields = find_fields(form);
    guint field;

    if (!root || !g_ptr_array_find(fields, gtk_root_get_focus(root), &field))
        return -1;
    gtk_root_set_focus(root, NULL);
    return (int)field;
}

void sb_cursor_put(GtkWidget *form, int field)
{
    g_autoptr(GPtrArray) fields = find_fields(form);

    if (field < 0 || (guint)field >= fields->len)
        return;

    /* A new row has no place yet, so scrolling to it would go to the top. */
    GtkViewport *viewport = GTK_VIEWPORT(gtk_widget_get_ancestor(form, GTK_TYPE_VIEWPORT));
    gboolean scrolls = gtk_viewport_get_scroll_to_focus(viewport);

    gtk_viewport_set_scroll_to_focus(viewport, FALSE);
    gtk_text_grab_focus_without_selecting(fields->pdata[field]);
    gtk_viewport_set_scroll_to_focus(viewport, scrolls);
    gtk_editable_set_position(fields->pdata[field], -1);
}
