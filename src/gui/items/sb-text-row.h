/* An SbItem of a heading or a remark in a list. */
#pragma once

#include "sb-item.h"

#include <gtk/gtk.h>

#define SB_TYPE_TEXT_ROW (sb_text_row_get_type())
G_DECLARE_FINAL_TYPE(SbTextRow, sb_text_row, SB, TEXT_ROW, GtkBox)

/* Once, when the row is in its list. */
void sb_text_row_set_item(SbTextRow *self, SbItem *item);
