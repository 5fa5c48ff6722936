/* Making a list hold the very bytes of another of its layout, in an order that is safe at every cut. */
#pragma once

#include "sb-book.h"

/* Writes only records that differ, apart from numbers that must be blanked while their extension records are
 * rewritten. FALSE, with no steps made, if the layouts differ, if either has a record that cannot be read or
 * written, or if it would take a record from another list or change a hidden entry that is not revealed. */
gboolean sb_mirror_plan(SbBook *book, SbBook *source);
