#include "sb-network-row.h"

#include "sb-form-row.h"
#include "sb-network-names.h"
#include "sb-networks.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbNetworkRow {
    AdwActionRow parent;
    GtkMenuButton *menu_button;
    GtkWidget *remove;
    GSimpleActionGroup *actions; /* with a switch for each technology, by its name */
    SbNetworksKind kind;
    char *entry;
};

G_DEFINE_FINAL_TYPE(SbNetworkRow, sb_network_row, ADW_TYPE_ACTION_ROW)

static gboolean has_technology(const char *entry, const char *name)
{
    g_auto(GStrv) words = g_strsplit_set(entry, ":+", -1);

    return g_strv_contains((const char *const *)words, name);
}

static char *describe_network(const char *network)
{
    g_autofree char *names = sb_network_names_describe(network);
    g_auto(GStrv) codes = g_strsplit(network, "-", 2);

    if (*names || g_strv_length(codes) < 2)
        return g_steal_pointer(&names);
    /* Translators: the two parts of a network's code, such as 234 and 15. */
    return g_strdup_printf(_("Country %s, network %s"), codes[0], codes[1]);
}

/* Sets the switches too. */
static char *show_technologies(SbNetworkRow *self)
{
    GString *text = g_string_new(NULL);

    for (const SbTechnology *technology = sb_networks_technologies(); technology->name; technology++) {
        gboolean on = has_technology(self->entry, technology->name);
        GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self->actions), technology->name);

        g_simple_action_set_state(G_SIMPLE_ACTION(action), g_variant_new_boolean(on));
        if (on)
            g_string_append_printf(text, "%s%s", text->len ? ", " : "", technology->generation);
    }
    if (text->len == 0)
        /* Translators: an entry of a list of networks that names none of 2G, 3G, 4G and 5G. */
        g_string_append(text, _("No technology named"));
    return g_string_free(text, FALSE);
}

void sb_network_row_set_entry(SbNetworkRow *self, const char *entry)
{
    sb_take_string(&self->entry, g_strdup(entry));

    g_autofree char *network = sb_networks_code_of(self->entry);
    g_autofree char *title = g_markup_escape_text(network, -1);
    g_autofree char *names = describe_network(network);
    g_autofree char *technologies =
        self->kind == SB_NETWORKS_WITH_TECHNOLOGIES ? show_technologies(self) : NULL;
    g_autofree char *subtitle = g_strjoin("\n", names, technologies, NULL);
    /* Translators: a button's name. %s is a network's code. */
    g_autofree char *remove = g_strdup_printf(_("Remove %s"), network);
    /* Translators: a button's name. %s is a network's code. */
    g_autofree char *menu = g_strdup_printf(_("Options for %s"), network);

    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(self), title);
    sb_form_row_set_subtitle(GTK_WIDGET(self), subtitle);
    gtk_widget_set_tooltip_text(self->remove, remove);
    sb_widget_set_label(self->remove, remove);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->menu_button), menu);
    sb_widget_set_label(self->menu_button, menu);
}

const char *sb_network_row_entry(SbNetworkRow *self)
{
    return self->entry;
}

void sb_network_row_focus_menu(SbNetworkRow *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->menu_button));
}

static void technology_cb(GSimpleAction *action, GVariant *value, SbNetworkRow *self)
{
    g_autofree char *network = sb_networks_code_of(self->entry);
    g_autoptr(GString) names = g_string_new(NULL);

    for (const SbTechnology *technology = sb_networks_technologies(); technology->name; technology++) {
        gboolean switched = g_str_equal(technology->name, g_action_get_name(G_ACTION(action)));

        if (switched ? g_variant_get_boolean(value) : has_technology(self->entry, technology->name))
            g_string_append_printf(names, "%s%s", names->len ? "+" : "", technology->name);
    }

    g_autofree char *entry =
        g_strjoin(":", network, names->len ? names->str : SB_NETWORKS_NO_TECHNOLOGY, NULL);

    sb_network_row_set_entry(self, entry);
    g_signal_emit_by_name(self, "changed");
}

static void move_cb(GSimpleAction *action, GVariant *places, gpointer self)
{
    g_signal_emit_by_name(self, "move", g_variant_get_int32(places));
}

static void remove_cb(SbNetworkRow *self)
{
    g_signal_emit_by_name(self, "remove");
}

/* A list may have dozens of rows, so a menu is made when it is first opened. */
static void create_menu_cb(GtkMenuButton *button, gpointer data)
{
    SbNetworkRow *self = data;
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GMenu) moves = g_menu_new();
    g_autoptr(GMenu) switches = g_menu_new();

    if (gtk_menu_button_get_menu_model(button))
        return;
    g_menu_append(moves, _("Move _Up"), "row.move(-1)");
    g_menu_append(moves, _("Move _Down"), "row.move(1)");
    /* Further than any list is long. */
    g_menu_append(moves, _("Move to the _Top"), "row.move(-65535)");
    g_menu_append_section(menu, NULL, G_MENU_MODEL(moves));
    for (const SbTechnology *technology = sb_networks_technologies(); technology->name; technology++) {
        g_autofree char *action = g_strconcat("row.", technology->name, NULL);

        g_menu_append(switches, technology->generation, action);
    }
    if (self->kind == SB_NETWORKS_WITH_TECHNOLOGIES)
        g_menu_append_section(menu, NULL, G_MENU_MODEL(switches));
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

SbNetworkRow *sb_network_row_new(const char *entry, SbNetworksKind kind)
{
    SbNetworkRow *self = g_object_new(SB_TYPE_NETWORK_ROW, NULL);

    self->kind = kind;
    gtk_widget_set_visible(GTK_WIDGET(self->menu_button), kind != SB_NETWORKS_UNORDERED);
    sb_network_row_set_entry(self, entry);
    return self;
}

static void sb_network_row_finalize(GObject *object)
{
    g_object_unref(SB_NETWORK_ROW(object)->actions);
    g_free(SB_NETWORK_ROW(object)->entry);
    G_OBJECT_CLASS(sb_network_row_parent_class)->finalize(object);
}

static void sb_network_row_class_init(SbNetworkRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_network_row_finalize;
    g_signal_new("changed", SB_TYPE_NETWORK_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("remove", SB_TYPE_NETWORK_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("move", SB_TYPE_NETWORK_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_INT);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("settings/network-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbNetworkRow, menu_button);
    gtk_widget_class_bind_template_child(widget_class, SbNetworkRow, remove);
    gtk_widget_class_bind_template_callback(widget_class, remove_cb);
}

static void sb_network_row_init(SbNetworkRow *self)
{
    static const GActionEntry actions[] = {{"move", move_cb, .parameter_type = "i"}};

    gtk_widget_init_template(GTK_WIDGET(self));
    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), actions, G_N_ELEMENTS(actions), self);
    for (const SbTechnology *technology = sb_networks_technologies(); technology->name; technology++) {
        g_autoptr(GSimpleAction) action =
            g_simple_action_new_stateful(technology->name, NULL, g_variant_new_boolean(FALSE));

        g_signal_connect(action, "change-state", G_CALLBACK(technology_cb), self);
        g_action_map_add_action(G_ACTION_MAP(self->actions), G_ACTION(action));
    }
    gtk_widget_insert_action_group(GTK_WIDGET(self), "row", G_ACTION_GROUP(self->actions));
    gtk_menu_button_set_create_popup_func(self->menu_button, create_menu_cb, self, NULL);
}
