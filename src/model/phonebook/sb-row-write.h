/* The order in which one entry's records are written (TS 31.102 5.3.1.2). */
#pragma once

#include "sb-book.h"

/* How much of an entry is taken down first, to make room for its new values. */
typedef enum {
    SB_TEARDOWN_NONE,
    SB_TEARDOWN_DETAILS,
    SB_TEARDOWN_NUMBER
} SbTeardown;

/* A record in use is never rewritten, so an entry whose extension records must change goes without a number
 * for a moment. */
void sb_row_blank_number(const SbRow *row);
/* Writes these fields of a normalised entry, as one group of the plan. A failure makes no steps. */
gboolean sb_row_write(const SbRow *row, const SbEntry *entry, SbFields fields, SbTeardown teardown,
                      GError **error);
