/* Writing and emptying cells, and freeing what their old values used. */
#pragma once

#include "sb-book.h"

/* Pointer first, then data (TS 31.102 5.3.1.2). Frees the labels and extension records that the old value
 * was the last to use. FALSE, with no steps made, if a type 2 file is full. */
gboolean sb_cell_write(const SbRow *row, const SbColumn *column, const guint8 *data);
/* Data first, then pointer. A record that belongs to another entry is left alone. */
void sb_cell_clear(const SbRow *row, const SbColumn *column);
/* The same without freeing what the value used. */
void sb_cell_detach(const SbRow *row, const SbColumn *column);
