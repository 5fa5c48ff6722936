#include "sb-network-list.h"

#include "sb-form-row.h"
#include "sb-networks.h"
#include "sb-pool.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbNetworkList {
    GtkBox parent;
    GtkListBox *rows;
    GtkEditable *typed;
    GtkWidget *add, *foot, *clear;
    GtkLabel *used;
    SbNetworksKind kind;
    int count; /* of its SbNetworkRows, which come first */
    guint room;
    char *text;
};

G_DEFINE_FINAL_TYPE(SbNetworkList, sb_network_list, GTK_TYPE_BOX)

static SbNetworkRow *row_at(SbNetworkList *self, int index)
{
    return SB_NETWORK_ROW(gtk_list_box_get_row_at_index(self->rows, index));
}

/* With a hyphen in the place of a space, as in "234-15". */
static char *typed_network(SbNetworkList *self)
{
    return g_strdelimit(g_strstrip(g_strdup(gtk_editable_get_text(self->typed))), " ", '-');
}

static gboolean is_listed(SbNetworkList *self, const char *network)
{
    for (int i = 0; i < self->count; i++) {
        g_autofree char *code = sb_networks_code_of(sb_network_row_entry(row_at(self, i)));

        if (g_str_equal(code, network))
            return TRUE;
    }
    return FALSE;
}

static void changed_cb(SbNetworkList *self)
{
    g_autofree char *typed = typed_network(self);
    g_autofree char *used = sb_pool_describe((SbPool){.used = self->count, .total = self->room});
    gboolean well_formed = g_regex_match_simple("^[0-9D]{3}-[0-9D]{2,3}$", typed, G_REGEX_CASELESS, 0);
    gboolean listed = is_listed(self, typed);
    GString *text = g_string_new(NULL);

    for (int i = 0; i < self->count; i++)
        g_string_append_printf(text, "%s%s", i ? "," : "", sb_network_row_entry(row_at(self, i)));
    if (*typed && !listed)
        g_string_append_printf(text, "%s%s", text->len ? "," : "", typed);
    sb_take_string(&self->text, g_string_free(text, FALSE));
    gtk_widget_set_sensitive(self->add, well_formed && !listed);
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(self->typed),
                                  listed ? _("It Is on the List Already")
                                         : _("Add a Network, Such as 310-260"));
    gtk_widget_set_sensitive(self->clear, self->count > 0);
    gtk_label_set_text(self->used, used);
    g_signal_emit_by_name(self, "changed");
}

static void remove_cb(SbNetworkList *self, SbNetworkRow *row)
{
    /* The next row takes the focus, so that a long list does not jump to its end. */
    GtkListBoxRow *next =
        gtk_list_box_get_row_at_index(self->rows, gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(row)) + 1);

    gtk_widget_grab_focus(GTK_WIDGET(next));
    gtk_list_box_remove(self->rows, GTK_WIDGET(row));
    self->count--;
    changed_cb(self);
}

/* The entries move, and the rows stay, since the menu that asked for it belongs to one of them. */
static void move_cb(SbNetworkList *self, int places, SbNetworkRow *row)
{
    int from = gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(row));
    int to = CLAMP(from + places, 0, self->count - 1), step = to < from ? -1 : 1;
    g_autofree char *entry = g_strdup(sb_network_row_entry(row));

    for (int i = from; i != to; i += step)
        sb_network_row_set_entry(row_at(self, i), sb_network_row_entry(row_at(self, i + step)));
    sb_network_row_set_entry(row_at(self, to), entry);
    sb_network_row_focus_menu(row_at(self, to));
    changed_cb(self);
}

static void append(SbNetworkList *self, const char *entry)
{
    SbNetworkRow *row = sb_network_row_new(entry, self->kind);

    g_signal_connect_swapped(row, "changed", G_CALLBACK(changed_cb), self);
    g_signal_connect_swapped(row, "remove", G_CALLBACK(remove_cb), self);
    g_signal_connect_swapped(row, "move", G_CALLBACK(move_cb), self);
    gtk_list_box_insert(self->rows, GTK_WIDGET(row), self->count++);
}

static void add_cb(SbNetworkList *self)
{
    g_autofree char *typed = typed_network(self);
    g_autoptr(GString) entry = g_string_new(typed);
    const SbTechnology *all = sb_networks_technologies();

    if (!gtk_widget_get_sensitive(self->add))
        return;
    for (gsize i = 0; self->kind == SB_NETWORKS_WITH_TECHNOLOGIES && all[i].name; i++)
        g_string_append_printf(entry, "%c%s", i ? '+' : ':', all[i].name);
    append(self, entry->str);
    gtk_widget_grab_focus(GTK_WIDGET(self->typed));
    gtk_editable_set_text(self->typed, "");
}

static void fill(SbNetworkList *self, const char *text)
{
    g_auto(GStrv) entries = g_strsplit(text, ",", -1);

    for (; self->count > 0; self->count--)
        gtk_list_box_remove(self->rows, GTK_WIDGET(row_at(self, 0)));
    for (char **entry = entries; *entry; entry++)
        append(self, g_strstrip(*entry));
    gtk_editable_set_text(self->typed, "");
    changed_cb(self);
}

static void clear_cb(SbNetworkList *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->typed));
    fill(self, "");
}

const char *sb_network_list_text(SbNetworkList *self)
{
    return self->text;
}

void sb_network_list_set_text(SbNetworkList *self, const char *text)
{
    if (!g_str_equal(text, self->text))
        fill(self, text);
}

GtkWidget *sb_network_list_new(SbNetworksKind kind, guint room)
{
    SbNetworkList *self = g_object_new(SB_TYPE_NETWORK_LIST, NULL);

    self->kind = kind;
    self->room = room;
    gtk_widget_set_visible(self->foot, room > 0);
    changed_cb(self);
    return GTK_WIDGET(self);
}

static void sb_network_list_finalize(GObject *object)
{
    g_free(SB_NETWORK_LIST(object)->text);
    G_OBJECT_CLASS(sb_network_list_parent_class)->finalize(object);
}

static void sb_network_list_class_init(SbNetworkListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_network_list_finalize;
    g_signal_new("changed", SB_TYPE_NETWORK_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("settings/network-list.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbNetworkList, rows);
    gtk_widget_class_bind_template_child(widget_class, SbNetworkList, typed);
    gtk_widget_class_bind_template_child(widget_class, SbNetworkList, add);
    gtk_widget_class_bind_template_child(widget_class, SbNetworkList, foot);
    gtk_widget_class_bind_template_child(widget_class, SbNetworkList, clear);
    gtk_widget_class_bind_template_child(widget_class, SbNetworkList, used);
    gtk_widget_class_bind_template_callback(widget_class, changed_cb);
    gtk_widget_class_bind_template_callback(widget_class, add_cb);
    gtk_widget_class_bind_template_callback(widget_class, clear_cb);
}

static void sb_network_list_init(SbNetworkList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    sb_form_row_keep_ltr(GTK_WIDGET(self->typed));
}
