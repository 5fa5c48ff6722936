/* Creating, renaming and deleting the groups of a phonebook (TS 31.102 4.4.2.6 and 4.4.2.8). */
#pragma once

#include "sb-book.h"

gboolean sb_group_create(SbBook *book, const char *name, GError **error);
gboolean sb_group_rename(SbBook *book, const char *name, const char *new_name, GError **error);
/* Its members stay in the book. */
gboolean sb_group_delete(SbBook *book, const char *name, GError **error);
