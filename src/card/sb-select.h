/* What a card answers when a file is selected (TS 102 221 11.1.1.3, TS 51.011 9.2.1), and access rules. */
#pragma once

#include "sb-file.h"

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
    SB_RULE_TAG_MODE = 0x80,
    SB_RULE_TAG_KEY = 0x83,
    SB_RULE_TAG_ALWAYS = 0x90,
    SB_RULE_TAG_USAGE = 0x95,
    SB_RULE_TAG_NEVER = 0x97,
    SB_RULE_TAG_ANY = 0xA0,
    SB_RULE_TAG_AUTHENTICATE = 0xA4,
    SB_RULE_TAG_ALL = 0xAF,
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
#define SB_REF_UNIVERSAL_PIN 0x11

/* The user's keys, as a directory lists them. */
typedef struct {
    guint8 pin_ref, pin2_ref;
    gboolean pin_enabled, pin2_enabled;
    int tries[4]; /* GSM only: PIN, PUK, PIN2, PUK2; -1 if not told */
} SbPins;

/* The bit for an access in an access mode byte (ISO/IEC 7816-4 table 17). */
guint8 sb_access_mode_bit(SbAccess access);

/* FALSE unless the answer describes an elementary file of a kind that we can use.
 * `environment` picks among the rules of security environments: 0 under the universal PIN, else 1. */
gboolean sb_select_parse_fcp(const guint8 *data, gsize size, guint8 environment, SbHeader *header);
gboolean sb_select_parse_gsm(const guint8 *data, gsize size, SbHeader *header);
SbPins sb_select_parse_pins(const guint8 *data, gsize size, gboolean uicc);
/* The expanded format (TS 102 221 9.2.6), as in an EF_ARR record. */
void sb_rules_parse(const guint8 *data, gsize size, SbRule *rules);
