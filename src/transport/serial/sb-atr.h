/* A card's answer to reset (TS 102 221 6.3). */
#pragma once

#include <glib.h>

#define SB_ATR_MAX 33
/* Its first byte, in the card's own convention. */
#define SB_ATR_DIRECT 0x3B
#define SB_ATR_INVERSE 0x3F

typedef enum {
    SB_ATR_SOUND,
    SB_ATR_INCOMPLETE, /* more bytes are to come */
    SB_ATR_GARBLED,
} SbAtrState;

typedef struct {
    gboolean plain_t0; /* the card goes on in T=0 at the rate of its ATR, with no PPS */
    guint guard;       /* etu that it wants between two of our bytes, beyond the usual 12 */
    guint waiting;     /* WI */
} SbAtr;

/* `atr` is set for a sound one. Bytes after its end make it garbled. */
SbAtrState sb_atr_parse(const guint8 *bytes, gsize size, SbAtr *atr);
/* Between a byte in the inverse convention and what a UART makes of it, in either direction. */
guint8 sb_atr_invert(guint8 byte);
