/* Asking for keys and presenting them without wasting a try; see docs/safety.md. */
#pragma once

#include "sb-session.h"

typedef struct {
    SbKey key;            /* its reference is SB_REF_UNNAMED_ADM if the user must choose one */
    SbInstruction action; /* SB_INS_VERIFY, or a command that changes the PIN */
    int tries;            /* or SB_TRIES_UNKNOWN; always so for the hidden key, which has no limit */
    gboolean needs_consent;
    gboolean is_unset;         /* there is no present code to give, as of a hidden key that is to be set */
    gboolean ends_replacement; /* it asks for the card's own PIN while the universal PIN stands in */
    const char *demo_code;     /* on the demo card only */
    gboolean refused_before;   /* the last code was held back, and needs SB_CONSENT_REFUSED_CODE */
} SbKeyRequest;

typedef enum {
    SB_CONSENT_NONE = 0,
    SB_CONSENT_LAST_TRY = 1 << 0,
    SB_CONSENT_REFUSED_CODE = 1 << 1, /* only for a code that the user has just typed */
} SbConsent;

/* After SB_SESSION_ERROR_KEY_NEEDED. For a blocked PIN it asks for the PUK. */
SbKeyRequest sb_session_request(const SbSession *session);
gboolean sb_request_needs_new_pin(const SbKeyRequest *request);
/* FALSE too if the card does not tell. */
gboolean sb_request_has_all_tries(const SbKeyRequest *request);
/* The tries left, and what running out means, in whole sentences. */
char *sb_request_describe_tries(const SbKeyRequest *request);

/* What the user must know before answering, where that is not plain; or NULL. */
const char *sb_request_describe_catch(const SbKeyRequest *request);
/* What has happened once a request to change a PIN has been answered. */
const char *sb_request_describe_success(const SbKeyRequest *request);

/* A request to change, enable, disable or unblock the PIN or PIN2, or to change the hidden key. Fails if the
 * card is in no state for it.
 */
gboolean sb_job_request(SbJob *job, SbKeyKind kind, SbInstruction action, SbKeyRequest *request,
                        GError **error);
/* Sends the code at most once, and not at all without the consent that it needs.
 * After SB_SESSION_ERROR_KEY, `request` is up to date and may ask for another key. */
gboolean sb_job_answer(SbJob *job, SbKeyRequest *request, const SbCode *code, const SbCode *new_pin,
                       SbConsent consent, GError **error);
/* The user does not have this key. Jobs then try another that the rule allows, or fail. */
void sb_session_decline(SbSession *session, SbKey key);
void sb_session_forget_declined(SbSession *session);
/* Two hex digits, for files whose rule does not name the issuer's key. */
gboolean sb_session_set_adm_ref(SbSession *session, const char *hex, GError **error);

/* Makes sure of the keys for an access, or fails with SB_SESSION_ERROR_KEY_NEEDED. */
gboolean sb_job_unlock(SbJob *job, SbFile *file, SbAccess access, GError **error);
/* The same for all that a plan writes. */
gboolean sb_job_unlock_plan(SbJob *job, const SbPlan *plan, GError **error);
/* Whether updating the file would ask for a key, and which. FALSE too if no key would do; see `*forbidden`.
 */
gboolean sb_job_lacks_key(SbJob *job, SbFile *file, SbKeyKind *kind, gboolean *forbidden);
/* Shows hidden entries from now on, asking for the hidden key if the card has one. */
gboolean sb_job_reveal(SbJob *job, gboolean reveal, GError **error);
gboolean sb_session_is_revealed(const SbSession *session);
/* Whether PIN2, an ADM key or the hidden key is in force. */
gboolean sb_session_is_unlocked(const SbSession *session);
/* Ends that, and wipes every key from memory. The card stays open under its PIN. */
gboolean sb_job_lock(SbJob *job, GError **error);
/* The tries of the PIN, PUK, PIN2 and PUK2, in that order, and which of them are on. */
gboolean sb_job_read_tries(SbJob *job, int *tries, SbPins *pins, GError **error);
/* Those of the card's own PIN, for when the universal PIN stands in. */
int sb_job_own_pin_tries(SbJob *job);

typedef enum {
    SB_HIDDEN_KEY_ABSENT, /* the card has no place for one that can be read */
    SB_HIDDEN_KEY_UNSET,
    SB_HIDDEN_KEY_SET
} SbHiddenKeyState;

SbHiddenKeyState sb_job_hidden_key_state(SbJob *job);
