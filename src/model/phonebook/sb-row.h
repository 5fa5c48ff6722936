/* One slot of a list, and what its own records say about it. */
#pragma once

#include "sb-set.h"

typedef struct {
    SbBook *book;
    SbSet *set;
    guint record;
} SbRow;

guint sb_row_slot(const SbRow *row);
const guint8 *sb_row_bytes(const SbRow *row);
/* A record that cannot be read is not free. */
gboolean sb_row_is_free(const SbRow *row);
gboolean sb_row_is_hidden(const SbRow *row);
/* Whether it is hidden, and by another application than this card's USIM. */
gboolean sb_row_is_foreign(const SbRow *row);
/* Whether it is hidden from the book's user. */
gboolean sb_row_is_withheld(const SbRow *row);
/* Tells the book's report, once, that the row is left alone because of the draft's last miss. */
void sb_row_pass_over(const SbRow *row);
/* The row's record in a type 1 file of at least `size` bytes a record; NULL if it has none. */
const guint8 *sb_row_linked(const SbRow *row, const char *path, gsize size, SbFile **file);
/* The pointer to the chain that continues its number. */
guint8 sb_row_first_extension(const SbRow *row);
