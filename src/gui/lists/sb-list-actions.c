/* What can be done on a list page. */
#include "sb-list-page-private.h"

#include "sb-dialogs.h"
#include "sb-edit.h"
#include "sb-editor.h"
#include "sb-groups-dialog.h"
#include "sb-picker.h"
#include "sb-preferences.h"
#include "sb-switch-panel.h"
#include "sb-widgets.h"

#include <glib/gi18n.h>

static void write_edit(SbListPage *self, SbEdit *edit)
{
    sb_connection_call(sb_page_connection(self), self, sb_edit_write, edit, (GDestroyNotify)sb_edit_free,
                       NULL, SB_CALL_WRITES);
}

/* The ticked entries; outside the selection mode, the one that has the focus. */
static GPtrArray *chosen_items(SbListPage *self)
{
    GPtrArray *items = sb_item_view_ticked(self->view);

    if (!self->selecting && sb_item_view_focused(self->view))
        g_ptr_array_add(items, sb_item_view_focused(self->view));
    return items;
}

static SbEdit *edit_chosen(SbListPage *self, SbEditKind kind)
{
    g_autoptr(GPtrArray) items = chosen_items(self);
    SbEdit *edit = items->len > 0 ? sb_edit_new(kind, self->store->list) : NULL;

    for (guint i = 0; i < items->len; i++)
        g_array_append_val(edit->slots, SB_ITEM(items->pdata[i])->entry->slot);
    sb_list_page_set_selecting(self, FALSE);
    return edit;
}

void sb_list_page_open_item(SbListPage *self, SbItem *item)
{
    SbConnection *connection = sb_page_connection(self);

    if (!sb_list_info(self->store->list)->calls)
        sb_editor_open(GTK_WIDGET(self), connection, self->store->list, item->entry->slot, NULL);
    else if (sb_connection_card(connection)->lists & 1U << SB_LIST_CONTACTS)
        sb_editor_open(GTK_WIDGET(self), connection, SB_LIST_CONTACTS, 0, item->entry);
}

static void add_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListPage *self = data;

    sb_editor_open(GTK_WIDGET(self), sb_page_connection(self), self->store->list, 0, NULL);
}

static void pick_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_picker_open(data, sb_page_connection(data), SB_LIST_PAGE(data)->store->list);
}

static void turn_off_fdn_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_switch_turn(sb_page_connection(data), SB_LIST_FDN, FALSE);
}

static void delete_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbEdit *edit = edit_chosen(data, SB_EDIT_DELETE);

    if (edit)
        write_edit(data, edit);
}

static void clear_confirmed_cb(gpointer owner, const char *text)
{
    write_edit(owner, sb_edit_new(SB_EDIT_CLEAR, SB_LIST_PAGE(owner)->store->list));
}

static void clear_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListPage *self = data;
    g_autofree char *heading =
        g_strdup_printf(_("Delete every entry of “%s”?"), sb_list_title(self->store->list));

    sb_dialog_confirm(GTK_WIDGET(self), heading,
                      sb_preferences_keep_history()
                          ? _("This can be undone for a week, on this computer.")
                          : _("This can be undone only while the card stays in the reader."),
                      _("_Delete All"), TRUE, clear_confirmed_cb);
}

static void select_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_list_page_set_selecting(data, g_variant_get_boolean(value));
}

static void end_selection_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_list_page_set_selecting(data, FALSE);
}

static void select_all_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_list_page_set_selecting(data, TRUE);
    sb_item_view_tick_all(SB_LIST_PAGE(data)->view, TRUE);
}

static void group_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    const char *group = g_variant_get_string(value, NULL);

    g_simple_action_set_state(action, value);
    sb_take_string(&SB_LIST_PAGE(data)->group, *group ? g_strdup(group) : NULL);
    sb_list_page_apply_filter(data);
}

static void groups_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_dialog_present(sb_groups_dialog_new(sb_page_connection(data), SB_LIST_PAGE(data)->store), data);
}

static gboolean reveal_job(SbJob *job, gpointer data, GError **error)
{
    return sb_job_reveal(job, GPOINTER_TO_INT(data), error);
}

static void show_hidden_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_connection_call(sb_page_connection(data), data, reveal_job,
                       GINT_TO_POINTER(g_variant_get_boolean(value)), NULL, NULL, 0);
}

void sb_list_page_update_actions(SbListPage *self)
{
    const SbEntryStore *store = self->store;
    const SbListInfo *info = sb_list_info(store->list);
    g_autoptr(GPtrArray) ticked = sb_item_view_ticked(self->view);
    g_autofree char *count =
        g_strdup_printf(ngettext("%u selected", "%u selected", ticked->len), ticked->len);
    gboolean any = g_list_model_get_n_items(G_LIST_MODEL(store->items)) > 0,
             editable = !store->error && !info->calls;
    const struct {
        const char *name;
        gboolean enabled;
    } states[] = {
        {"add", editable},
        {"import", editable},
        {"export", self->selecting ? ticked->len > 0 : any},
        {"export-csv", self->selecting ? ticked->len > 0 : any},
        {"merge", editable && any},
        {"international", editable && any},
        {"prefix", editable && any},
        {"sort-slots", editable && any},
        {"pick", editable && !info->phonebook},
        {"delete", self->selecting ? ticked->len > 0 : any},
        {"clear", any},
        {"select", any || self->selecting},
        {"select-all", any},
        {"end-selection", self->selecting},
        {"groups", store->shape.groups > 0},
        {"show-hidden", store->hidden > 0 || store->shape.fields & SB_FIELD_HIDDEN},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(states); i++)
        sb_page_enable(self, states[i].name, states[i].enabled);
    g_simple_action_set_state(
        G_SIMPLE_ACTION(g_action_map_lookup_action(sb_page_actions(self), "show-hidden")),
        g_variant_new_boolean(self->revealed));
    gtk_widget_set_visible(self->add_button, !info->calls);
    gtk_label_set_text(self->selection_count, count);
}

void sb_list_page_add_actions(SbListPage *self)
{
    static const GActionEntry actions[] = {
        {"add", add_cb},
        {"pick", pick_cb},
        {"turn-off-fdn", turn_off_fdn_cb},
        {"delete", delete_cb},
        {"clear", clear_cb},
        {"select", NULL, NULL, "false", select_cb},
        {"select-all", select_all_cb},
        {"end-selection", end_selection_cb},
        {"group", NULL, "s", "''", group_cb},
        {"groups", groups_cb},
        {"show-hidden", NULL, NULL, "false", show_hidden_cb},
    };
    g_autoptr(GAction) sort = g_settings_create_action(self->settings, "sort-by");
    g_autoptr(GPropertyAction) search =
        g_property_action_new("search", self->search_bar, "search-mode-enabled");

    g_action_map_add_action_entries(sb_page_actions(self), actions, G_N_ELEMENTS(actions), self);
    g_action_map_add_action(sb_page_actions(self), sort);
    g_action_map_add_action(sb_page_actions(self), G_ACTION(search));
}
