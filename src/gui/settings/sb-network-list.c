#include "sb-network-list.h"

#include "sb-form-row.h"
#include "sb-strings.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbNetworkList {
    GtkBox parent;
    GtkListBox *rows;
    GtkEditable *typed;
    GtkWidget *add;
    GPtrArray *networks;
    char *text;
};

G_DEFINE_FINAL_TYPE(SbNetworkList, sb_network_list, GTK_TYPE_BOX)

/* With a hyphen in the place of a space, as in "234-15". */
static char *typed_network(SbNetworkList *self)
{
    return g_strdelimit(g_strstrip(g_strdup(gtk_editable_get_text(self->typed))), " ", '-');
}

static void changed_cb(SbNetworkList *self)
{
    g_autofree char *typed = typed_network(self);
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < self->networks->len; i++)
        g_string_append_printf(text, "%s%s", i ? "," : "", (const char *)self->networks->pdata[i]);
    if (*typed && !sb_strings_have(self->networks, typed))
        g_string_append_printf(text, "%s%s", text->len ? "," : "", typed);
    g_free(self->text);
    self->text = g_string_free(text, FALSE);
    gtk_widget_set_sensitive(self->add,
                             g_regex_match_simple("^[0-9D]{3}-[0-9D]{2,3}$", typed, G_REGEX_CASELESS, 0));
    g_signal_emit_by_name(self, "changed");
}

static void remove_cb(GtkListBoxRow *row)
{
    SbNetworkList *self = SB_NETWORK_LIST(gtk_widget_get_ancestor(GTK_WIDGET(row), SB_TYPE_NETWORK_LIST));

    gtk_widget_grab_focus(GTK_WIDGET(self->typed));
    g_ptr_array_remove_index(self->networks, gtk_list_box_row_get_index(row));
    gtk_list_box_remove(self->rows, GTK_WIDGET(row));
    changed_cb(self);
}

static void append(SbNetworkList *self, const char *network)
{
    g_auto(GStrv) codes = g_strsplit(network, "-", 2);
    g_autofree char *parts =
        /* Translators: the two parts of a network's code, such as 234 and 15. */
        codes[0] && codes[1] ? g_strdup_printf(_("Country %s, network %s"), codes[0], codes[1]) : NULL;
    /* Translators: a button's name. %s is a network's code. */
    g_autofree char *name = g_strdup_printf(_("Remove %s"), network);
    GtkWidget *row = sb_form_row_new(network, parts);
    GtkWidget *button = sb_widget_new_icon_button("list-remove-symbolic", name);

    g_signal_connect_swapped(button, "clicked", G_CALLBACK(remove_cb), row);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), button);
    gtk_list_box_insert(self->rows, row, (int)self->networks->len);
    g_ptr_array_add(self->networks, g_strdup(network));
}

static void add_cb(SbNetworkList *self)
{
    g_autofree char *typed = typed_network(self);

    if (!gtk_widget_get_sensitive(self->add))
        return;
    if (!sb_strings_have(self->networks, typed))
        append(self, typed);
    gtk_widget_grab_focus(GTK_WIDGET(self->typed));
    gtk_editable_set_text(self->typed, "");
}

const char *sb_network_list_text(SbNetworkList *self)
{
    return self->text;
}

void sb_network_list_set_text(SbNetworkList *self, const char *text)
{
    g_auto(GStrv) networks = g_strsplit(text, ",", -1);

    if (g_str_equal(text, self->text))
        return;
    for (; self->networks->len > 0; g_ptr_array_remove_index(self->networks, 0))
        gtk_list_box_remove(self->rows, GTK_WIDGET(gtk_list_box_get_row_at_index(self->rows, 0)));
    for (char **network = networks; *network; network++)
        append(self, g_strstrip(*network));
    gtk_editable_set_text(self->typed, "");
    changed_cb(self);
}

static void sb_network_list_finalize(GObject *object)
{
    g_ptr_array_unref(SB_NETWORK_LIST(object)->networks);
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
    gtk_widget_class_bind_template_callback(widget_class, changed_cb);
    gtk_widget_class_bind_template_callback(widget_class, add_cb);
}

static void sb_network_list_init(SbNetworkList *self)
{
    self->networks = g_ptr_array_new_with_free_func(g_free);
    self->text = g_strdup("");
    gtk_widget_init_template(GTK_WIDGET(self));
    sb_form_row_keep_ltr(GTK_WIDGET(self->typed));
}
