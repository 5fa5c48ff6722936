#include "sb-list-page.h"

#include "sb-editor.h"
#include "sb-list-actions.h"
#include "sb-preferences.h"
#include "sb-switch-panel.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbListPage {
    SbPage parent;
    GtkWidget *start_tools, *end_tools, *add_button, *progress, *selection_bar, *empty_action, *chooser;
    AdwBin *top;
    GtkSearchBar *search_bar;
    GtkEditable *search;
    GtkStack *stack;
    SbItemView *view;
    AdwStatusPage *empty;
    GtkLabel *notice, *selection_count;
    GMenu *group_menu;

    guint scope, offered; /* bits of SbListId */
    SbEntryStore *store;
    SbListActions *actions;
    GSettings *settings;
    char *group;       /* that the list is filtered by, or NULL */
    char *menu_groups; /* those in the menu */
    guint update_source;
};

G_DEFINE_FINAL_TYPE(SbListPage, sb_list_page, SB_TYPE_PAGE)

static void show_empty(SbListPage *self, const char *icon, const char *title, const char *text,
                       const char *label, const char *action)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);

    g_object_set(self->empty, "icon-name", icon, "title", title, "description", markup, NULL);
    g_object_set(self->empty_action, "visible", label != NULL, "label", label ? label : "", "action-name",
                 action, NULL);
    gtk_stack_set_visible_child_name(self->stack, "empty");
}

static void update_content(SbListPage *self)
{
    const SbEntryStore *store = self->store;
    const SbListInfo *info = sb_list_info(store->list);
    gboolean contacts = info->phonebook != NULL;

    if (g_error_matches(store->error, SB_MODEL_ERROR, SB_MODEL_ERROR_INACTIVE) && contacts)
        show_empty(self, "changes-prevent-symbolic", _("Fixed Dialling Is On"), store->error->message,
                   _("_Turn Off Fixed Dialling"), "page.turn-off-fdn");
    else if (store->error && store->error->domain == SB_MODEL_ERROR)
        show_empty(self, "action-unavailable-symbolic", _("Not Available"), store->error->message, NULL,
                   NULL);
    else if (store->error)
        show_empty(self, "dialog-warning-symbolic", _("Cannot Read the Card"), store->error->message,
                   _("_Try Again"), "win.reload");
    else if (sb_item_view_count_shown(self->view) > 0)
        gtk_stack_set_visible_child_name(self->stack, "list");
    else if (g_list_model_get_n_items(G_LIST_MODEL(store->items)) > 0)
        show_empty(self, "edit-find-symbolic", _("No Results"), _("Try another search or group."), NULL,
                   NULL);
    else if (store->loading)
        gtk_stack_set_visible_child_name(self->stack, "loading");
    else if (info->calls)
        show_empty(self, "document-open-recent-symbolic", _("No Calls"),
                   _("Most phones keep their call history themselves, and not on the card."), NULL, NULL);
    else if (contacts)
        show_empty(self, "avatar-default-symbolic", _("No Contacts"), "", _("_Add…"), "page.add");
    else
        show_empty(self, "call-start-symbolic", _("No Numbers"), "", _("_Add…"), "page.add");
}

static void update_notice(SbListPage *self)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    guint hidden = self->store->hidden;
    g_autofree char *group = self->group ? g_strdup_printf(_("Showing the group “%s”."), self->group) : NULL;
    g_autofree char *withheld =
        g_strdup_printf(ngettext("%u entry is hidden.", "%u entries are hidden.", hidden), hidden);

    if (group)
        g_strv_builder_add(builder, group);
    if (sb_list_info(self->store->list)->calls && sb_item_view_count_shown(self->view) > 0)
        g_strv_builder_add(builder, _("Open a call to save its number as a contact."));
    if (hidden > 0)
        g_strv_builder_add(builder, withheld);
    if (self->store->unusable)
        g_strv_builder_add(builder,
                           _("A part of the phonebook’s index is damaged, so some contacts may be missing."));

    g_auto(GStrv) sentences = g_strv_builder_end(builder);
    g_autofree char *text = g_strjoinv(" ", sentences);

    sb_widget_show_text(self->notice, text);
}

static void append_group(SbListPage *self, const char *label, const char *group)
{
    g_autoptr(GString) escaped = g_string_new(label);

    g_string_replace(escaped, "_", "__", 0);

    g_autoptr(GMenuItem) item = g_menu_item_new(escaped->str, NULL);

    g_menu_item_set_action_and_target(item, "page.group", "s", group);
    g_menu_append_item(self->group_menu, item);
}

static void update_group_menu(SbListPage *self)
{
    GPtrArray *groups = self->store->groups;
    g_autoptr(GString) all = g_string_new(NULL);

    for (guint i = 0; i < groups->len; i++)
        g_string_append_printf(all, "%s\n", (const char *)groups->pdata[i]);
    if (g_strcmp0(all->str, self->menu_groups) == 0)
        return;
    sb_take_string(&self->menu_groups, g_strdup(all->str));
    g_menu_remove_all(self->group_menu);
    append_group(self, _("All Contacts"), "");
    for (guint i = 0; i < groups->len; i++)
        append_group(self, groups->pdata[i], groups->pdata[i]);
    if (self->group && !g_ptr_array_find_with_equal_func(groups, self->group, g_str_equal, NULL))
        g_action_group_change_action_state(G_ACTION_GROUP(sb_page_actions(self)), "group",
                                           g_variant_new_string(""));
}

static void update_selection_count(SbListPage *self)
{
    g_autoptr(GPtrArray) ticked = sb_item_view_ticked(self->view);
    g_autofree char *count =
        g_strdup_printf(ngettext("%u selected", "%u selected", ticked->len), ticked->len);

    gtk_label_set_text(self->selection_count, count);
}

static gboolean update_cb(gpointer data)
{
    SbListPage *self = data;
    const SbEntryStore *store = self->store;
    guint count = g_list_model_get_n_items(G_LIST_MODEL(store->items));
    g_autofree char *used =
        sb_pool_describe((SbPool){.used = count + store->hidden, .total = store->capacity});

    self->update_source = 0;
    sb_page_set_subtitle(self, store->capacity > 0 && !store->error ? used : "");
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->progress), store->progress);
    gtk_widget_set_visible(self->progress, store->loading && store->shape.fields == 0);
    update_group_menu(self);
    update_content(self);
    update_notice(self);
    sb_list_actions_update(self->actions);
    gtk_widget_set_visible(self->add_button, !sb_list_info(store->list)->calls);
    update_selection_count(self);
    return G_SOURCE_REMOVE;
}

/* Once before the next frame, however many things have changed. */
static void queue_update(SbListPage *self)
{
    if (self->store && !self->update_source)
        self->update_source = g_idle_add_full(G_PRIORITY_HIGH_IDLE, update_cb, self, NULL);
}

static void apply_filter(SbListPage *self)
{
    sb_item_view_set_filter(self->view, gtk_editable_get_text(self->search), self->group);
    queue_update(self);
}

static void group_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListPage *self = data;
    const char *group = g_variant_get_string(value, NULL);

    g_simple_action_set_state(action, value);
    sb_take_string(&self->group, *group ? g_strdup(group) : NULL);
    apply_filter(self);
}

static void selecting_changed_cb(SbListPage *self, const char *action, GVariant *selecting)
{
    gtk_action_bar_set_revealed(GTK_ACTION_BAR(self->selection_bar), g_variant_get_boolean(selecting));
    queue_update(self);
}

static void activated_cb(SbListPage *self, SbItem *item)
{
    SbConnection *connection = sb_page_connection(self);

    if (!sb_list_info(self->store->list)->calls)
        sb_editor_open(GTK_WIDGET(self), connection, self->store->list, sb_item_entry(item)->slot, NULL);
    else if (sb_connection_card(connection)->lists & 1U << SB_LIST_CONTACTS)
        sb_editor_open(GTK_WIDGET(self), connection, SB_LIST_CONTACTS, 0, sb_item_entry(item));
}

static void sort_changed_cb(SbListPage *self)
{
    g_autofree char *order = g_settings_get_string(self->settings, "sort-by");

    sb_item_view_sort_by_name(self->view,
                              g_str_equal(order, "name") && !sb_list_info(self->store->list)->calls);
}

static void show_list(SbListPage *self, SbListId list)
{
    g_autoptr(SbEntryStore) old = self->store;

    self->store = sb_entry_store_new(sb_page_connection(self), list);
    g_signal_connect_object(self->store, "changed", G_CALLBACK(queue_update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->store, "details-changed", G_CALLBACK(sb_item_view_refilter), self->view,
                            G_CONNECT_SWAPPED);
    sb_item_view_set_items(self->view, G_LIST_MODEL(self->store->items));
    sort_changed_cb(self);
    sb_list_actions_set_store(self->actions, self->store);
    queue_update(self);
    if (old)
        sb_entry_store_reload(self->store);
}

/* The list for bit number `index` among those that are set. */
static SbListId nth_list(guint bits, guint index)
{
    int bit = g_bit_nth_lsf(bits, -1);

    while (index-- > 0)
        bit = g_bit_nth_lsf(bits, bit);
    return bit;
}

static void chosen_cb(SbListPage *self)
{
    guint index = gtk_drop_down_get_selected(GTK_DROP_DOWN(self->chooser));

    if (self->store && self->offered && index != GTK_INVALID_LIST_POSITION &&
        nth_list(self->offered, index) != self->store->list)
        show_list(self, nth_list(self->offered, index));
}

/* Even a single list is named, where the page's title does not do that. */
static gboolean needs_chooser(SbListPage *self, guint count)
{
    if (self->offered == self->scope)
        return count > 1;
    return self->offered > 1U << SB_LIST_CONTACTS;
}

static void card_cb(SbListPage *self)
{
    const SbCardInfo *card = sb_connection_card(sb_page_connection(self));

    if (card)
        sb_item_view_set_region(self->view, card->region);
    if (!card || (card->lists & self->scope) == self->offered)
        return;

    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);

    self->offered = card->lists & self->scope;
    for (SbListId id = 0; id < SB_N_LISTS; id++)
        if (self->offered & 1U << id)
            gtk_string_list_append(titles, sb_list_title(id));
    g_object_set(self->chooser, "model", titles, "visible",
                 needs_chooser(self, g_list_model_get_n_items(G_LIST_MODEL(titles))), NULL);
    chosen_cb(self);
}

static void revealed_cb(SbListPage *self)
{
    if (!sb_connection_card(sb_page_connection(self)))
        return;
    sb_entry_store_reload(self->store);
    queue_update(self);
}

SbEntryStore *sb_list_page_store(SbListPage *self)
{
    return self->store;
}

static void sb_list_page_start(SbPage *page, guint scope)
{
    SbListPage *self = SB_LIST_PAGE(page);
    SbConnection *connection = sb_page_connection(self);
    guint offered = sb_connection_card(connection)->lists & scope;

    self->scope = scope;
    show_list(self, nth_list(offered ? offered : scope, 0));
    if (self->store->list == SB_LIST_FDN || self->store->list == SB_LIST_BDN)
        adw_bin_set_child(self->top, sb_switch_panel_new(connection, self->store->list));
    g_signal_connect_object(self->settings, "changed::sort-by", G_CALLBACK(sort_changed_cb), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "notify::card", G_CALLBACK(card_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "notify::revealed", G_CALLBACK(revealed_cb), self, G_CONNECT_SWAPPED);
    card_cb(self);
}

static void sb_list_page_refresh(SbPage *page)
{
    SbListPage *self = SB_LIST_PAGE(page);

    if (adw_bin_get_child(self->top))
        sb_switch_panel_refresh(SB_SWITCH_PANEL(adw_bin_get_child(self->top)));
    sb_entry_store_reload(self->store);
}

static void sb_list_page_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(sb_list_page_parent_class)->map(widget);
    gtk_search_bar_set_key_capture_widget(SB_LIST_PAGE(widget)->search_bar,
                                          GTK_WIDGET(gtk_widget_get_root(widget)));
}

static void sb_list_page_unmap(GtkWidget *widget)
{
    gtk_search_bar_set_key_capture_widget(SB_LIST_PAGE(widget)->search_bar, NULL);
    GTK_WIDGET_CLASS(sb_list_page_parent_class)->unmap(widget);
}

static void sb_list_page_dispose(GObject *object)
{
    SbListPage *self = SB_LIST_PAGE(object);

    g_clear_pointer(&self->actions, sb_list_actions_free);
    g_clear_object(&self->store);
    g_clear_handle_id(&self->update_source, g_source_remove);
    g_clear_object(&self->settings);
    g_clear_pointer(&self->group, g_free);
    g_clear_pointer(&self->menu_groups, g_free);
    G_OBJECT_CLASS(sb_list_page_parent_class)->dispose(object);
}

static void sb_list_page_class_init(SbListPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = sb_list_page_dispose;
    widget_class->map = sb_list_page_map;
    widget_class->unmap = sb_list_page_unmap;
    SB_PAGE_CLASS(klass)->start = sb_list_page_start;
    SB_PAGE_CLASS(klass)->refresh = sb_list_page_refresh;
    g_type_ensure(SB_TYPE_ITEM_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("lists/list-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbListPage, start_tools);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, end_tools);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, add_button);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, progress);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, selection_bar);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, empty_action);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, chooser);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, top);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, search_bar);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, search);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, stack);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, view);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, empty);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, notice);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, selection_count);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, group_menu);
    gtk_widget_class_bind_template_callback(widget_class, chosen_cb);
    gtk_widget_class_bind_template_callback(widget_class, queue_update);
    gtk_widget_class_bind_template_callback(widget_class, apply_filter);
    gtk_widget_class_bind_template_callback(widget_class, activated_cb);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Delete, 0, "page.delete", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "page.end-selection", NULL);
}

/* Those that only change what is shown. */
static void add_view_actions(SbListPage *self)
{
    static const GActionEntry actions[] = {
        {.name = "group", .parameter_type = "s", .state = "''", .change_state = group_cb}};
    g_autoptr(GAction) sort = g_settings_create_action(self->settings, "sort-by");
    g_autoptr(GPropertyAction) search =
        g_property_action_new("search", self->search_bar, "search-mode-enabled");

    g_action_map_add_action_entries(sb_page_actions(self), actions, G_N_ELEMENTS(actions), self);
    g_action_map_add_action(sb_page_actions(self), sort);
    g_action_map_add_action(sb_page_actions(self), G_ACTION(search));
}

static void sb_list_page_init(SbListPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->settings = sb_preferences_new();
    gtk_search_bar_connect_entry(self->search_bar, self->search);
    sb_page_set_tools(self, self->start_tools, self->end_tools);
    add_view_actions(self);
    self->actions = sb_list_actions_new(SB_PAGE(self), self->view);
    g_signal_connect_object(sb_page_actions(self), "action-state-changed::select",
                            G_CALLBACK(selecting_changed_cb), self, G_CONNECT_SWAPPED);
}
