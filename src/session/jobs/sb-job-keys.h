/* What a job can do about keys, without wasting a try; see docs/safety.md. */
#pragma once

#include "sb-job.h"
#include "sb-key-request.h"

/* A request to change, enable, disable or unblock the PIN or PIN2, or to change the hidden key. Fails if the
 * card is in no state for it. */
gboolean sb_job_request(SbJob *job, SbKeyKind kind, SbInstruction action, SbKeyRequest *request,
                        GError **error);
/* Sends the code at most once, and not at all without the consent that it needs.
 * After SB_SESSION_ERROR_KEY, `request` is up to date and may ask for another key. */
gboolean sb_job_answer(SbJob *job, SbKeyRequest *request, const SbCode *code, const SbCode *new_pin,
                       SbConsent consent, GError **error);

/* Makes sure of the keys for an access, or fails with SB_SESSION_ERROR_KEY_NEEDED. */
gboolean sb_job_unlock(SbJob *job, SbFile *file, SbAccess access, GError **error);
/* The same for all that a plan writes. */
gboolean sb_job_unlock_plan(SbJob *job, const SbPlan *plan, GError **error);
/* Whether updating the file would ask for a key, and which. If none would do, FALSE with `*forbidden`. */
gboolean sb_job_lacks_key(SbJob *job, SbFile *file, SbKeyKind *kind, gboolean *forbidden);
/* Shows hidden entries from now on, asking for the hidden key if the card has one. */
gboolean sb_job_reveal(SbJob *job, gboolean reveal, GError **error);
/* Ends what sb_session_is_unlocked() tells of, and wipes every key from memory. The card stays open under its
 * PIN. */
gboolean sb_job_lock(SbJob *job, GError **error);
/* The tries of the PIN, PUK, PIN2 and PUK2, in that order, and which of them are on. */
gboolean sb_job_read_tries(SbJob *job, int *tries, SbPins *pins, GError **error);
/* Those of the card's own PIN, for when the universal PIN stands in. */
int sb_job_own_pin_tries(SbJob *job);
SbHiddenKeyState sb_job_hidden_key_state(SbJob *job);
