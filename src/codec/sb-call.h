/* What follows the number in a record of EF_ICI or EF_OCI (TS 31.102 4.2.33 and 4.2.34). */
#pragma once

#include "sb-bytes.h"

#define SB_CALL_OUTGOING_SIZE 13
#define SB_CALL_INCOMING_SIZE 14

/* ISO 8601, with the zone if the phone stored one. Empty if there is no valid time. */
char *sb_call_time(const guint8 *data);
/* Seconds, or -1. */
int sb_call_duration(const guint8 *data);
/* Incoming calls only. */
gboolean sb_call_answered(const guint8 *data);

/* The phonebook entry that a call was with. */
typedef struct {
    gboolean local;
    guint pbr_record, record;
} SbCallLink;

/* FALSE if it names none. */
gboolean sb_call_link(const guint8 *data, gsize size, SbCallLink *link);
/* The bytes of a record that holds no call (TS 31.102 annex E). */
void sb_call_blank(guint8 *data, gsize size);
