#include "sb-hex.h"

#include "sb-bytes.h"

#include <string.h>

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
