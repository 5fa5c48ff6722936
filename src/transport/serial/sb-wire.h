/* A card's one data wire and its reset pin, as a Phoenix or Smartmouse reader joins them to a serial port. */
#pragma once

#include "sb-atr.h"
#include "sb-port.h"

/* What differs from reader to reader. */
typedef struct {
    SbLine reset_line;
    gboolean holds_when_set; /* the card is in reset while that line is set */
    guint rate;              /* in bit/s: its crystal's frequency over 372 */
} SbWiring;

typedef struct {
    SbPort *port;
    SbWiring wiring;
    /* From the last reset. */
    guint8 atr_bytes[SB_ATR_MAX];
    gsize atr_size;
    SbAtr atr;
} SbWire;

/* Reads the ATR, and sends nothing. Fails with SB_CARD_ERROR_NO_CARD if none begins, and with MUTE if it is
 * garbled. */
gboolean sb_wire_reset(SbWire *wire, GError **error);
/* Stops the card, which forgets its keys. */
gboolean sb_wire_hold(SbWire *wire, GError **error);

/* These are in the card's convention, and fail as those of SbPort do. Each byte that is sent comes back, and
 * is compared. */
gboolean sb_wire_send(SbWire *wire, const guint8 *bytes, gsize size, GError **error);
gboolean sb_wire_receive(SbWire *wire, guint8 *byte, GTimeSpan patience, GError **error);
