/* Which PINs a card has and which are on (TS 102 221 9.5.2, TS 51.011 9.2.1). */
#pragma once

#include "sb-rules.h"

/* The user's keys, as a directory lists them. */
typedef struct {
    /* The PIN that opens the card: the universal PIN while that stands in, and else the application's. */
    guint8 pin_ref, pin2_ref;
    gboolean pin_enabled, pin2_enabled;
    guint8 own_pin_ref; /* the application's */
    gboolean universal_off;
    guint8 environment; /* which of a file's rules apply (TS 102 221 table 9.1) */
    int tries[4];       /* GSM only: PIN, PUK, PIN2, PUK2; -1 if not told */
} SbPins;

/* Whether the universal PIN stands in for the application's, which is then off (TS 102 221 9.3.1). */
static inline gboolean sb_pins_are_replaced(const SbPins *pins)
{
    return pins->pin_ref != pins->own_pin_ref;
}

/* From the answer to selecting a directory. */
SbPins sb_pins_parse(const guint8 *data, gsize size, gboolean uicc);
