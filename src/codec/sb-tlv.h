/* BER-TLV objects with one-byte tags (ISO/IEC 8825-1). */
#pragma once

#include "sb-bytes.h"

typedef struct {
    const guint8 *rest; /* what has not been read */
    gsize rest_size;
    guint8 tag;
    const guint8 *value;
    gsize size;
    gboolean broken; /* reading stopped at an object that overruns its container */
} SbTlv;

SbTlv sb_tlv_start(const guint8 *data, gsize size);
/* Moves to the next object. FALSE at the end, at padding (00 or FF) or at a broken object. */
gboolean sb_tlv_next(SbTlv *tlv);
gboolean sb_tlv_find(const guint8 *data, gsize size, guint8 tag, SbTlv *found);
void sb_tlv_append(GByteArray *array, guint8 tag, const guint8 *value, gsize size);
/* The objects in `data` with this one replaced, or added in the order of tags; NULL if they are broken. */
GByteArray *sb_tlv_replace(const guint8 *data, gsize size, guint8 tag, const GByteArray *value);
