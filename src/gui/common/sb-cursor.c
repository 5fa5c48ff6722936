#include "sb-cursor.h"

#include "sb-widget.h"

int sb_cursor_take(GtkWidget *form)
{
    GtkRoot *root = gtk_widget_get_root(form);
    g_autoptr(GPtrArray) fields = sb_widget_find_all(form, GTK_TYPE_TEXT);
    guint field;

    if (!root || !g_ptr_array_find(fields, gtk_root_get_focus(root), &field))
        return -1;
    gtk_root_set_focus(root, NULL);
    return (int)field;
}

void sb_cursor_put(GtkWidget *form, int field)
{
    g_autoptr(GPtrArray) fields = sb_widget_find_all(form, GTK_TYPE_TEXT);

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
