/* The rows of a CSV or TSV file, through libcsv. */
#pragma once

#include "sb-input.h"

/* Gets the cells of a row that is not blank, and the line that it starts on. It may keep a reference to them.
 */
typedef gboolean (*SbRowFunc)(GPtrArray *cells, guint line, gpointer user_data, GError **error);

/* The first rows of a sample, each a GPtrArray of cells. */
GPtrArray *sb_table_sample(const char *sample, char separator);
/* Fails, naming the line, at a quotation mark that is never closed. */
gboolean sb_table_read(SbInput *input, char separator, SbRowFunc func, gpointer user_data, GError **error);
