/* A UICC's access rules: which keys each kind of access to a file needs (TS 102 221 9.2). */
#pragma once

#include "sb-file.h"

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
guint8 sb_rules_mode_bit(SbAccess access);
/* Whether a reference is that of a PIN, a PIN2 or the universal PIN (TS 102 221 table 9.3). */
gboolean sb_rules_key_is_users(guint8 ref);

/* Both fill in a rule for each access. This is the expanded format, as in an EF_ARR record. */
void sb_rules_parse(const guint8 *data, gsize size, SbRule *rules);
/* The compact format names no keys, so it tells only what is always or never allowed. */
void sb_rules_parse_compact(const guint8 *data, gsize size, SbRule *rules);
