#include "sb-heading-buttons.h"

#include "sb-widget.h"

#include <glib/gi18n.h>

typedef struct {
    SbPage *page;
    SbListId list;
    GMenuModel *menu;
    SbTakeUpListFunc take_up;
} Heading;

static void add_cb(const Heading *heading)
{
    heading->take_up(heading->page, heading->list);
    g_action_group_activate_action(G_ACTION_GROUP(sb_page_actions(heading->page)), "add", NULL);
}

static void popup_cb(GtkMenuButton *button, gpointer data)
{
    const Heading *heading = data;

    heading->take_up(heading->page, heading->list);
    if (!gtk_menu_button_get_menu_model(button))
        gtk_menu_button_set_menu_model(button, heading->menu);
}

static GtkWidget *new_add_button(const Heading *heading)
{
    /* Translators: the name of a button. %s is a list, such as Own Numbers. */
    g_autofree char *name = g_strdup_printf(_("Add to “%s”"), sb_list_title(heading->list));
    GtkWidget *button = sb_widget_new_icon_button("list-add-symbolic", name);
    Heading *copy = g_memdup2(heading, sizeof *heading);

    gtk_widget_set_visible(button, !sb_list_info(heading->list)->calls);
    g_object_bind_property(sb_page_connection(heading->page), "read-only", button, "sensitive",
                           G_BINDING_SYNC_CREATE | G_BINDING_INVERT_BOOLEAN);
    g_object_set_data_full(G_OBJECT(button), "sb-heading", copy, g_free);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(add_cb), copy);
    return button;
}

static GtkWidget *new_menu_button(const Heading *heading)
{
    /* Translators: the name of a button. %s is a list, such as Own Numbers. */
    g_autofree char *name = g_strdup_printf(_("Menu of “%s”"), sb_list_title(heading->list));
    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic", "has-frame",
                                     FALSE, "valign", GTK_ALIGN_CENTER, "tooltip-text", name, NULL);

    sb_widget_set_label(button, name);
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), popup_cb,
                                          g_memdup2(heading, sizeof *heading), g_free);
    return button;
}

void sb_heading_buttons_append(GtkBox *row, SbPage *page, SbListId list, GMenuModel *menu,
                               SbTakeUpListFunc take_up)
{
    Heading heading = {.page = page, .list = list, .menu = menu, .take_up = take_up};

    gtk_box_append(row, new_add_button(&heading));
    gtk_box_append(row, new_menu_button(&heading));
}
