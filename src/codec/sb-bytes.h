/* Small operations on byte strings. */
#pragma once

#include "sb-codec-error.h"
#include "sb-hex.h"
#include "sb-take-string.h"

#include <glib.h>

/* What a card holds in bytes that are not in use. */
#define SB_UNUSED 0xFF
/* The most bytes in a record, and the most records in a file. */
#define SB_RECORD_MAX 255

gboolean sb_bytes_all(const guint8 *data, gsize size, guint8 value);
/* Numbers of up to eight bytes, most significant first. */
guint64 sb_bytes_get_uint(const guint8 *data, gsize size);
void sb_bytes_put_uint(guint8 *data, gsize size, guint64 value);
void sb_bytes_append(GByteArray *array, guint8 byte);
/* Fills `field` with `value` and pads it with FF. FALSE, and no change, if it is too long. */
gboolean sb_bytes_pad(guint8 *field, gsize size, const GByteArray *value);
