/* Moving entries between slots, for phones that list them in the card's order. */
#pragma once

#include "sb-book.h"

/* Puts these entries of the book in order of name, in the first slots that no other entry has. Each is
 * written to its new slot before it leaves the old one, unless the list is full; then the journal holds it
 * meanwhile. The book must pass sb_book_check_editable(). */
gboolean sb_sort_plan(SbBook *book, const GPtrArray *entries, GError **error);
