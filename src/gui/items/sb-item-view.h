/* A scrolling list of SbItems that can be searched, sorted and ticked. It builds its rows a few to a frame,
 * so a model may bring any number of items at once. */
#pragma once

#include "sb-item.h"

#include <adwaita.h>

typedef enum {
    SB_TICKS_NONE,
    SB_TICKS_BY_BOX, /* rows have tick boxes */
    SB_TICKS_BY_ROW, /* and activating a row ticks it, in place of emitting "activated" */
} SbTicks;

#define SB_TYPE_ITEM_VIEW (sb_item_view_get_type())
G_DECLARE_FINAL_TYPE(SbItemView, sb_item_view, SB, ITEM_VIEW, AdwBin)

/* Signals: "activated" and, for a click on its tick box, "toggled" (SbItem); "changed" when the rows on show
 * or their ticks do. */
void sb_item_view_set_items(SbItemView *self, GListModel *items);
/* `group` may be NULL. */
void sb_item_view_set_filter(SbItemView *self, const char *search, const char *group);
/* For when items have changed in their place. */
void sb_item_view_refilter(SbItemView *self);
void sb_item_view_sort_by_name(SbItemView *self, gboolean by_name);
/* Whose national numbers these are; an interned string, or NULL. */
void sb_item_view_set_region(SbItemView *self, const char *region);
void sb_item_view_set_ticks(SbItemView *self, SbTicks ticks);
void sb_item_view_tick_shown(SbItemView *self);
void sb_item_view_untick_all(SbItemView *self);
guint sb_item_view_count_shown(SbItemView *self);
/* The SbItems, in the order of the model; the array does not own them. */
GPtrArray *sb_item_view_ticked(SbItemView *self);
/* NULL if the focus is elsewhere. */
SbItem *sb_item_view_focused(SbItemView *self);
