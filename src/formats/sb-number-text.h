/* Phone numbers as people and spreadsheets write them. */
#pragma once

#include <glib.h>

/* Whether a spreadsheet has made something else of it: an exponent, decimals, thousands, the result of a
 * subtraction, a date, or a cell too narrow to show. */
gboolean sb_number_text_is_ruined(const char *text);
/* Takes off the wrapping of a tel: URI (RFC 3966), and turns an extension into a pause. */
char *sb_number_text_unwrap(const char *text);
/* Whether a cell of a table is, or once was, a phone number. */
gboolean sb_number_text_is_likely(const char *text);
