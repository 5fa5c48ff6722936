/* The numbers that identify a card, its subscriber and a network. */
#pragma once

#include "sb-bytes.h"

#define SB_PLMN_SIZE 3

/* TS 102 221 13.2. */
char *sb_identity_decode_iccid(const guint8 *data, gsize size);
/* TS 31.102 4.2.2. Empty if the file is blank. */
char *sb_identity_decode_imsi(const guint8 *data, gsize size);
/* A network as "001-01" or "310-260" (TS 24.008 10.5.1.3). Empty if the three bytes are blank. */
char *sb_identity_decode_plmn(const guint8 *data);
gboolean sb_identity_encode_plmn(const char *text, guint8 *data, GError **error);
