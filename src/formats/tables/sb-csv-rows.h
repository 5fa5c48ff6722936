/* The rows of a CSV or TSV file, through libcsv. */
#pragma once

#include "sb-input.h"

/* Gets the cells of a row that is not blank, to which it may keep a reference, and its first line. */
typedef gboolean (*SbCsvRowFunc)(GPtrArray *cells, guint line, gpointer user_data, GError **error);

/* The first rows of a sample, each a GPtrArray of cells. */
GPtrArray *sb_csv_rows_sample(const char *sample, char separator);
/* Fails, naming the line, at a quotation mark that is never closed. */
gboolean sb_csv_rows_read(SbInput *input, char separator, SbCsvRowFunc func, gpointer user_data,
                          GError **error);
