/* Planning changes to a list: the update procedure of TS 31.102 5.3.2.
 * Each entry is one group of the plan. A call that fails leaves the draft as it was. */
#pragma once

#include "sb-book.h"

/* Takes `entry->slot` if that is free, else the first slot where the entry fits. Slots that the card cannot
 * read or write are passed over. `slot` may be NULL. */
gboolean sb_book_add(SbBook *book, const SbEntry *entry, guint *slot, GError **error);
/* Sets these fields to those of `values`. One that has its value already keeps its bytes, unless it is
 * damaged. */
gboolean sb_book_edit(SbBook *book, guint slot, const SbEntry *values, SbFields fields, GError **error);
/* Fails unless the slot holds an entry that may be seen and changed. */
gboolean sb_book_check_slot(SbBook *book, guint slot, GError **error);
/* The entry in a slot, if there is one that may be changed. */
SbEntry *sb_book_get(SbBook *book, guint slot, GError **error);
