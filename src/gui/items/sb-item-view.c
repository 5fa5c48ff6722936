#include "sb-item-view.h"

#include "sb-item-row.h"
#include "sb-row-input.h"
#include "sb-row-pacer.h"
#include "sb-text-row.h"
#include "sb-widget.h"

#define LIST_ITEM_KEY "sb-list-item"

struct _SbItemView {
    AdwBin parent;
    GtkListView *view;
    GtkScrolledWindow *scroller;
    GtkWidget *menu;

    SbItemList *list;
    SbRowPacer *pacer;
    /* What the list is to have once the pacer is ready. */
    char *search, *group;
    GCompareDataFunc compare;

    SbItem *anchor, *extent; /* the ends of the range of a click with Shift; either may be NULL */
    SbItem *menu_item;       /* whose context menu was opened last */
    const char *region;
    gboolean tickable, renames, switches, filling;
    guint top_source;
};

G_DEFINE_FINAL_TYPE(SbItemView, sb_item_view, ADW_TYPE_BIN)

static void emit_changed(SbItemView *self)
{
    g_signal_emit_by_name(self, "changed");
}

static gboolean to_top_cb(gpointer data)
{
    SbItemView *self = data;

    self->top_source = 0;
    if (g_list_model_get_n_items(sb_row_pacer_rows(self->pacer)) > 0)
        gtk_widget_activate_action(GTK_WIDGET(self->view), "list.scroll-to-item", "u", 0);
    return G_SOURCE_REMOVE;
}

static gboolean is_at_top(SbItemView *self)
{
    return gtk_adjustment_get_value(gtk_scrolled_window_get_vadjustment(self->scroller)) < 1;
}

/* A jump to the top is on its way where rows have pushed the view down, which is no scrolling by the user. */
static void update_stinting(SbItemView *self)
{
    if (self->pacer)
        sb_row_pacer_stint(self->pacer, self->filling && (self->top_source || is_at_top(self)));
}

/* The view holds on to its top row, and would be pushed down by rows that arrive above it. */
static void items_changed_cb(SbItemView *self, guint position, guint removed, guint added)
{
    if (position == 0 && added > 0 && !self->top_source && is_at_top(self))
        self->top_source = g_idle_add_full(G_PRIORITY_HIGH, to_top_cb, self, NULL);
    emit_changed(self);
}

static SbItem *item_of(GtkWidget *row)
{
    GtkListItem *list_item = row ? g_object_get_data(G_OBJECT(row), LIST_ITEM_KEY) : NULL;

    return list_item ? gtk_list_item_get_item(list_item) : NULL;
}

/* `wrapper` is a child of the GtkListView, or NULL. */
static SbItem *item_in(GtkWidget *wrapper)
{
    return wrapper ? item_of(gtk_widget_get_first_child(wrapper)) : NULL;
}

static void rename_cb(SbItemView *self, GtkWidget *row)
{
    g_signal_emit_by_name(self, "rename", item_of(row));
}

static void switched_cb(SbItemView *self, GtkWidget *row)
{
    g_signal_emit_by_name(self, "switched", item_of(row));
}

static gpointer put_row(GtkListItem *list_item, GType type)
{
    GtkWidget *row = g_object_new(type, NULL);

    g_object_set_data(G_OBJECT(row), LIST_ITEM_KEY, list_item);
    gtk_list_item_set_child(list_item, row);

    GtkWidget *wrapper = gtk_widget_get_parent(row);

    if (wrapper) {
        gtk_widget_remove_css_class(wrapper, "current");
        gtk_accessible_reset_state(GTK_ACCESSIBLE(wrapper), GTK_ACCESSIBLE_STATE_EXPANDED);
    }
    return row;
}

static void bind_entry(SbItemView *self, GtkListItem *list_item, SbItem *item)
{
    gpointer row = gtk_list_item_get_child(list_item);

    if (!SB_IS_ITEM_ROW(row)) {
        row = put_row(list_item, SB_TYPE_ITEM_ROW);
        g_signal_connect_object(row, "rename", G_CALLBACK(rename_cb), self, G_CONNECT_SWAPPED);
        g_signal_connect_object(row, "switched", G_CALLBACK(switched_cb), self, G_CONNECT_SWAPPED);
        if (self->switches)
            sb_item_row_offer_switch(row);
        if (self->renames)
            sb_item_row_offer_rename(row);
    }
    sb_item_row_set_tickable(row, self->tickable);
    sb_item_row_set_region(row, self->region);
    sb_item_row_set_item(row, item);
}

static void bind_cb(SbItemView *self, GtkListItem *list_item)
{
    SbItem *item = gtk_list_item_get_item(list_item);

    gtk_list_item_set_activatable(list_item, sb_item_kind(item) != SB_ITEM_REMARK);
    if (sb_item_kind(item) == SB_ITEM_ENTRY) {
        bind_entry(self, list_item, item);
        return;
    }

    SbTextRow *row = put_row(list_item, SB_TYPE_TEXT_ROW);

    sb_text_row_set_item(row, item);
    if (sb_item_kind(item) == SB_ITEM_HEADING)
        g_signal_emit_by_name(self, "heading-shown", item, row);
}

static void update_rows(SbItemView *self)
{
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->view)); child;
         child = gtk_widget_get_next_sibling(child)) {
        gpointer row = gtk_widget_get_first_child(child);

        if (!SB_IS_ITEM_ROW(row))
            continue;
        sb_item_row_set_region(row, self->region);
        sb_item_row_set_tickable(row, self->tickable);
    }
}

static void set_folded(SbItemView *self, SbItem *heading, gboolean folded)
{
    sb_item_set_folded(heading, folded);
    sb_item_list_refilter(sb_item_view_list(self));
}

static void tick(SbItemView *self, SbItem *item, SbGesture gesture)
{
    if (gesture == SB_GESTURE_EXTEND && self->anchor) {
        gboolean ticked = sb_item_is_ticked(self->anchor);

        /* The new range takes the place of the last. */
        if (self->extent)
            sb_item_list_tick_range(self->list, self->anchor, self->extent, !ticked);
        sb_item_list_tick_range(self->list, self->anchor, item, ticked);
        g_set_object(&self->extent, item);
    } else {
        sb_item_set_ticked(item, !sb_item_is_ticked(item));
        g_set_object(&self->anchor, item);
        g_clear_object(&self->extent);
    }
    g_signal_emit_by_name(self, "toggled");
    emit_changed(self);
}

static void act_on_entry(SbItemView *self, SbItem *item, SbGesture gesture)
{
    if (!self->tickable && (gesture == SB_GESTURE_ADD || gesture == SB_GESTURE_EXTEND)) {
        /* A handler that agrees makes the view tickable. */
        g_signal_emit_by_name(self, "ticks-wanted");
        /* The entry whose details are on show looks selected already. */
        if (self->tickable && self->anchor && self->anchor != item && sb_item_is_current(self->anchor))
            sb_item_set_ticked(self->anchor, TRUE);
        else
            g_clear_object(&self->anchor);
        g_clear_object(&self->extent);
    }
    if (self->tickable) {
        if (!sb_item_is_fixed(item))
            tick(self, item, gesture);
        return;
    }
    g_set_object(&self->anchor, item);
    g_signal_emit_by_name(self, gesture == SB_GESTURE_OPEN ? "activated" : "chosen", item);
}

static void act(SbItemView *self, SbItem *item, SbGesture gesture)
{
    if (sb_item_kind(item) == SB_ITEM_HEADING)
        set_folded(self, item, !sb_item_is_folded(item));
    else if (sb_item_kind(item) == SB_ITEM_ENTRY)
        act_on_entry(self, item, gesture);
}

static void focus_item(SbItemView *self, SbItem *item)
{
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->view)); child;
         child = gtk_widget_get_next_sibling(child))
        if (item && item_in(child) == item)
            gtk_widget_grab_focus(child);
}

static void menu_closed_cb(SbItemView *self)
{
    focus_item(self, self->menu_item);
}

static void show_menu(SbItemView *self, SbItem *item, const GdkRectangle *place)
{
    GdkRectangle target = *place;
    double x, y;

    if (!self->menu || sb_item_kind(item) != SB_ITEM_ENTRY)
        return;
    /* The menu acts on the ticked rows, so the one under it must be among them. */
    if (self->tickable && !sb_item_is_ticked(item))
        tick(self, item, SB_GESTURE_ADD);
    g_set_object(&self->menu_item, item);
    gtk_widget_translate_coordinates(GTK_WIDGET(self->view), GTK_WIDGET(self), place->x, place->y, &x, &y);
    target.x = (int)x;
    target.y = (int)y;
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu), &target);
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

static void gesture_cb(gpointer self, GtkWidget *wrapper, SbGesture gesture, const GdkRectangle *place)
{
    if (!item_in(wrapper))
        return;

    g_autoptr(SbItem) item = g_object_ref(item_in(wrapper));

    if (gesture == SB_GESTURE_MENU)
        show_menu(self, item, place);
    else
        act(self, item, gesture);
}

static void activate_cb(SbItemView *self, guint position)
{
    g_autoptr(SbItem) item = g_list_model_get_item(sb_item_list_shown(self->list), position);

    act(self, item, SB_GESTURE_OPEN);
}

static void focus_moved_cb(SbItemView *self, GParamSpec *spec, GtkRoot *root)
{
    GtkWidget *focus = gtk_root_get_focus(root);

    if (!self->list || !focus || (self->menu && gtk_widget_is_ancestor(focus, self->menu)))
        return;
    if (!gtk_widget_is_ancestor(focus, GTK_WIDGET(self->view)))
        return;

    SbItem *item = item_in(gtk_widget_get_focus_child(GTK_WIDGET(self->view)));

    if (item)
        g_signal_emit_by_name(self, "focused", item);
}

static void replace_cb(gpointer data)
{
    SbItemView *self = data;

    sb_item_list_sort(self->list, self->compare);
    sb_item_list_set_filter(self->list, self->search ? self->search : "", self->group);
    emit_changed(self);
}

SbItemList *sb_item_view_list(SbItemView *self)
{
    sb_row_pacer_flush(self->pacer);
    return self->list;
}

void sb_item_view_set_items(SbItemView *self, GListModel *items)
{
    g_clear_object(&self->anchor);
    sb_row_pacer_replace(self->pacer);
    sb_item_list_set_items(sb_item_view_list(self), items);
}

void sb_item_view_set_filter(SbItemView *self, const char *search, const char *group)
{
    if (g_str_equal(search, self->search ? self->search : "") && g_strcmp0(group, self->group) == 0)
        return;
    sb_take_string(&self->search, g_strdup(search));
    sb_take_string(&self->group, g_strdup(group));
    sb_row_pacer_replace(self->pacer);
}

void sb_item_view_sort(SbItemView *self, GCompareDataFunc compare)
{
    if (compare == self->compare)
        return;
    self->compare = compare;
    sb_row_pacer_replace(self->pacer);
}

void sb_item_view_refilter(SbItemView *self)
{
    if (sb_item_list_is_filtered(self->list))
        sb_item_list_refilter(self->list);
}

void sb_item_view_set_region(SbItemView *self, const char *region)
{
    self->region = region;
    update_rows(self);
}

void sb_item_view_set_filling(SbItemView *self, gboolean filling)
{
    self->filling = filling;
    update_stinting(self);
}

void sb_item_view_set_menu(SbItemView *self, GMenuModel *menu)
{
    self->menu = g_object_new(GTK_TYPE_POPOVER_MENU, "menu-model", menu, "has-arrow", FALSE, "halign",
                              GTK_ALIGN_START, NULL);
    gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
    g_signal_connect_swapped(self->menu, "closed", G_CALLBACK(menu_closed_cb), self);
}

void sb_item_view_offer_switches(SbItemView *self)
{
    self->switches = TRUE;
}

void sb_item_view_offer_rename(SbItemView *self)
{
    self->renames = TRUE;
}

void sb_item_view_set_tickable(SbItemView *self, gboolean tickable)
{
    if (tickable == self->tickable)
        return;
    self->tickable = tickable;
    if (!tickable)
        sb_item_list_untick_all(self->list);
    update_rows(self);
    emit_changed(self);
}

void sb_item_view_tick_shown(SbItemView *self, gboolean ticked)
{
    sb_item_list_tick_shown(sb_item_view_list(self), ticked);
    g_signal_emit_by_name(self, "toggled");
    emit_changed(self);
}

GPtrArray *sb_item_view_ticked(SbItemView *self)
{
    return self->tickable ? sb_item_list_ticked(self->list) : g_ptr_array_new();
}

guint sb_item_view_count_shown(SbItemView *self)
{
    return g_list_model_get_n_items(sb_item_list_shown(self->list));
}

gboolean sb_item_view_reveal(SbItemView *self, SbItem *item)
{
    if (sb_item_heading(item))
        set_folded(self, sb_item_heading(item), /* folded */ FALSE);

    guint position = sb_item_list_position(sb_item_view_list(self), item);

    if (position == GTK_INVALID_LIST_POSITION)
        return FALSE;
    g_clear_handle_id(&self->top_source, g_source_remove);
    g_set_object(&self->anchor, item);
    sb_row_pacer_reach(self->pacer, position);
    gtk_widget_activate_action(GTK_WIDGET(self->view), "list.scroll-to-item", "u", position);
    /* Or the keys would go on acting on a row that is out of sight. */
    focus_item(self, item);
    return TRUE;
}

SbItem *sb_item_view_focused(SbItemView *self)
{
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));

    if (focus && self->menu && gtk_widget_is_ancestor(focus, self->menu))
        return self->menu_item;
    if (!focus || !gtk_widget_is_ancestor(focus, GTK_WIDGET(self->view)))
        return NULL;
    return item_in(gtk_widget_get_focus_child(GTK_WIDGET(self->view)));
}

/* Tab visits the buttons of one row and then leaves, where GTK would go through every row. */
static gboolean sb_item_view_focus(GtkWidget *widget, GtkDirectionType direction)
{
    GtkWidget *wrapper = gtk_widget_get_focus_child(GTK_WIDGET(SB_ITEM_VIEW(widget)->view));
    gboolean tab = direction == GTK_DIR_TAB_FORWARD || direction == GTK_DIR_TAB_BACKWARD;

    if (!tab || !wrapper || !gtk_widget_get_focus_child(widget))
        return GTK_WIDGET_CLASS(sb_item_view_parent_class)->focus(widget, direction);
    if (gtk_widget_is_focus(wrapper) && direction == GTK_DIR_TAB_BACKWARD)
        return FALSE;
    if (gtk_widget_child_focus(gtk_widget_get_first_child(wrapper), direction))
        return TRUE;
    if (direction == GTK_DIR_TAB_FORWARD)
        return FALSE;
    return gtk_widget_grab_focus(wrapper);
}

static void sb_item_view_root(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(sb_item_view_parent_class)->root(widget);
    g_signal_connect_swapped(gtk_widget_get_root(widget), "notify::focus-widget", G_CALLBACK(focus_moved_cb),
                             widget);
}

static void sb_item_view_unroot(GtkWidget *widget)
{
    g_signal_handlers_disconnect_by_func(gtk_widget_get_root(widget), focus_moved_cb, widget);
    GTK_WIDGET_CLASS(sb_item_view_parent_class)->unroot(widget);
}

static void sb_item_view_dispose(GObject *object)
{
    SbItemView *self = SB_ITEM_VIEW(object);

    if (self->list)
        g_signal_handlers_disconnect_by_data(sb_item_list_shown(self->list), self);
    g_clear_handle_id(&self->top_source, g_source_remove);
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    g_clear_pointer(&self->pacer, sb_row_pacer_free);
    g_clear_pointer(&self->list, sb_item_list_free);
    g_clear_pointer(&self->search, g_free);
    g_clear_pointer(&self->group, g_free);
    g_clear_object(&self->anchor);
    g_clear_object(&self->extent);
    g_clear_object(&self->menu_item);
    G_OBJECT_CLASS(sb_item_view_parent_class)->dispose(object);
}

static void install_signals(void)
{
    static const char *const with_item[] = {"chosen", "activated", "focused", "rename", "switched"};
    static const char *const plain[] = {"ticks-wanted", "toggled", "changed"};

    for (gsize i = 0; i < G_N_ELEMENTS(with_item); i++)
        g_signal_new(with_item[i], SB_TYPE_ITEM_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                     SB_TYPE_ITEM);
    for (gsize i = 0; i < G_N_ELEMENTS(plain); i++)
        g_signal_new(plain[i], SB_TYPE_ITEM_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("heading-shown", SB_TYPE_ITEM_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 SB_TYPE_ITEM, GTK_TYPE_BOX);
}

static void sb_item_view_class_init(SbItemViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = sb_item_view_dispose;
    widget_class->focus = sb_item_view_focus;
    widget_class->root = sb_item_view_root;
    widget_class->unroot = sb_item_view_unroot;
    install_signals();
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("items/item-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbItemView, view);
    gtk_widget_class_bind_template_child(widget_class, SbItemView, scroller);
    gtk_widget_class_bind_template_callback(widget_class, bind_cb);
    gtk_widget_class_bind_template_callback(widget_class, activate_cb);
}

static void sb_item_view_init(SbItemView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->list = sb_item_list_new();
    self->pacer = sb_row_pacer_new(sb_item_list_shown(self->list), replace_cb, self);

    g_autoptr(GtkNoSelection) selection = gtk_no_selection_new(g_object_ref(sb_row_pacer_rows(self->pacer)));

    gtk_list_view_set_model(self->view, GTK_SELECTION_MODEL(selection));
    g_signal_connect_swapped(sb_item_list_shown(self->list), "items-changed", G_CALLBACK(items_changed_cb),
                             self);
    g_signal_connect_object(gtk_scrolled_window_get_vadjustment(self->scroller), "value-changed",
                            G_CALLBACK(update_stinting), self, G_CONNECT_SWAPPED);
    sb_row_input_watch(self->view, gesture_cb, self);
}
