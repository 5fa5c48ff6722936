/* Reading entries out of a list: the request procedure of TS 31.102 5.3.2. */
#pragma once

#include "sb-cell.h"
#include "sb-row-read.h"

/* Appends the entries in up to `count` slots from `first`, reading file by file to save commands. */
void sb_book_read_range(SbBook *book, guint first, guint count, gboolean brief, GPtrArray *entries);
/* All the entries; NULL if the list cannot be read. */
GPtrArray *sb_book_read(SbBook *book, GError **error);
/* The same with the hidden entries, whatever the book may show. */
GPtrArray *sb_book_read_revealed(SbBook *book, GError **error);
