/* A scrolling list of SbItems that can be searched, sorted, folded and ticked. It builds its rows a few to a
 * frame, so a model may bring any number of items at once. */
#pragma once

#include "sb-item-list.h"

#include <adwaita.h>

#define SB_TYPE_ITEM_VIEW (sb_item_view_get_type())
G_DECLARE_FINAL_TYPE(SbItemView, sb_item_view, SB, ITEM_VIEW, AdwBin)

/* Signals with an SbItem: "chosen" for a click or Space and "activated" for Enter or a double click, on an
 * entry while there are no ticks; "focused"; "rename" for a row's button, and "switched" for its switch.
 * "heading-shown" (SbItem, GtkBox) is a chance to add buttons to a heading.
 * Without arguments: "ticks-wanted" for a click with Ctrl or Shift while there are none; "toggled" when the
 * user has changed ticks; and "changed" when the rows on show or their ticks do. */
void sb_item_view_set_items(SbItemView *self, GListModel *items);
/* `group` may be NULL. */
void sb_item_view_set_filter(SbItemView *self, const char *search, const char *group);
/* NULL for the model's order. */
void sb_item_view_sort(SbItemView *self, GCompareDataFunc compare);
/* For when items have changed in their place. */
void sb_item_view_refilter(SbItemView *self);
/* Whose national numbers these are; an interned string, or NULL. */
void sb_item_view_set_region(SbItemView *self, const char *region);
/* While entries pour in, most rows are soon pushed out by others, so they are made only once the user
 * scrolls. */
void sb_item_view_set_filling(SbItemView *self, gboolean filling);
/* The context menu of an entry. */
void sb_item_view_set_menu(SbItemView *self, GMenuModel *menu);
/* Before it has items: gives each entry that is not fixed a button. */
void sb_item_view_offer_rename(SbItemView *self);
/* The same for a switch, which is off for an entry that is kept on this computer. */
void sb_item_view_offer_switches(SbItemView *self);

/* Whether rows have tick boxes. The ticks go with them. */
void sb_item_view_set_tickable(SbItemView *self, gboolean tickable);
void sb_item_view_tick_shown(SbItemView *self, gboolean ticked);
/* The SbItems, in the order of the model; the array does not own them. */
GPtrArray *sb_item_view_ticked(SbItemView *self);

/* What is on show, with a search or an order that has just been asked for already in force. */
SbItemList *sb_item_view_list(SbItemView *self);
guint sb_item_view_count_shown(SbItemView *self);
/* Scrolls to an item and gives it the focus, unfolding its heading. FALSE if a search or a group hides it. */
gboolean sb_item_view_reveal(SbItemView *self, SbItem *item);
/* The item that has the focus or the context menu; or NULL. */
SbItem *sb_item_view_focused(SbItemView *self);
