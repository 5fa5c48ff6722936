/* Finding which records of a type 2 file are taken. */
#pragma once

#include "sb-book.h"

/* Sets `used[N]` for each record N of a type 2 file that any EF_IAP names, but for the row `except`. */
void sb_column_find_users(SbBook *book, const SbColumn *column, const SbRow *except, gboolean *used);
