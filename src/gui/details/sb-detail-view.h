/* All of one contact, to read, copy and scan. Its buttons are for the page's actions "edit" and
 * "copy-text". */
#pragma once

#include "sb-item.h"

#include <adwaita.h>

#define SB_TYPE_DETAIL_VIEW (sb_detail_view_get_type())
G_DECLARE_FINAL_TYPE(SbDetailView, sb_detail_view, SB, DETAIL_VIEW, AdwBin)

/* It follows the item's changes, and marks it as the current one. `item` and `region` may be NULL. */
void sb_detail_view_show(SbDetailView *self, SbItem *item, const char *region);
SbItem *sb_detail_view_item(SbDetailView *self);
