#include "sb-group-menu.h"

#include "sb-caption.h"
#include "sb-strings.h"

#include <glib/gi18n.h>

struct SbGroupMenu {
    GMenu *section;
    GSimpleAction *action;
    char *chosen;
    char *shown; /* what the menu was made from; NULL while it is empty */
};

static void choose_cb(GSimpleAction *action, GVariant *value, SbGroupMenu *self)
{
    const char *group = g_variant_get_string(value, NULL);

    sb_take_string(&self->chosen, *group ? g_strdup(group) : NULL);
    g_simple_action_set_state(action, value);
}

SbGroupMenu *sb_group_menu_new(GMenu *section, GActionMap *actions)
{
    SbGroupMenu *self = g_new0(SbGroupMenu, 1);

    self->section = section;
    self->action = g_simple_action_new_stateful("group", G_VARIANT_TYPE_STRING, g_variant_new_string(""));
    g_signal_connect(self->action, "change-state", G_CALLBACK(choose_cb), self);
    g_action_map_add_action(actions, G_ACTION(self->action));
    return self;
}

void sb_group_menu_free(SbGroupMenu *self)
{
    g_signal_handlers_disconnect_by_data(self->action, self);
    g_object_unref(self->action);
    g_free(self->chosen);
    g_free(self->shown);
    g_free(self);
}

static void append_group(GMenu *menu, const char *label, const char *group)
{
    g_autofree char *escaped = sb_caption_without_mnemonic(label);
    g_autoptr(GMenuItem) item = g_menu_item_new(escaped, NULL);

    g_menu_item_set_action_and_target(item, "page.group", "s", group);
    g_menu_append_item(menu, item);
}

static void append_submenu(GMenu *section, const GPtrArray *groups)
{
    g_autoptr(GMenu) submenu = g_menu_new();
    g_autoptr(GMenu) choices = g_menu_new();
    g_autoptr(GMenu) managing = g_menu_new();

    append_group(choices, _("All Contacts"), "");
    for (guint i = 0; i < groups->len; i++)
        append_group(choices, groups->pdata[i], groups->pdata[i]);
    g_menu_append(managing, _("_Manage Groups…"), "page.groups");
    g_menu_append_section(submenu, NULL, G_MENU_MODEL(choices));
    g_menu_append_section(submenu, NULL, G_MENU_MODEL(managing));
    g_menu_append_submenu(section, _("_Groups"), G_MENU_MODEL(submenu));
}

void sb_group_menu_update(SbGroupMenu *self, const SbEntryStore *store)
{
    g_autoptr(GString) all = g_string_new(NULL);

    for (guint i = 0; i < store->groups->len; i++)
        g_string_append_printf(all, "%s\n", (const char *)store->groups->pdata[i]);

    const char *wanted = store->shape.groups > 0 ? all->str : NULL;

    if (g_strcmp0(wanted, self->shown) == 0)
        return;
    sb_take_string(&self->shown, g_strdup(wanted));
    g_menu_remove_all(self->section);
    if (wanted)
        append_submenu(self->section, store->groups);
    if (self->chosen && !sb_strings_have(store->groups, self->chosen))
        g_action_change_state(G_ACTION(self->action), g_variant_new_string(""));
}

const char *sb_group_menu_chosen(const SbGroupMenu *self)
{
    return self->chosen;
}
