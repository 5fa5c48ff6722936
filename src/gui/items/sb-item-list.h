/* Which of a model's SbItems are on show and in what order, and their ticks. */
#pragma once

#include "sb-item.h"

#include <gtk/gtk.h>

typedef struct SbItemList SbItemList;

SbItemList *sb_item_list_new(void);
void sb_item_list_free(SbItemList *self);

GListModel *sb_item_list_shown(SbItemList *self);
void sb_item_list_set_items(SbItemList *self, GListModel *items);
/* `group` may be NULL. A search finds entries under folded headings too, and shows nothing else. */
void sb_item_list_set_filter(SbItemList *self, const char *search, const char *group);
gboolean sb_item_list_is_filtered(const SbItemList *self);
/* After items have changed in their place, or a heading has been folded. */
void sb_item_list_refilter(SbItemList *self);
/* NULL for the model's order. */
void sb_item_list_sort(SbItemList *self, GCompareDataFunc compare);
/* Among those on show; or GTK_INVALID_LIST_POSITION. */
guint sb_item_list_position(SbItemList *self, SbItem *item);
gboolean sb_item_list_shows(SbItemList *self, SbItem *item);

/* These pass over items that are fixed. */
void sb_item_list_tick_shown(SbItemList *self, gboolean ticked);
void sb_item_list_untick_all(SbItemList *self);
/* Just `to` if `from` is not on show. */
void sb_item_list_tick_range(SbItemList *self, SbItem *from, SbItem *to, gboolean ticked);
/* In the order of the model; the array does not own them. */
GPtrArray *sb_item_list_ticked(SbItemList *self);
