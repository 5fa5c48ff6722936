/* A spreadsheet's quantity as the text that its user sees, as far as that matters to a phone number. */
#pragma once

#include <glib.h>

/* `value` is as the file has it, such as "4.47700900101E11". `format` is a code of ECMA-376 part 1, 18.8.31,
 * such as "00000 000000"; or "". A date comes as "2020-01-31", and a quantity that has lost digits with its
 * exponent. */
char *sb_cell_format_apply(const char *value, const char *format);
