/* One command in the protocol T=0, byte by byte (TS 102 221 7.2.2). */
#pragma once

#include "sb-wire.h"

/* As sb_transport_transmit(). `patience` is for each byte from the card. Anything out of order fails with
 * SB_CARD_ERROR_GLITCH, and no write or code is ever sent twice. */
gboolean sb_t0_transmit(SbWire *wire, GTimeSpan patience, const guint8 *command, gsize size, guint8 *answer,
                        gsize *answer_size, GError **error);
