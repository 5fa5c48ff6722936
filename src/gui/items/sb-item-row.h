/* One SbItem in a list. */
#pragma once

#include "sb-item.h"

#include <adwaita.h>

#define SB_TYPE_ITEM_ROW (sb_item_row_get_type())
G_DECLARE_FINAL_TYPE(SbItemRow, sb_item_row, SB, ITEM_ROW, GtkBox)

/* `item` may be NULL. */
void sb_item_row_set_item(SbItemRow *self, SbItem *item);
SbItem *sb_item_row_get_item(SbItemRow *self);
void sb_item_row_set_region(SbItemRow *self, const char *region);
/* Shows a tick box. The row emits "toggled" when the user clicks it. */
void sb_item_row_set_tickable(SbItemRow *self, gboolean tickable);
