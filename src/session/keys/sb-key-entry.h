/* Presenting a code to the card, and everything that stands between a user and a wasted try. */
#pragma once

#include "sb-keyring.h"
#include "sb-refusals.h"

typedef struct SbKeyEntry SbKeyEntry;

/* `demo_codes`, by SbKeyKind, are shown in requests. Only the demo card has them; else it is NULL. */
SbKeyEntry *sb_key_entry_new(SbCardLink *link, SbKeyring *keyring, SbRefusals *refusals,
                             const char *const *demo_codes);
void sb_key_entry_free(SbKeyEntry *entry);

/* Fills in a request with the card's tries, turning it to the PUK if the PIN is blocked. */
gboolean sb_key_entry_prepare(SbKeyEntry *entry, SbKey key, SbInstruction action, SbKeyRequest *request,
                              gboolean *verified, GError **error);
/* Sends a code for a request that has just been prepared. */
gboolean sb_key_entry_send(SbKeyEntry *entry, SbKeyRequest *request, const SbCode *code,
                           const SbCode *new_pin, SbConsent consent, GError **error);
/* The same for a request that has waited for the user; see sb_job_answer(). */
gboolean sb_key_entry_answer(SbKeyEntry *entry, SbKeyRequest *request, const SbCode *code,
                             const SbCode *new_pin, SbConsent consent, GError **error);

/* Whether the error says that a code was, or may have been, wrong. */
gboolean sb_key_entry_is_refusal(const GError *error);
/* For such an error from a write: a modem may show PIN2 to the card only when it is used. Notes the
 * refusal. */
gboolean sb_key_entry_fail_late(SbKeyEntry *entry, const GError *refusal, GError **error);
