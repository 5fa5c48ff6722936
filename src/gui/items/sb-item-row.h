/* An SbItem of an entry in a list. */
#pragma once

#include "sb-item.h"

#include <adwaita.h>

#define SB_TYPE_ITEM_ROW (sb_item_row_get_type())
G_DECLARE_FINAL_TYPE(SbItemRow, sb_item_row, SB, ITEM_ROW, GtkBox)

/* `item` may be NULL. */
void sb_item_row_set_item(SbItemRow *self, SbItem *item);
void sb_item_row_set_region(SbItemRow *self, const char *region);
/* Shows a tick box, unless the item is fixed. */
void sb_item_row_set_tickable(SbItemRow *self, gboolean tickable);
/* Once, before it has an item. Adds a button, for which the row emits "rename". */
void sb_item_row_offer_rename(SbItemRow *self);
/* The same for a switch and "switched". The switch shows the item, and does not move by itself. */
void sb_item_row_offer_switch(SbItemRow *self);
