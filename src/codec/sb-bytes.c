#include "sb-bytes.h"

#include <string.h>

G_DEFINE_QUARK(sb - codec - error, sb_codec_error)

gboolean sb_bytes_all(const guint8 *data, gsize size, guint8 value)
{
    for (gsize i = 0; i < size; i++)
        if (data[i] != value)
            return FALSE;
    return TRUE;
}

guint64 sb_bytes_get_uint(const guint8 *data, gsize size)
{
    guint64 value = 0;

    for (gsize i = 0; i < size; i++)
        value = value << 8 | data[i];
    return value;
}

void sb_bytes_put_uint(guint8 *data, gsize size, guint64 value)
{
    for (; size > 0; value >>= 8)
        data[--size] = value & 0xFF;
}

void sb_bytes_append(GByteArray *array, guint8 byte)
{
    g_byte_array_append(array, &byte, 1);
}

gboolean sb_bytes_pad(guint8 *field, gsize size, const GByteArray *value)
{
    if (value->len > size)
        return FALSE;
    memset(field, SB_UNUSED, size);
    if (value->len > 0)
        memcpy(field, value->data, value->len);
    return TRUE;
}

char *sb_hex_encode(const guint8 *data, gsize size)
{
    static const char digits[] = "0123456789abcdef";
    char *text = g_malloc0(2 * size + 1);

    for (gsize i = 0; i < size; i++) {
        text[2 * i] = digits[data[i] >> 4];
        text[2 * i + 1] = digits[data[i] & 0xF];
    }
    return text;
}

GByteArray *sb_hex_decode(const char *text)
{
    g_autoptr(GByteArray) bytes = g_byte_array_sized_new(strlen(text) / 2 + 1);

    for (; *text; text += 2) {
        if (!g_ascii_isxdigit(text[0]) || !g_ascii_isxdigit(text[1]))
            return NULL;
        sb_bytes_append(bytes, g_ascii_xdigit_value(text[0]) * 16 + g_ascii_xdigit_value(text[1]));
    }
    return g_steal_pointer(&bytes);
}

void sb_take_string(char **target, char *value)
{
    g_free(*target);
    *target = value;
}
