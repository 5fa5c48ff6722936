/* What a card answers when a file is selected (TS 102 221 11.1.1.3, TS 51.011 9.2.1). */
#pragma once

#include "sb-rules.h"

enum {
    SB_FCP = 0x62,
    SB_FCP_SIZE = 0x80,
    SB_FCP_DESCRIPTOR = 0x82,
    SB_FCP_ID = 0x83,
    SB_FCP_SFI = 0x88,
    SB_FCP_LIFE_CYCLE = 0x8A,
    SB_FCP_RULES_REFERENCED = 0x8B,
    SB_FCP_RULES_COMPACT = 0x8C,
    SB_FCP_PROPRIETARY = 0xA5,
    SB_FCP_RULES_EXPANDED = 0xAB,
    SB_FCP_PINS = 0xC6,
    SB_PINS_ENABLED = 0x90,
};

/* Offsets in a GSM SIM's answer: for any file, then for an EF, then for a directory. */
enum {
    SB_GSM_SIZE = 2,
    SB_GSM_ID = 4,
    SB_GSM_TYPE = 6,
    SB_GSM_READ_UPDATE = 8,
    SB_GSM_ACTIVATION = 10,
    SB_GSM_STATUS = 11,
    SB_GSM_STRUCTURE = 13,
    SB_GSM_RECORD_SIZE = 14,
    SB_GSM_CHARACTERISTICS = 13,
    SB_GSM_TRIES = 18,
    SB_GSM_DIRECTORY_SIZE = 22,
};

#define SB_GSM_TYPE_EF 4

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

/* FALSE unless the answer describes an elementary file of a kind that we can use. */
gboolean sb_header_parse_fcp(const guint8 *data, gsize size, guint8 environment, SbHeader *header);
gboolean sb_header_parse_gsm(const guint8 *data, gsize size, SbHeader *header);
SbPins sb_pins_parse(const guint8 *data, gsize size, gboolean uicc);
