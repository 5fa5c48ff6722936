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

GByteArray *sb_tlv_replace(const guint8 *data, gsize size, guint8 tag, const GByteArray *value)
{
    g_autoptr(GByteArray) result = g_byte_array_sized_new(size + 1);
    SbTlv tlv;
    gboolean present = sb_tlv_find(data, size, tag, &tlv);
    gboolean placed = FALSE;

    tlv = sb_tlv_start(data, size);
    for (const guint8 *start = data; sb_tlv_next(&tlv); start = tlv.rest) {
        gboolean here = !placed && (present ? tlv.tag == tag : tlv.tag > tag);

        if (here)
            sb_tlv_append(result, tag, value->data, value->len);
        if (!here || !present)
            g_byte_array_append(result, start, tlv.rest - start);
        placed |= here;
    }
    if (!placed)
        sb_tlv_append(result, tag, value->data, value->len);
    return tlv.broken ? NULL : g_steal_pointer(&result);
}
