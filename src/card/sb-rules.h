/* A UICC's access rules: which keys each kind of access to a file needs (TS 102 221 9.2). */
#pragma once

#include "sb-protocol.h"

/* Whether a reference is that of a PIN, a PIN2 or the universal PIN (TS 102 221 table 9.3). */
gboolean sb_rules_key_is_users(guint8 ref);

/* Both fill in a rule for each access. This is the expanded format, as in an EF_ARR record. */
void sb_rules_parse(const guint8 *data, gsize size, SbRule *rules);
/* The compact format names no keys, so it tells only what is always or never allowed. */
void sb_rules_parse_compact(const guint8 *data, gsize size, SbRule *rules);
