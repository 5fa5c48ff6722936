/* Bytes as hex digits. */
#pragma once

#include <glib.h>

/* Lower case. */
char *sb_hex_encode(const guint8 *data, gsize size);
/* NULL unless `text` is an even number of hex digits. */
GByteArray *sb_hex_decode(const char *text);
