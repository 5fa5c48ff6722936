/* The tags and offsets that both a card and its terminal must know. */
#pragma once

#include "sb-file.h"

/* The start of every USIM's application identifier (TS 101 220 annex E). */
#define SB_USIM_AID "\xA0\x00\x00\x00\x87\x10\x02"

/* Tags in a UICC's answer to SELECT (TS 102 221 11.1.1.3). */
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

/* Tags in access rules (TS 102 221 9.2). */
enum {
    SB_RULE_TAG_MODE = 0x80,
    SB_RULE_TAG_KEY = 0x83,
    SB_RULE_TAG_ALWAYS = 0x90,
    SB_RULE_TAG_USAGE = 0x95,
    SB_RULE_TAG_NEVER = 0x97,
    SB_RULE_TAG_ANY = 0xA0,
    SB_RULE_TAG_AUTHENTICATE = 0xA4,
    SB_RULE_TAG_ALL = 0xAF,
};

#define SB_REF_UNIVERSAL_PIN 0x11

/* The bit for an access in an access mode byte (ISO/IEC 7816-4 table 17). */
guint8 sb_protocol_mode_bit(SbAccess access);
