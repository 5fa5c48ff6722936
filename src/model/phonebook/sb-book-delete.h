/* Planning deletions: the erasure procedure of TS 31.102 5.3.2. A call that fails makes no steps. */
#pragma once

#include "sb-book.h"

gboolean sb_book_delete(SbBook *book, const guint *slots, guint count, GError **error);
/* Deletes every entry, and says how many. Those that are hidden and not revealed stay, and so do those in
 * slots that the card cannot read or write. */
gboolean sb_book_clear(SbBook *book, guint *count, GError **error);
