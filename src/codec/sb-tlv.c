#include "sb-tlv.h"

#define LONG_FORM 0x80

SbTlv sb_tlv_start(const guint8 *data, gsize size)
{
    return (SbTlv){.rest = data, .rest_size = size};
}

gboolean sb_tlv_next(SbTlv *tlv)
{
    const guint8 *at = tlv->rest;

    if (tlv->rest_size == 0 || at[0] == 0 || at[0] == SB_UNUSED)
        return FALSE;
    tlv->broken = TRUE;
    if (tlv->rest_size < 2)
        return FALSE;

    gsize length_bytes = at[1] >= LONG_FORM ? at[1] - LONG_FORM : 0;
    gsize head = 2 + length_bytes;

    if (at[1] == LONG_FORM || length_bytes > 2 || head > tlv->rest_size)
        return FALSE;

    gsize size = length_bytes ? sb_bytes_get_uint(at + 2, length_bytes) : at[1];

    if (size > tlv->rest_size - head)
        return FALSE;
    *tlv = (SbTlv){.rest = at + head + size,
                   .rest_size = tlv->rest_size - head - size,
                   .tag = at[0],
                   .value = at + head,
                   .size = size};
    return TRUE;
}

gboolean sb_tlv_find(const guint8 *data, gsize size, guint8 tag, SbTlv *found)
{
    for (*found = sb_tlv_start(data, size); sb_tlv_next(found);)
        if (found->tag == tag)
            return TRUE;
    return FALSE;
}

void sb_tlv_append(GByteArray *array, guint8 tag, const guint8 *value, gsize size)
{
    sb_bytes_append(array, tag);
    if (size >= LONG_FORM)
        sb_bytes_append(array, LONG_FORM + (size > G_MAXUINT8 ? 2 : 1));
    if (size > G_MAXUINT8)
        sb_bytes_append(array, size >> 8);
    sb_bytes_append(array, size & 0xFF);
    if (size > 0)
        g_byte_array_append(array, value, size);
}
