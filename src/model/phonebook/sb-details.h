/* Writing the fields of an entry that live in linked files. */
#pragma once

#include "sb-book.h"

/* `entry` is normalised. Cells that hold the right value already are not touched. */
gboolean sb_details_write(const SbRow *row, const SbEntry *entry, SbFields fields, GError **error);
/* Empties the cells of these fields; with SB_FIELDS_ALL, also those of files that we only keep. */
void sb_details_clear(const SbRow *row, SbFields fields);
