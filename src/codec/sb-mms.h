/* A record of EF_MMSUP (TS 51.011 10.3.54). Whatever is not being set, unknown elements included, is kept. */
#pragma once

#include "sb-bytes.h"

typedef enum {
    SB_MMS_IMPLEMENTATION = 0x80,
    SB_MMS_NAME,
    SB_MMS_PREFERENCES
} SbMmsObject;

/* The header fields of WAP-209 7.3 that the preferences are made of. */
typedef enum {
    SB_MMS_DELIVERY_REPORT = 0x06,
    SB_MMS_DELIVERY_TIME = 0x07,
    SB_MMS_EXPIRY = 0x08,
    SB_MMS_PRIORITY = 0x0F,
    SB_MMS_READ_REPLY = 0x10,
    SB_MMS_SENDER_VISIBLE = 0x14
} SbMmsField;

#define SB_MMS_WAP 0x01

/* `id` is an SbMmsObject or an SbMmsField. Empty if it is not there; NULL for a field of a profile whose
 * preferences are not coded for WAP. */
GByteArray *sb_mms_get(const guint8 *record, gsize size, guint8 id);
/* An empty value removes a field. */
gboolean sb_mms_set(guint8 *record, gsize size, guint8 id, const GByteArray *value, GError **error);

/* Seconds from sending, or a time in ISO 8601; hex if it is neither. */
char *sb_mms_time_decode(const GByteArray *value);
GByteArray *sb_mms_time_encode(const char *text, GError **error);
