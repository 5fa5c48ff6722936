/* Entries as CSV (RFC 4180). */
#pragma once

#include "sb-entry.h"

/* With every field, and safe to open in a spreadsheet. */
char *sb_table_writer_print(const GPtrArray *entries);
/* With the titles that Google Contacts imports. */
char *sb_table_writer_print_for_google(const GPtrArray *entries);
/* Appends a cell and a comma. `guard` goes before a text that is not empty. */
void sb_table_writer_put_cell(GString *out, const char *guard, const char *text);
