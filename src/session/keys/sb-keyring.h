/* The codes that a card has accepted, the keys that the user lacks, and the one that is being asked for. It
 * sends nothing to the card; see docs/safety.md. */
#pragma once

#include "sb-card-link.h"
#include "sb-key-request.h"

typedef struct SbKeyring SbKeyring;

SbKeyring *sb_keyring_new(SbCardLink *link);
/* Wipes the codes. */
void sb_keyring_free(SbKeyring *keyring);

/* The card has accepted this code, and holds the key open. */
void sb_keyring_remember(SbKeyring *keyring, guint8 ref, const SbCode *code);
/* NULL if none is remembered. */
const SbCode *sb_keyring_code(const SbKeyring *keyring, guint8 ref);
/* Wipes the code, and takes the key to be shut. */
void sb_keyring_forget(SbKeyring *keyring, guint8 ref);
/* Wipes every code. What the card holds open stays so. */
void sb_keyring_wipe(SbKeyring *keyring);
gboolean sb_keyring_has_more_than_pin(const SbKeyring *keyring);

/* Notes the request, and fails with SB_SESSION_ERROR_KEY_NEEDED. */
gboolean sb_keyring_ask(SbKeyring *keyring, const SbKeyRequest *request, GError **error);
/* Adds to the last request which file it is for. */
void sb_keyring_name_purpose(SbKeyring *keyring, const char *path, SbAccess access);
SbKeyRequest sb_keyring_request(const SbKeyring *keyring);
void sb_keyring_decline(SbKeyring *keyring, guint8 ref);
gboolean sb_keyring_check_not_declined(const SbKeyring *keyring, SbKey key, GError **error);
void sb_keyring_forget_declined(SbKeyring *keyring);

gboolean sb_keyring_set_adm_ref(SbKeyring *keyring, const char *hex, GError **error);
gboolean sb_keyring_is_adm(const SbKeyring *keyring, guint8 ref);
/* Where a rule does not name the issuer's key: the one that the user chose, else one already accepted. */
guint8 sb_keyring_name_key(const SbKeyring *keyring, guint8 ref);
/* Whether the key is believed to be verified, or is turned off. */
gboolean sb_keyring_is_open(const SbKeyring *keyring, guint8 ref);
/* The key to deal with next for a rule with keys: the easiest of a choice, the hardest of a combination. */
guint8 sb_keyring_next_key(const SbKeyring *keyring, const SbRule *rule);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbKeyring, sb_keyring_free)
