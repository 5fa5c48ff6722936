#include "sb-list-actions.h"

#include "sb-delete-flow.h"
#include "sb-dialog.h"
#include "sb-editor.h"
#include "sb-export-flow.h"
#include "sb-file-chooser.h"
#include "sb-gather.h"
#include "sb-groups-dialog.h"
#include "sb-import-flow.h"
#include "sb-picker.h"
#include "sb-selection.h"
#include "sb-switch-panel.h"
#include "sb-tidy-flow.h"
#include "sb-toggle-flow.h"

#include <glib/gi18n.h>

struct SbListActions {
    SbPage *page;
    SbItemView *view;
    SbDetailView *details;
    GCallback saved;
    SbListSet *set;
    gboolean selecting, has_switches;
};

static SbEntryStore *store_of(SbListActions *self)
{
    return sb_list_set_current(self->set);
}

static gboolean is_named(GSimpleAction *action, const char *name)
{
    return g_str_equal(g_action_get_name(G_ACTION(action)), name);
}

static void set_state(SbListActions *self, const char *name, gboolean state)
{
    GAction *action = g_action_map_lookup_action(sb_page_actions(self->page), name);

    g_simple_action_set_state(G_SIMPLE_ACTION(action), g_variant_new_boolean(state));
}

static void set_selecting(SbListActions *self, gboolean selecting)
{
    self->selecting = selecting;
    set_state(self, "select", selecting);
    sb_item_view_set_tickable(self->view, selecting);
}

/* The entry that has the focus or the menu, else the one whose details are on show; or NULL. */
static SbItem *single_target(SbListActions *self)
{
    SbItem *focused = sb_item_view_focused(self->view);

    if (!focused)
        return sb_detail_view_item(self->details);
    return sb_item_kind(focused) == SB_ITEM_ENTRY ? focused : NULL;
}

/* The ticked entries; outside the selection mode, the single one. */
static GPtrArray *targets(SbListActions *self)
{
    GPtrArray *items = sb_item_view_ticked(self->view);

    if (!self->selecting && single_target(self))
        g_ptr_array_add(items, single_target(self));
    return items;
}

static void open_editor(SbListActions *self, SbListId list, guint slot, const SbEntry *start)
{
    SbEditor *editor =
        sb_editor_open(GTK_WIDGET(self->page), sb_page_connection(self->page), list, slot, start);

    g_signal_connect_object(editor, "saved", self->saved, self->page, G_CONNECT_SWAPPED);
}

void sb_list_actions_open(SbListActions *self, SbItem *item)
{
    if (sb_item_kept_id(item))
        sb_connection_tell(sb_page_connection(self->page), _("Switch it on to edit it"));
    else if (!sb_list_info(sb_item_list(item))->calls)
        open_editor(self, sb_item_list(item), sb_item_entry(item)->slot, NULL);
    else if (sb_connection_card(sb_page_connection(self->page))->lists & 1U << SB_LIST_CONTACTS)
        open_editor(self, SB_LIST_CONTACTS, 0, sb_item_entry(item));
}

static void add_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    if (!store_of(self)->loading && sb_entry_store_is_full(store_of(self)))
        sb_editor_tell_full(GTK_WIDGET(self->page), store_of(self)->list, store_of(self)->capacity);
    else
        open_editor(self, store_of(self)->list, 0, NULL);
}

static void edit_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    if (single_target(self))
        sb_list_actions_open(self, single_target(self));
}

static void copy_text(SbListActions *self, const char *text)
{
    if (!*text)
        return;
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self->page)), text);
    /* Translators: to the clipboard. */
    sb_connection_tell(sb_page_connection(self->page), _("Copied"));
}

static void copy_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    g_autoptr(GPtrArray) items = targets(self);
    g_autofree char *text = sb_selection_text(items);

    copy_text(self, text);
}

static void copy_number_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    if (single_target(self))
        copy_text(self, sb_item_entry(single_target(self))->number);
}

static void copy_text_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    copy_text(self, g_variant_get_string(value, NULL));
}

static void pick_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    sb_picker_open(GTK_WIDGET(self->page), sb_page_connection(self->page), store_of(self)->list);
}

static void turn_off_fdn_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    sb_switch_panel_write(sb_page_connection(self->page), SB_LIST_FDN, /* on */ FALSE);
}

static guint count_kept(const GPtrArray *items)
{
    guint count = 0;

    for (guint i = 0; i < items->len; i++)
        count += sb_item_kept_id(items->pdata[i]) != 0;
    return count;
}

static void delete_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;
    g_autoptr(GPtrArray) items = targets(self);
    guint unseen = 0;

    for (guint i = 0; i < items->len; i++)
        unseen += !sb_item_list_shows(sb_item_view_list(self->view), items->pdata[i]);
    if (count_kept(items) == items->len && items->len > 0)
        sb_toggle_flow_forget(self->page, items);
    else if (count_kept(items) > 0)
        sb_dialog_tell(
            GTK_WIDGET(self->page), _("Nothing Was Deleted"),
            _("Some of these entries are switched off, and some are on the card. Select only one kind at a time."));
    else if (items->len > 0)
        sb_delete_flow_start(self->page, items, unseen);
}

static void switch_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;
    g_autoptr(GPtrArray) items = targets(self);

    sb_toggle_flow_switch(self->page, items, is_named(action, "switch-on"));
}

static void switched_cb(SbListActions *self, SbItem *item)
{
    g_autoptr(GPtrArray) items = sb_item_is_ticked(item) ? targets(self) : g_ptr_array_new();

    if (items->len == 0)
        g_ptr_array_add(items, item);
    sb_toggle_flow_switch(self->page, items, sb_item_kept_id(item) != 0);
}

void sb_list_actions_offer_switches(SbListActions *self)
{
    self->has_switches = TRUE;
    sb_item_view_offer_switches(self->view);
    g_signal_connect_swapped(self->view, "switched", G_CALLBACK(switched_cb), self);
}

static void clear_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    sb_delete_flow_clear(self->page, store_of(self)->list);
}

static void select_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    set_selecting(self, g_variant_get_boolean(value));
}

static void end_selection_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    set_selecting(self, FALSE);
}

static void select_all_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    set_selecting(self, TRUE);
    sb_item_view_tick_shown(self->view, /* ticked */ TRUE);
}

static void groups_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    sb_dialog_present(sb_groups_dialog_new(sb_page_connection(self->page), store_of(self)),
                      GTK_WIDGET(self->page));
}

static gboolean reveal_job(SbJob *job, gpointer data, GError **error)
{
    return sb_job_reveal(job, GPOINTER_TO_INT(data), error);
}

static void show_hidden_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    sb_connection_run(sb_page_connection(self->page), reveal_job,
                      GINT_TO_POINTER(g_variant_get_boolean(value)), NULL, SB_CALL_PLAIN);
}

static void import_chosen_cb(gpointer page, const char *const *filenames, gpointer data)
{
    SbListActions *self = data;

    sb_import_flow_start(page, sb_page_connection(page), store_of(self)->list, filenames);
}

static void import_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;
    SbFileWish wish = {.mode = SB_FILES_OPEN_MANY,
                       .title = _("Import Contacts"),
                       .kind = _("Contact Files"),
                       .patterns = sb_gather_patterns()};

    sb_file_chooser_run(GTK_WIDGET(self->page), &wish, import_chosen_cb, self);
}

static void import_folder_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;
    SbFileWish wish = {.mode = SB_FILES_OPEN_FOLDER, .title = _("Import a Folder of Contacts")};

    sb_file_chooser_run(GTK_WIDGET(self->page), &wish, import_chosen_cb, self);
}

static gboolean drop_cb(SbListActions *self, const GValue *value)
{
    g_autoptr(GListStore) files = g_list_store_new(G_TYPE_FILE);

    if (!g_action_group_get_action_enabled(G_ACTION_GROUP(sb_page_actions(self->page)), "import"))
        return FALSE;
    for (const GSList *link = g_value_get_boxed(value); link; link = link->next)
        g_list_store_append(files, link->data);

    g_auto(GStrv) filenames = sb_file_chooser_require_paths(GTK_WIDGET(self->page), G_LIST_MODEL(files));

    if (!filenames)
        return FALSE;
    import_chosen_cb(self->page, (const char *const *)filenames, self);
    return TRUE;
}

static void export_items(SbListActions *self, const GPtrArray *items, SbFormat format)
{
    if (count_kept(items) > 0)
        sb_dialog_tell(GTK_WIDGET(self->page), _("Nothing Was Exported"),
                       _("Only entries that are on the card can be exported. Switch the others on first."));
    else
        sb_export_flow_start(self->page, store_of(self)->list, items, format);
}

static const struct {
    const char *action;
    SbFormat format;
} exports[] = {
    {"export", SB_FORMAT_VCARD},
    {"export-csv", SB_FORMAT_CSV},
    {"export-google", SB_FORMAT_GOOGLE_CSV},
};

static void export_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;
    g_autoptr(GPtrArray) ticked = sb_item_view_ticked(self->view);

    for (gsize i = 0; i < G_N_ELEMENTS(exports); i++)
        if (is_named(action, exports[i].action))
            export_items(self, ticked, exports[i].format);
}

static void export_targets_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;
    g_autoptr(GPtrArray) items = targets(self);

    if (items->len > 0)
        export_items(self, items, SB_FORMAT_VCARD);
}

static const struct {
    const char *action;
    SbTidyKind kind;
} tidyings[] = {
    {"merge", SB_TIDY_MERGE},
    {"international", SB_TIDY_INTERNATIONAL},
    {"prefix", SB_TIDY_PREFIX},
    {"sort-slots", SB_TIDY_SORT},
};

static void tidy_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    for (gsize i = 0; i < G_N_ELEMENTS(tidyings); i++)
        if (is_named(action, tidyings[i].action))
            sb_tidy_flow_start(self->page, store_of(self)->list, tidyings[i].kind);
}

void sb_list_actions_update(SbListActions *self)
{
    const SbEntryStore *store = store_of(self);
    const SbListInfo *info = sb_list_info(store->list);
    const SbCardInfo *card = sb_connection_card(sb_page_connection(self->page));
    g_autoptr(GPtrArray) ticked = sb_item_view_ticked(self->view);
    gboolean any = g_list_model_get_n_items(G_LIST_MODEL(store->items)) > 0;
    gboolean any_chosen = self->selecting ? ticked->len > 0 : any;
    gboolean any_at_all = sb_list_set_count_entries(self->set) > 0;
    gboolean any_target = self->selecting ? ticked->len > 0 : any_at_all;
    gboolean writable = !sb_connection_is_read_only(sb_page_connection(self->page));
    gboolean editable = writable && !store->error && !info->calls;
    const struct {
        const char *name;
        gboolean enabled;
    } states[] = {
        {"add", editable},
        {"import", editable},
        {"import-folder", editable},
        {"export", any_chosen},
        {"export-csv", any_chosen},
        {"export-google", any_chosen},
        {"merge", editable && any},
        {"international", editable && any},
        {"prefix", editable && any},
        {"sort-slots", editable && any},
        {"pick",
         editable && !sb_list_holds_contacts(store->list) && card && card->lists & 1U << SB_LIST_CONTACTS},
        {"turn-off-fdn", writable},
        {"switch-on", writable && self->has_switches},
        {"switch-off", writable && self->has_switches},
        {"edit", writable && any_at_all && !self->selecting},
        {"copy", any_target},
        {"copy-number", any_at_all && !self->selecting},
        {"export-targets", any_target},
        {"delete", writable && any_target},
        {"clear", writable && any},
        {"select", any_at_all || self->selecting},
        {"select-all", any_at_all},
        {"end-selection", self->selecting},
        {"groups", writable && store->shape.groups > 0},
        {"show-hidden", store->hidden > 0 || store->shape.fields & SB_FIELD_HIDDEN},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(states); i++)
        sb_page_enable(self->page, states[i].name, states[i].enabled);
    set_state(self, "show-hidden", sb_connection_flags(sb_page_connection(self->page)).revealed);
}

void sb_list_actions_set_lists(SbListActions *self, SbListSet *set)
{
    self->set = set;
    set_selecting(self, FALSE);
}

SbListActions *sb_list_actions_new(SbPage *page, SbItemView *view, SbDetailView *details, GCallback saved)
{
    static const GActionEntry actions[] = {
        {"add", add_cb},
        {"switch-on", switch_cb},
        {"switch-off", switch_cb},
        {"edit", edit_cb},
        {"copy", copy_cb},
        {"copy-number", copy_number_cb},
        {"copy-text", copy_text_cb, .parameter_type = "s"},
        {"export-targets", export_targets_cb},
        {"pick", pick_cb},
        {"turn-off-fdn", turn_off_fdn_cb},
        {"delete", delete_cb},
        {"clear", clear_cb},
        {"select", .state = "false", .change_state = select_cb},
        {"select-all", select_all_cb},
        {"end-selection", end_selection_cb},
        {"groups", groups_cb},
        {"show-hidden", .state = "false", .change_state = show_hidden_cb},
        {"import", import_cb},
        {"import-folder", import_folder_cb},
        {"export", export_cb},
        {"export-csv", export_cb},
        {"export-google", export_cb},
        {"merge", tidy_cb},
        {"international", tidy_cb},
        {"prefix", tidy_cb},
        {"sort-slots", tidy_cb},
    };
    SbListActions *self = g_new0(SbListActions, 1);
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    self->page = page;
    self->view = view;
    self->details = details;
    self->saved = saved;
    g_action_map_add_action_entries(sb_page_actions(page), actions, G_N_ELEMENTS(actions), self);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(drop_cb), self);
    gtk_widget_add_controller(GTK_WIDGET(page), GTK_EVENT_CONTROLLER(target));
    return self;
}

void sb_list_actions_free(SbListActions *self)
{
    g_signal_handlers_disconnect_by_data(self->view, self);
    g_free(self);
}
