/* Contacts from a CSV or TSV file, whose separator is found here. */
#pragma once

#include "sb-contact-file.h"
#include "sb-csv-rows.h"

/* `roles`, as sb_role_parse_all() takes them, may be NULL. */
gboolean sb_csv_read(SbInput *input, const char *roles, SbContactFile *file, GError **error);
/* Only finds the separator, and gives the rows as they are. */
gboolean sb_csv_read_rows(SbInput *input, SbCsvRowFunc func, gpointer data, GError **error);
