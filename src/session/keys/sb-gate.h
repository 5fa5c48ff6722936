/* The way past a file's access rule: it finds the keys that an access needs, presents those that the keyring
 * has, and asks for the others by failing with SB_SESSION_ERROR_KEY_NEEDED. */
#pragma once

#include "sb-key-entry.h"
#include "sb-plan.h"

typedef struct SbGate SbGate;

SbGate *sb_gate_new(SbCardLink *link, SbImage *image, SbKeyring *keyring, SbKeyEntry *entry);
void sb_gate_free(SbGate *gate);
/* While this is set, a file that the PIN does not open for reading counts as forbidden. */
void sb_gate_set_pin_only(SbGate *gate, gboolean pin_only);

/* For a card that is veiled: always sets the error, as a rule to ask for the PIN or the PUK. */
void sb_gate_demand_pin(SbGate *gate, GError **error);

/* Makes sure of the keys for an access. */
gboolean sb_gate_unlock(SbGate *gate, SbFile *file, SbAccess access, GError **error);
/* The same for all that a plan writes. */
gboolean sb_gate_unlock_plan(SbGate *gate, const SbPlan *plan, GError **error);
/* Like sb_card_link_attempt(), but it also goes on if the card has forgotten a key. */
gboolean sb_gate_attempt(SbGate *gate, SbFile *file, SbAccess access, SbCardLinkFunc func, gpointer data,
                         GError **error);
/* See sb_job_lacks_key(). */
gboolean sb_gate_lacks_key(SbGate *gate, SbFile *file, SbKeyKind *kind, gboolean *forbidden);
/* Shuts every key but the PIN, and wipes the keyring. */
gboolean sb_gate_lock(SbGate *gate, GError **error);
