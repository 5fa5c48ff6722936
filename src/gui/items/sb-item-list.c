#include "sb-item-list.h"

#include "sb-search.h"
#include "sb-strings.h"

struct SbItemList {
    GtkSortListModel *sorted;
    GtkFilterListModel *shown;
    GtkFilter *filter;
    GCompareDataFunc compare;
    char **words;
    char *group;
};

gboolean sb_item_list_is_filtered(const SbItemList *self)
{
    return self->group || (self->words && *self->words);
}

gboolean sb_item_list_shows(SbItemList *self, SbItem *item)
{
    if (!sb_item_list_is_filtered(self))
        return !sb_item_heading(item) || !sb_item_is_folded(sb_item_heading(item));
    if (sb_item_kind(item) != SB_ITEM_ENTRY || !sb_item_matches(item, self->words))
        return FALSE;
    return !self->group || sb_strings_have(sb_item_entry(item)->groups, self->group);
}

static gboolean shows_cb(gpointer item, gpointer self)
{
    return sb_item_list_shows(self, item);
}

SbItemList *sb_item_list_new(void)
{
    SbItemList *self = g_new0(SbItemList, 1);

    self->sorted = gtk_sort_list_model_new(NULL, NULL);
    self->filter = GTK_FILTER(gtk_custom_filter_new(shows_cb, self, NULL));
    self->shown = gtk_filter_list_model_new(G_LIST_MODEL(self->sorted), self->filter);
    return self;
}

void sb_item_list_free(SbItemList *self)
{
    /* A view may hold on to the model for a while yet. */
    gtk_filter_list_model_set_model(self->shown, NULL);
    g_object_unref(self->shown);
    g_strfreev(self->words);
    g_free(self->group);
    g_free(self);
}

GListModel *sb_item_list_shown(SbItemList *self)
{
    return G_LIST_MODEL(self->shown);
}

void sb_item_list_set_items(SbItemList *self, GListModel *items)
{
    gtk_sort_list_model_set_model(self->sorted, items);
}

void sb_item_list_refilter(SbItemList *self)
{
    gtk_filter_changed(self->filter, GTK_FILTER_CHANGE_DIFFERENT);
}

void sb_item_list_set_filter(SbItemList *self, const char *search, const char *group)
{
    g_strfreev(self->words);
    self->words = sb_search_words(search);
    sb_take_string(&self->group, g_strdup(group));
    sb_item_list_refilter(self);
}

void sb_item_list_sort(SbItemList *self, GCompareDataFunc compare)
{
    if (compare == self->compare)
        return;

    g_autoptr(GtkCustomSorter) sorter = compare ? gtk_custom_sorter_new(compare, NULL, NULL) : NULL;

    self->compare = compare;
    gtk_sort_list_model_set_sorter(self->sorted, GTK_SORTER(sorter));
}

guint sb_item_list_position(SbItemList *self, SbItem *item)
{
    for (guint i = 0, count = g_list_model_get_n_items(G_LIST_MODEL(self->shown)); i < count; i++) {
        g_autoptr(SbItem) other = g_list_model_get_item(G_LIST_MODEL(self->shown), i);

        if (other == item)
            return i;
    }
    return GTK_INVALID_LIST_POSITION;
}

static void tick(gpointer items, guint first, guint end, gboolean ticked)
{
    for (guint i = first; i < MIN(end, g_list_model_get_n_items(items)); i++) {
        g_autoptr(SbItem) item = g_list_model_get_item(items, i);

        if (!sb_item_is_fixed(item))
            sb_item_set_ticked(item, ticked);
    }
}

void sb_item_list_tick_shown(SbItemList *self, gboolean ticked)
{
    tick(self->shown, 0, G_MAXUINT, ticked);
}

void sb_item_list_untick_all(SbItemList *self)
{
    tick(self->sorted, 0, G_MAXUINT, /* ticked */ FALSE);
}

void sb_item_list_tick_range(SbItemList *self, SbItem *from, SbItem *to, gboolean ticked)
{
    guint start = sb_item_list_position(self, from), end = sb_item_list_position(self, to);

    if (end == GTK_INVALID_LIST_POSITION)
        return;
    if (start == GTK_INVALID_LIST_POSITION)
        start = end;
    tick(self->shown, MIN(start, end), MAX(start, end) + 1, ticked);
}

GPtrArray *sb_item_list_ticked(SbItemList *self)
{
    GListModel *items = gtk_sort_list_model_get_model(self->sorted);
    GPtrArray *ticked = g_ptr_array_new();

    for (guint i = 0, count = items ? g_list_model_get_n_items(items) : 0; i < count; i++) {
        g_autoptr(SbItem) item = g_list_model_get_item(items, i);

        if (sb_item_is_ticked(item))
            g_ptr_array_add(ticked, item);
    }
    return ticked;
}
