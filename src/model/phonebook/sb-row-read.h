/* Making an entry of the records of one slot. */
#pragma once

#include "sb-cell.h"

/* Adds a cell's value to `entry`. */
void sb_row_decode_cell(const SbRow *row, const SbColumn *column, const SbCell *cell, SbEntry *entry);
/* NULL for a free slot. A `brief` entry has only what is in its own record and chain. */
SbEntry *sb_row_read(const SbRow *row, gboolean brief);
