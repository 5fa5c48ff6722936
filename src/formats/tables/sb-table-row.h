/* Making contacts of one row of a table. */
#pragma once

#include "sb-contact-file.h"
#include "sb-layout.h"

typedef struct {
    SbContactFile *file; /* with its columns */
    SbPlacement *placements;
    gboolean *told;   /* for each column: the report has that it is not imported */
    gboolean *unused; /* for each of those: that was not the user's own choice */
    guint strays;     /* how many single values from their free text the report has */
    guint width;      /* a row with more cells has been pushed along; 0 if that cannot happen */
    gboolean own, had_a_name, nameless_told;
} SbTableRows;

gboolean sb_table_row_take(SbTableRows *rows, const GPtrArray *cells, guint line, GError **error);
