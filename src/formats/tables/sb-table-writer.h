/* Entries as CSV (RFC 4180). */
#pragma once

#include "sb-entry.h"

/* With every field, and safe to open in a spreadsheet. */
char *sb_table_writer_print(const GPtrArray *entries);
/* With the titles that Google Contacts imports. */
char *sb_table_writer_print_for_google(const GPtrArray *entries);
