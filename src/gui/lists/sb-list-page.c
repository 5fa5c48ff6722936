#include "sb-list-page.h"

#include "sb-backup-offer.h"
#include "sb-group-menu.h"
#include "sb-heading-buttons.h"
#include "sb-list-actions.h"
#include "sb-list-words.h"
#include "sb-preferences.h"
#include "sb-survey-hold.h"
#include "sb-switch-panel.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbListPage {
    SbPage parent;
    GtkWidget *start_tools, *end_tools, *add_button, *menu_button, *progress, *selection_bar, *chooser;
    GtkWidget *spinner, *first_button, *second_button, *list_pane;
    AdwLeaflet *leaflet;
    AdwBin *top;
    GtkSearchBar *search_bar;
    GtkEditable *search;
    SbItemView *view;
    SbDetailView *details;
    SbBanner *offer;
    AdwStatusPage *empty;
    GtkLabel *notice, *selection_count;
    GMenu *group_section;
    GMenuModel *list_menu, *row_menu;

    guint scope, offered; /* bits of SbListId */
    SbListSet *set;
    SbListActions *actions;
    SbGroupMenu *groups;
    GSettings *settings;
    guint detail_slot; /* of the contact whose details are on show; or 0 */
    guint saved_slot;  /* of an entry in the current list that is to be brought into view; or 0 */
    gboolean offer_considered;
    SbSurveyHold *survey_hold;
    guint update_source;
};

G_DEFINE_FINAL_TYPE(SbListPage, sb_list_page, SB_TYPE_PAGE)

static guint count_bits(guint bits)
{
    guint count = 0;

    for (; bits; bits >>= 1)
        count += bits & 1;
    return count;
}

static gboolean has_details(SbListPage *self)
{
    return (self->scope & 1U << SB_LIST_CONTACTS) != 0;
}

static void show_button(GtkWidget *button, SbListButton words)
{
    sb_widget_show_verb(button, words.label);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), words.action);
}

static void update_content(SbListPage *self)
{
    gboolean no_entries = sb_list_set_count_entries(self->set) == 0;
    gboolean loading = no_entries && sb_list_set_is_loading(self->set);
    gboolean no_calls = no_entries && sb_list_info(sb_list_set_current(self->set)->list)->calls;
    gboolean rows = !loading && !no_calls && sb_item_view_count_shown(self->view) > 0;

    sb_item_view_set_filling(self->view, sb_list_set_is_loading(self->set));
    gtk_widget_set_visible(self->spinner, loading);
    gtk_widget_set_visible(GTK_WIDGET(self->view), rows);
    gtk_widget_set_visible(GTK_WIDGET(self->empty), !loading && !rows);
    gtk_widget_set_visible(GTK_WIDGET(self->details), has_details(self) && (loading || !no_entries));
    if (loading || rows)
        return;

    SbListVacancy vacancy = sb_list_words_for_vacancy(self->set);
    g_autofree char *markup = g_markup_escape_text(vacancy.text, -1);

    g_object_set(self->empty, "icon-name", vacancy.icon, "title", vacancy.title, "description", markup, NULL);
    show_button(self->first_button, vacancy.first);
    show_button(self->second_button, vacancy.second);
}

static void nesting_cb(SbListPage *self)
{
    if (self->set)
        sb_page_set_nested(self, adw_leaflet_get_folded(self->leaflet) &&
                                     adw_leaflet_get_visible_child(self->leaflet) != self->list_pane);
}

static void sb_list_page_go_back(SbPage *page)
{
    SbListPage *self = SB_LIST_PAGE(page);

    adw_leaflet_set_visible_child(self->leaflet, self->list_pane);
}

/* By slot, since a change of name makes a new item. */
static void update_details(SbListPage *self)
{
    const SbCardInfo *card = sb_connection_card(sb_page_connection(self));
    SbItem *item = sb_entry_store_find(sb_list_set_current(self->set), self->detail_slot);

    sb_detail_view_show(self->details, has_details(self) ? item : NULL, card ? card->region : NULL);
    if (item)
        return;
    self->detail_slot = 0;
    sb_list_page_go_back(SB_PAGE(self));
}

static void apply_filter(SbListPage *self)
{
    sb_item_view_set_filter(self->view, gtk_editable_get_text(self->search),
                            sb_group_menu_chosen(self->groups));
}

static void reveal_saved(SbListPage *self)
{
    SbEntryStore *store = sb_list_set_current(self->set);
    SbItem *item = store->loading ? NULL : sb_entry_store_find(store, self->saved_slot);

    if (!item)
        return;
    self->detail_slot = self->saved_slot;
    self->saved_slot = 0;
    if (sb_item_view_reveal(self->view, item))
        return;
    gtk_editable_set_text(self->search, "");
    g_action_group_change_action_state(G_ACTION_GROUP(sb_page_actions(self)), "group",
                                       g_variant_new_string(""));
    apply_filter(self);
    sb_item_view_reveal(self->view, item);
}

/* Once for each card, and only if there is something to lose. */
static void consider_backup_offer(SbListPage *self)
{
    const SbCardInfo *card = sb_connection_card(sb_page_connection(self));

    if (self->offer_considered || !has_details(self) || !card || !card->surveyed ||
        sb_list_set_count_entries(self->set) == 0)
        return;
    self->offer_considered = TRUE;
    sb_backup_offer_make(self->offer, sb_page_connection(self));
}

static void update_header(SbListPage *self)
{
    const SbEntryStore *store = sb_list_set_current(self->set);
    gboolean headed = sb_list_set_is_headed(self->set);
    g_autofree char *used = sb_pool_describe(sb_entry_store_slots(store));
    g_autoptr(GPtrArray) ticked = sb_item_view_ticked(self->view);
    g_autofree char *count =
        g_strdup_printf(ngettext("%u selected", "%u selected", ticked->len), ticked->len);

    sb_page_set_subtitle(self, store->capacity > 0 && !store->error && !headed ? used : "");
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->progress), store->progress);
    gtk_widget_set_visible(self->progress, store->loading && store->shape.fields == 0);
    gtk_widget_set_visible(self->add_button, !headed);
    gtk_label_set_text(self->selection_count, count);
}

static gboolean update_cb(gpointer data)
{
    SbListPage *self = data;

    self->update_source = 0;
    sb_group_menu_update(self->groups, sb_list_set_current(self->set));
    reveal_saved(self);

    g_autofree char *notice = sb_list_words_for_notice(self->set, sb_group_menu_chosen(self->groups));

    sb_widget_show_text(self->notice, notice);
    update_header(self);
    update_content(self);
    update_details(self);
    sb_list_actions_update(self->actions);
    consider_backup_offer(self);
    sb_survey_hold_update(self->survey_hold, sb_list_set_current(self->set));
    return G_SOURCE_REMOVE;
}

/* Once before the next frame, however many things have changed. */
static void queue_update(SbListPage *self)
{
    if (self->set && !self->update_source)
        self->update_source = g_idle_add_full(G_PRIORITY_HIGH_IDLE, update_cb, self, NULL);
}

static void saved_cb(SbListPage *self, guint list, guint slot)
{
    if (!sb_list_set_store(self->set, list))
        return;
    sb_list_set_make_current(self->set, list);
    self->saved_slot = slot;
}

static void selecting_changed_cb(SbListPage *self, const char *action, GVariant *selecting)
{
    gtk_action_bar_set_revealed(GTK_ACTION_BAR(self->selection_bar), g_variant_get_boolean(selecting));
    if (g_variant_get_boolean(selecting))
        sb_list_page_go_back(SB_PAGE(self));
    queue_update(self);
}

static void ticks_wanted_cb(SbListPage *self)
{
    g_action_group_change_action_state(G_ACTION_GROUP(sb_page_actions(self)), "select",
                                       g_variant_new_boolean(TRUE));
}

static void make_current(SbPage *page, SbListId list)
{
    SbListPage *self = SB_LIST_PAGE(page);

    sb_list_set_make_current(self->set, list);
    sb_list_actions_update(self->actions);
}

static void focused_cb(SbListPage *self, SbItem *item)
{
    make_current(SB_PAGE(self), sb_item_list(item));
    self->detail_slot = sb_item_entry(item)->slot;
    queue_update(self);
}

static void show_details(SbListPage *self, SbItem *item)
{
    focused_cb(self, item);
    update_details(self);
    if (!adw_leaflet_get_folded(self->leaflet))
        return;
    adw_leaflet_set_visible_child(self->leaflet, GTK_WIDGET(self->details));
    gtk_widget_child_focus(GTK_WIDGET(self->details), GTK_DIR_TAB_FORWARD);
}

static void activated_cb(SbListPage *self, SbItem *item)
{
    if (has_details(self) && sb_connection_is_read_only(sb_page_connection(self)))
        show_details(self, item);
    else
        sb_list_actions_open(self->actions, item);
}

static void chosen_cb(SbListPage *self, SbItem *item)
{
    if (has_details(self))
        show_details(self, item);
    else
        sb_list_actions_open(self->actions, item);
}

static void search_mode_cb(SbListPage *self)
{
    if (gtk_search_bar_get_search_mode(self->search_bar)) {
        sb_list_page_go_back(SB_PAGE(self));
        gtk_widget_grab_focus(GTK_WIDGET(self->search));
        /* That has selected what was typed so far, which the next letter would replace. */
        gtk_editable_set_position(self->search, -1);
    } else {
        gtk_widget_child_focus(GTK_WIDGET(self->view), GTK_DIR_TAB_FORWARD);
    }
}

static gboolean escape_cb(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    if (sb_page_is_nested(SB_PAGE(widget)))
        sb_list_page_go_back(SB_PAGE(widget));
    else
        gtk_widget_activate_action(widget, "page.end-selection", NULL);
    return TRUE;
}

/* Enter opens a single result, and else goes to the first. */
static void search_activated_cb(SbListPage *self)
{
    apply_filter(self);

    GListModel *shown = sb_item_list_shown(sb_item_view_list(self->view));
    g_autoptr(SbItem) first = g_list_model_get_item(shown, 0);

    if (g_list_model_get_n_items(shown) == 1 && sb_item_kind(first) == SB_ITEM_ENTRY) {
        focused_cb(self, first);
        activated_cb(self, first);
    } else {
        gtk_widget_child_focus(GTK_WIDGET(self->view), GTK_DIR_TAB_FORWARD);
    }
}

static void heading_shown_cb(SbListPage *self, SbItem *heading, GtkBox *row)
{
    sb_heading_buttons_append(row, SB_PAGE(self), sb_item_list(heading), self->list_menu, make_current);
}

static void sort_changed_cb(SbListPage *self)
{
    g_autofree char *order = g_settings_get_string(self->settings, "sort-by");
    SbListId list = sb_list_set_current(self->set)->list;

    if (g_str_equal(order, "name") && !sb_list_info(list)->calls)
        sb_item_view_sort(self->view, sb_item_compare_names);
    else
        /* Entries that are switched off come last in the model, and must stay where they were. */
        sb_item_view_sort(self->view, sb_list_is_restriction(list) ? sb_item_compare_slots : NULL);
}

/* A page for several lists shows them under headings, but the phonebooks one at a time. */
static gboolean is_headed(SbListPage *self)
{
    return !has_details(self) && count_bits(self->scope) > 1;
}

static void show_lists(SbListPage *self, guint lists)
{
    if (self->set && sb_list_set_lists(self->set) == lists)
        return;

    g_autoptr(SbListSet) old = self->set;

    self->set = sb_list_set_new(sb_page_connection(self), lists, is_headed(self));
    self->detail_slot = self->saved_slot = 0;
    g_signal_connect_object(self->set, "changed", G_CALLBACK(queue_update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->set, "details-changed", G_CALLBACK(sb_item_view_refilter), self->view,
                            G_CONNECT_SWAPPED);
    /* Of the other numbers, these are the ones that a user adds to. */
    sb_list_set_make_current(self->set, SB_LIST_OWN);
    sb_list_actions_set_lists(self->actions, self->set);
    sort_changed_cb(self);
    sb_item_view_set_items(self->view, sb_list_set_items(self->set));
    queue_update(self);
    if (old)
        sb_list_set_reload(self->set);
}

/* Number `index` among the bits that are set. */
static guint nth_bit(guint bits, guint index)
{
    int bit = g_bit_nth_lsf(bits, -1);

    while (index-- > 0)
        bit = g_bit_nth_lsf(bits, bit);
    return 1U << bit;
}

static void phonebook_chosen_cb(SbListPage *self)
{
    guint index = gtk_drop_down_get_selected(GTK_DROP_DOWN(self->chooser));

    if (self->set && self->offered && index != GTK_INVALID_LIST_POSITION)
        show_lists(self, nth_bit(self->offered, index));
}

/* The one on show stays chosen if the card still has it. */
static void offer_phonebooks(SbListPage *self, guint lists)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    guint chosen = 0;

    self->offered = lists;
    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        if (!(lists & 1U << id))
            continue;
        if (id == sb_list_set_current(self->set)->list)
            chosen = g_list_model_get_n_items(G_LIST_MODEL(titles));
        gtk_string_list_append(titles, sb_list_title(id));
    }
    g_signal_handlers_block_by_func(self->chooser, phonebook_chosen_cb, self);
    gtk_drop_down_set_model(GTK_DROP_DOWN(self->chooser), G_LIST_MODEL(titles));
    gtk_drop_down_set_selected(GTK_DROP_DOWN(self->chooser), chosen);
    g_signal_handlers_unblock_by_func(self->chooser, phonebook_chosen_cb, self);
    /* Even a single list is named, where the page's title does not do that. */
    gtk_widget_set_visible(self->chooser, (lists & ~(1U << SB_LIST_CONTACTS)) != 0);
    phonebook_chosen_cb(self);
}

static void card_cb(SbListPage *self)
{
    const SbCardInfo *card = sb_connection_card(sb_page_connection(self));

    if (!card)
        return;
    sb_item_view_set_region(self->view, card->region);
    queue_update(self);
    if (has_details(self) && (card->lists & self->scope) != self->offered)
        offer_phonebooks(self, card->lists & self->scope);
}

static void revealed_cb(SbListPage *self)
{
    if (!sb_connection_card(sb_page_connection(self)))
        return;
    sb_list_set_reload(self->set);
    queue_update(self);
}

SbEntryStore *sb_list_page_store(SbListPage *self)
{
    return sb_list_set_current(self->set);
}

static void sb_list_page_start(SbPage *page, guint scope)
{
    SbListPage *self = SB_LIST_PAGE(page);
    SbConnection *connection = sb_page_connection(self);
    guint offered = sb_connection_card(connection)->lists & scope;

    self->scope = scope;
    self->survey_hold = sb_survey_hold_new(connection);
    if (!offered)
        show_lists(self, nth_bit(scope, 0));
    else
        show_lists(self, is_headed(self) ? offered : nth_bit(offered, 0));
    if (sb_list_is_restriction(sb_list_page_store(self)->list))
        adw_bin_set_child(self->top, sb_switch_panel_new(connection, sb_list_page_store(self)->list));
    if (sb_list_is_restriction(sb_list_page_store(self)->list) &&
        sb_connection_card(connection)->keeps_entries)
        sb_list_actions_offer_switches(self->actions);
    gtk_widget_set_visible(self->menu_button, !is_headed(self));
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
    sb_list_set_reload(self->set);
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
    g_clear_object(&self->set);
    g_clear_pointer(&self->groups, sb_group_menu_free);
    g_clear_handle_id(&self->update_source, g_source_remove);
    g_clear_pointer(&self->survey_hold, sb_survey_hold_free);
    g_clear_object(&self->settings);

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
    SB_PAGE_CLASS(klass)->go_back = sb_list_page_go_back;
    g_type_ensure(SB_TYPE_BANNER);
    g_type_ensure(SB_TYPE_DETAIL_VIEW);
    g_type_ensure(SB_TYPE_ITEM_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("lists/list-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbListPage, start_tools);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, end_tools);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, add_button);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, menu_button);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, progress);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, selection_bar);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, chooser);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, spinner);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, first_button);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, second_button);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, list_pane);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, leaflet);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, top);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, search_bar);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, search);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, view);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, details);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, offer);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, empty);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, notice);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, selection_count);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, group_section);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, list_menu);
    gtk_widget_class_bind_template_child(widget_class, SbListPage, row_menu);
    gtk_widget_class_bind_template_callback(widget_class, phonebook_chosen_cb);
    gtk_widget_class_bind_template_callback(widget_class, queue_update);
    gtk_widget_class_bind_template_callback(widget_class, apply_filter);
    gtk_widget_class_bind_template_callback(widget_class, search_activated_cb);
    gtk_widget_class_bind_template_callback(widget_class, activated_cb);
    gtk_widget_class_bind_template_callback(widget_class, chosen_cb);
    gtk_widget_class_bind_template_callback(widget_class, focused_cb);
    gtk_widget_class_bind_template_callback(widget_class, ticks_wanted_cb);
    gtk_widget_class_bind_template_callback(widget_class, heading_shown_cb);
    gtk_widget_class_bind_template_callback(widget_class, nesting_cb);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Delete, 0, "page.delete", NULL);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Escape, 0, escape_cb, NULL);
}

/* Those that only change what is shown. */
static void add_view_actions(SbListPage *self)
{
    g_autoptr(GAction) sort = g_settings_create_action(self->settings, "sort-by");
    g_autoptr(GPropertyAction) search =
        g_property_action_new("search", self->search_bar, "search-mode-enabled");

    self->groups = sb_group_menu_new(self->group_section, sb_page_actions(self));
    g_signal_connect_object(sb_page_actions(self), "action-state-changed::group", G_CALLBACK(apply_filter),
                            self, G_CONNECT_SWAPPED);
    g_action_map_add_action(sb_page_actions(self), sort);
    g_action_map_add_action(sb_page_actions(self), G_ACTION(search));
}

static void sb_list_page_init(SbListPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->settings = sb_preferences_new();
    gtk_search_bar_connect_entry(self->search_bar, self->search);
    g_signal_connect_swapped(self->search_bar, "notify::search-mode-enabled", G_CALLBACK(search_mode_cb),
                             self);
    sb_page_set_tools(self, self->start_tools, self->end_tools);
    add_view_actions(self);
    self->actions = sb_list_actions_new(SB_PAGE(self), self->view, self->details, G_CALLBACK(saved_cb));
    sb_item_view_set_menu(self->view, self->row_menu);
    sb_banner_make_closable(self->offer);
    g_signal_connect_object(sb_page_actions(self), "action-state-changed::select",
                            G_CALLBACK(selecting_changed_cb), self, G_CONNECT_SWAPPED);
}
