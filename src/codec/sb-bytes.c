#include "sb-bytes.h"

#include <string.h>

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
