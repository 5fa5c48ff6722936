/* The plain rows of a CSV file or a workbook, for tables that are not of contacts. */
#pragma once

#include "sb-csv-rows.h"

/* Hidden sheets are passed over. */
gboolean sb_table_file_read(const char *filename, SbCsvRowFunc func, gpointer data, GError **error);
