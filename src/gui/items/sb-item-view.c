#include "sb-item-view.h"

#include "sb-item-row.h"
#include "sb-widget.h"

/* GtkListView keeps widgets for 200 rows, and laying all of them out in one go would stall the window. */
#define VIEW_ROWS 220
#define FIRST_ROWS 12
#define ROWS_AT_ONCE 5
#define FRAME_MS 16

struct _SbItemView {
    AdwBin parent;
    GtkListView *view;
    GtkScrolledWindow *scroller;
    GtkSortListModel *sorted;
    GtkFilterListModel *shown;
    GtkSliceListModel *released; /* as much of `shown` as the view has been given */
    GtkFilter *filter;
    char **words;
    char *group;
    const char *region;
    SbTicks ticks;
    guint top_source, release_source;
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
    if (g_list_model_get_n_items(G_LIST_MODEL(self->released)) > 0)
        gtk_widget_activate_action(GTK_WIDGET(self->view), "list.scroll-to-item", "u", 0);
    return G_SOURCE_REMOVE;
}

/* A screenful is kept to spare, so that an entry that is added later shows at once. */
static gboolean has_more_to_release(SbItemView *self)
{
    return gtk_slice_list_model_get_size(self->released) < sb_item_view_count_shown(self) + FIRST_ROWS;
}

static gboolean release_cb(gpointer data)
{
    SbItemView *self = data;
    guint size = gtk_slice_list_model_get_size(self->released) + ROWS_AT_ONCE;

    gtk_slice_list_model_set_size(self->released, size < VIEW_ROWS ? size : G_MAXINT);
    if (has_more_to_release(self))
        return G_SOURCE_CONTINUE;
    self->release_source = 0;
    return G_SOURCE_REMOVE;
}

static void keep_releasing(SbItemView *self)
{
    if (!self->release_source && has_more_to_release(self))
        self->release_source = g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, FRAME_MS, release_cb, self, NULL);
}

/* Before a change that replaces the rows: a screenful comes at once, and the rest over the next frames. */
static void hold_back(SbItemView *self)
{
    gtk_slice_list_model_set_size(self->released, FIRST_ROWS);
    keep_releasing(self);
}

/* The view holds on to its top row, and would be pushed down by rows that arrive above it. */
static void items_changed_cb(SbItemView *self, guint position, guint removed, guint added)
{
    if (position == 0 && added > 0 && !self->top_source &&
        gtk_adjustment_get_value(gtk_scrolled_window_get_vadjustment(self->scroller)) < 1)
        self->top_source = g_idle_add_full(G_PRIORITY_HIGH, to_top_cb, self, NULL);
    keep_releasing(self);
    emit_changed(self);
}

static gboolean matches_cb(gpointer item, gpointer data)
{
    SbItemView *self = data;

    if (!sb_item_matches(item, self->words))
        return FALSE;
    return !self->group ||
           g_ptr_array_find_with_equal_func(sb_item_entry(item)->groups, self->group, g_str_equal, NULL);
}

static void toggled_cb(SbItemView *self, SbItemRow *row)
{
    g_signal_emit_by_name(self, "toggled", sb_item_row_get_item(row));
    emit_changed(self);
}

static void setup_cb(SbItemView *self, GtkListItem *list_item)
{
    GtkWidget *row = g_object_new(SB_TYPE_ITEM_ROW, NULL);

    g_signal_connect_object(row, "toggled", G_CALLBACK(toggled_cb), self, G_CONNECT_SWAPPED);
    gtk_list_item_set_child(list_item, row);
}

static void bind_cb(SbItemView *self, GtkListItem *list_item)
{
    SbItemRow *row = SB_ITEM_ROW(gtk_list_item_get_child(list_item));

    sb_item_row_set_tickable(row, self->ticks != SB_TICKS_NONE);
    sb_item_row_set_region(row, self->region);
    sb_item_row_set_item(row, gtk_list_item_get_item(list_item));
}

static void activate_cb(SbItemView *self, guint position)
{
    g_autoptr(SbItem) item = g_list_model_get_item(G_LIST_MODEL(self->shown), position);

    if (self->ticks == SB_TICKS_BY_ROW) {
        sb_item_set_ticked(item, !sb_item_is_ticked(item));
        emit_changed(self);
    } else {
        g_signal_emit_by_name(self, "activated", item);
    }
}

void sb_item_view_set_items(SbItemView *self, GListModel *items)
{
    hold_back(self);
    gtk_sort_list_model_set_model(self->sorted, items);
}

void sb_item_view_refilter(SbItemView *self)
{
    if (self->group || (self->words && *self->words))
        gtk_filter_changed(self->filter, GTK_FILTER_CHANGE_DIFFERENT);
}

void sb_item_view_set_filter(SbItemView *self, const char *search, const char *group)
{
    g_strfreev(self->words);
    self->words = sb_item_search_words(search);
    sb_take_string(&self->group, g_strdup(group));
    hold_back(self);
    gtk_filter_changed(self->filter, GTK_FILTER_CHANGE_DIFFERENT);
}

void sb_item_view_sort_by_name(SbItemView *self, gboolean by_name)
{
    g_autoptr(GtkCustomSorter) sorter =
        by_name ? gtk_custom_sorter_new(sb_item_compare_names, NULL, NULL) : NULL;

    if (by_name == (gtk_sort_list_model_get_sorter(self->sorted) != NULL))
        return;
    hold_back(self);
    gtk_sort_list_model_set_sorter(self->sorted, GTK_SORTER(sorter));
}

static SbItemRow *row_in(GtkWidget *wrapper)
{
    GtkWidget *child = wrapper ? gtk_widget_get_first_child(wrapper) : NULL;

    return SB_IS_ITEM_ROW(child) ? SB_ITEM_ROW(child) : NULL;
}

void sb_item_view_set_region(SbItemView *self, const char *region)
{
    self->region = region;
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->view)); child;
         child = gtk_widget_get_next_sibling(child))
        if (row_in(child))
            sb_item_row_set_region(row_in(child), region);
}

void sb_item_view_set_ticks(SbItemView *self, SbTicks ticks)
{
    self->ticks = ticks;
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->view)); child;
         child = gtk_widget_get_next_sibling(child))
        if (row_in(child))
            sb_item_row_set_tickable(row_in(child), ticks != SB_TICKS_NONE);
}

static void set_all_ticked(GListModel *items, gboolean ticked)
{
    for (guint i = 0, count = g_list_model_get_n_items(items); i < count; i++) {
        g_autoptr(SbItem) item = g_list_model_get_item(items, i);

        sb_item_set_ticked(item, ticked);
    }
}

void sb_item_view_tick_shown(SbItemView *self)
{
    set_all_ticked(G_LIST_MODEL(self->shown), TRUE);
    emit_changed(self);
}

void sb_item_view_untick_all(SbItemView *self)
{
    set_all_ticked(G_LIST_MODEL(self->sorted), FALSE);
    emit_changed(self);
}

guint sb_item_view_count_shown(SbItemView *self)
{
    return g_list_model_get_n_items(G_LIST_MODEL(self->shown));
}

GPtrArray *sb_item_view_ticked(SbItemView *self)
{
    GListModel *items = gtk_sort_list_model_get_model(self->sorted);
    GPtrArray *ticked = g_ptr_array_new();

    if (!items || self->ticks == SB_TICKS_NONE)
        return ticked;
    for (guint i = 0, count = g_list_model_get_n_items(items); i < count; i++) {
        g_autoptr(SbItem) item = g_list_model_get_item(items, i);

        if (sb_item_is_ticked(item))
            g_ptr_array_add(ticked, item);
    }
    return ticked;
}

SbItem *sb_item_view_focused(SbItemView *self)
{
    SbItemRow *row = row_in(gtk_widget_get_focus_child(GTK_WIDGET(self->view)));

    return row ? sb_item_row_get_item(row) : NULL;
}

static void sb_item_view_dispose(GObject *object)
{
    SbItemView *self = SB_ITEM_VIEW(object);

    if (self->shown)
        g_signal_handlers_disconnect_by_data(self->shown, self);
    g_clear_handle_id(&self->top_source, g_source_remove);
    g_clear_handle_id(&self->release_source, g_source_remove);
    g_clear_object(&self->released);
    g_clear_object(&self->shown);
    g_clear_pointer(&self->words, g_strfreev);
    g_clear_pointer(&self->group, g_free);
    G_OBJECT_CLASS(sb_item_view_parent_class)->dispose(object);
}

static void sb_item_view_class_init(SbItemViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = sb_item_view_dispose;
    g_signal_new("activated", SB_TYPE_ITEM_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 SB_TYPE_ITEM);
    g_signal_new("toggled", SB_TYPE_ITEM_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 SB_TYPE_ITEM);
    g_signal_new("changed", SB_TYPE_ITEM_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("items/item-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbItemView, view);
    gtk_widget_class_bind_template_child(widget_class, SbItemView, scroller);
    gtk_widget_class_bind_template_callback(widget_class, setup_cb);
    gtk_widget_class_bind_template_callback(widget_class, bind_cb);
    gtk_widget_class_bind_template_callback(widget_class, activate_cb);
}

static void sb_item_view_init(SbItemView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->sorted = gtk_sort_list_model_new(NULL, NULL);
    self->filter = GTK_FILTER(gtk_custom_filter_new(matches_cb, self, NULL));
    self->shown = gtk_filter_list_model_new(G_LIST_MODEL(self->sorted), self->filter);

    self->released = gtk_slice_list_model_new(g_object_ref(G_LIST_MODEL(self->shown)), 0, G_MAXINT);

    g_autoptr(GtkNoSelection) selection = gtk_no_selection_new(g_object_ref(G_LIST_MODEL(self->released)));

    gtk_list_view_set_model(self->view, GTK_SELECTION_MODEL(selection));
    g_signal_connect_swapped(self->shown, "items-changed", G_CALLBACK(items_changed_cb), self);
}
