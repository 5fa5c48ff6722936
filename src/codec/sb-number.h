/* Dialling numbers as text ('+', digits, '*', '#', ',' and '?') and their types (TS 31.102 4.4.2.3). */
#pragma once

#include "sb-bytes.h"

#define SB_TON_INTERNATIONAL 0x91
#define SB_TON_UNKNOWN 0x81
#define SB_TON_NO_NUMBER 0xFF

/* Whether people put this character between digits as they would a hyphen. */
gboolean sb_number_is_dash(gunichar c);
/* Reduces a number to what is dialled, a character at a time. sb-number-reader.h reads what people write. */
char *sb_number_normalize(const char *typed, GError **error);
/* The TON/NPI byte of a normalised number. */
guint8 sb_number_type(const char *number);
/* The number without its '+'. */
char *sb_number_digits(const char *number);
/* The reverse of the two above. */
char *sb_number_join(guint8 type, const char *digits);
