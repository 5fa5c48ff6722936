/* Small operations on byte strings, and the codec layer's errors. */
#pragma once

#include <glib.h>

#define SB_CODEC_ERROR (sb_codec_error_quark())
#define SB_CODEC_FAIL(error, code, ...)                                                                      \
    (g_set_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_##code, __VA_ARGS__), FALSE)

typedef enum {
    SB_CODEC_ERROR_INVALID,
    SB_CODEC_ERROR_TOO_LONG
} SbCodecError;

/* What a card holds in bytes that are not in use. */
#define SB_UNUSED 0xFF
/* The most bytes in a record, and the most records in a file. */
#define SB_RECORD_MAX 255

GQuark sb_codec_error_quark(void);

gboolean sb_bytes_all(const guint8 *data, gsize size, guint8 value);
/* Numbers of up to eight bytes, most significant first. */
guint64 sb_bytes_get_uint(const guint8 *data, gsize size);
void sb_bytes_put_uint(guint8 *data, gsize size, guint64 value);
void sb_bytes_append(GByteArray *array, guint8 byte);
/* Fills `field` with `value` and pads it with FF. FALSE, and no change, if it is too long. */
gboolean sb_bytes_pad(guint8 *field, gsize size, const GByteArray *value);

/* Lower case. */
char *sb_hex_encode(const guint8 *data, gsize size);
/* NULL unless `text` is an even number of hex digits. */
GByteArray *sb_hex_decode(const char *text);

/* Replaces `*target` with `value`, which it takes. */
void sb_take_string(char **target, char *value);
