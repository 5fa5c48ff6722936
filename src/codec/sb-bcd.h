/* Extended BCD: two of the digits, '*', '#', ',' and '?' in each byte (TS 31.102 4.4.2.3). */
#pragma once

#include <glib.h>

/* Appends digits up to the end mark. */
void sb_bcd_decode(GString *digits, const guint8 *data, gsize size);
/* Writes `count` digits and returns the bytes used. */
gsize sb_bcd_encode(const char *digits, gsize count, guint8 *data);
