#include "sb-sidebar.h"

#include "sb-caption.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbSidebar {
    AdwBin parent;
    GtkLabel *provider, *iccid, *origin;
    GtkListBox *list;
    GtkWidget *leave;
    GtkMenuButton *readers;
    GMenu *reader_menu;
};

G_DEFINE_FINAL_TYPE(SbSidebar, sb_sidebar, ADW_TYPE_BIN)

static void readers_cb(SbSidebar *self, GParamSpec *spec, SbConnection *connection)
{
    GPtrArray *readers = sb_connection_readers(connection);

    g_menu_remove_all(self->reader_menu);
    for (guint i = 0; readers && i < readers->len; i++) {
        const SbReader *reader = readers->pdata[i];
        g_autofree char *name = sb_caption_without_mnemonic(reader->label);
        g_autoptr(GString) label = g_string_new(name);

        if (reader->state != SB_READER_CARD)
            g_string_append_printf(label, " — %s", sb_reader_state_describe(reader->state));

        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);

        g_menu_item_set_action_and_target_value(item, "win.use-reader",
                                                g_variant_new_bytestring(reader->name));
        g_menu_append_item(self->reader_menu, item);
    }
}

static const char *name_of(const SbCardInfo *card)
{
    if (!card)
        return _("No Card");
    if (card->profile)
        return card->profile;
    if (*card->provider)
        return card->provider;
    /* Translators: a noun: the file that is open in place of a card. */
    return card->kind == SB_SESSION_FILE ? _("Backup") : _("SIM Card");
}

static void card_cb(SbSidebar *self, GParamSpec *spec, SbConnection *connection)
{
    const SbCardInfo *card = sb_connection_card(connection);

    gtk_label_set_text(self->provider, name_of(card));
    sb_widget_show_text(self->iccid, card ? card->iccid : NULL);
    sb_widget_show_text(self->origin, card ? card->origin : NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->readers), !card || card->kind == SB_SESSION_READER);
    gtk_widget_set_visible(self->leave, card && card->kind != SB_SESSION_READER);
    for (guint i = 0; sb_page_info_at(i); i++) {
        GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->list, (int)i);

        gtk_widget_set_visible(GTK_WIDGET(row), sb_page_info_is_offered(sb_page_info_at(i), card));
    }
}

void sb_sidebar_follow(SbSidebar *self, SbConnection *connection)
{
    g_signal_connect_object(connection, "notify::card", G_CALLBACK(card_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "notify::readers", G_CALLBACK(readers_cb), self, G_CONNECT_SWAPPED);
    g_object_bind_property(connection, "writing", self->leave, "sensitive", G_BINDING_INVERT_BOOLEAN);
    card_cb(self, NULL, connection);
    readers_cb(self, NULL, connection);
}

/* Not by the list's own selection, which would follow the focus. */
void sb_sidebar_select(SbSidebar *self, const SbPageInfo *current)
{
    for (guint i = 0; sb_page_info_at(i); i++) {
        GtkWidget *row = GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, (int)i));
        gboolean selected = sb_page_info_at(i) == current;

        if (selected)
            gtk_widget_set_state_flags(row, GTK_STATE_FLAG_SELECTED, /* clear */ FALSE);
        else
            gtk_widget_unset_state_flags(row, GTK_STATE_FLAG_SELECTED);
        gtk_accessible_update_state(GTK_ACCESSIBLE(row), GTK_ACCESSIBLE_STATE_SELECTED, selected, -1);
    }
}

void sb_sidebar_mark_unsaved(SbSidebar *self, guint index, gboolean unsaved)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->list, (int)index);

    gtk_widget_set_visible(gtk_widget_get_last_child(gtk_list_box_row_get_child(row)), unsaved);
}

static const char *group_of(GtkListBoxRow *row)
{
    return sb_page_info_at(gtk_list_box_row_get_index(row))->group;
}

static void header_cb(GtkListBoxRow *row, GtkListBoxRow *before, gpointer data)
{
    if (before && g_str_equal(group_of(before), group_of(row)))
        gtk_list_box_row_set_header(row, NULL);
    else if (!gtk_list_box_row_get_header(row))
        gtk_list_box_row_set_header(row, sb_widget_new_sidebar_heading(_(group_of(row))));
}

static void row_activated_cb(SbSidebar *self, GtkListBoxRow *row)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.show-page", "s",
                               sb_page_info_at(gtk_list_box_row_get_index(row))->id);
}

static void sb_sidebar_class_init(SbSidebarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("window/sidebar.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, provider);
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, iccid);
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, origin);
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, list);
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, leave);
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, readers);
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, reader_menu);
    gtk_widget_class_bind_template_callback(widget_class, row_activated_cb);
}

static GtkWidget *mark_new(void)
{
    GtkWidget *mark =
        g_object_new(GTK_TYPE_IMAGE, "icon-name", "document-edit-symbolic", "hexpand", TRUE, "halign",
                     GTK_ALIGN_END, "tooltip-text", _("Not yet applied"), "visible", FALSE, NULL);

    gtk_widget_add_css_class(mark, "accent");
    sb_widget_set_label(mark, _("Not yet applied"));
    return mark;
}

static void sb_sidebar_init(SbSidebar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (guint i = 0; sb_page_info_at(i); i++) {
        const SbPageInfo *info = sb_page_info_at(i);
        GtkBox *box = g_object_new(GTK_TYPE_BOX, "spacing", 12, "margin-start", 6, "margin-end", 6, NULL);
        GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);

        gtk_box_append(box, g_object_new(GTK_TYPE_IMAGE, "icon-name", info->icon, "accessible-role",
                                         GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
        gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", _(info->title), "ellipsize",
                                         PANGO_ELLIPSIZE_END, NULL));
        gtk_box_append(box, mark_new());
        sb_widget_set_label(row, _(info->title));
        gtk_list_box_append(self->list, row);
    }
    gtk_list_box_set_header_func(self->list, header_cb, NULL, NULL);
}
