/* What a request for a key means, and how to say so. */
#pragma once

#include "sb-key.h"

typedef struct {
    SbKey key;            /* its reference is SB_REF_UNNAMED_ADM if the user must choose one */
    SbInstruction action; /* SB_INS_VERIFY, or a command that changes the PIN */
    int tries;            /* or SB_TRIES_UNKNOWN; always so for the hidden key, which has no limit */
    gboolean needs_consent;
    gboolean is_unset;         /* there is no present code to give, as of a hidden key that is to be set */
    gboolean ends_replacement; /* it asks for the card's own PIN while the universal PIN stands in */
    const char *demo_code;     /* on the demo card only */
    gboolean refused_before;   /* the last code was held back, and needs SB_CONSENT_REFUSED_CODE */
    const char *path;          /* interned: the file for which the card needs the key; or NULL */
    SbAccess access;           /* to that file */
} SbKeyRequest;

typedef enum {
    SB_CONSENT_NONE = 0,
    SB_CONSENT_LAST_TRY = 1 << 0,
    SB_CONSENT_REFUSED_CODE = 1 << 1, /* only for a code that the user has just typed */
} SbConsent;

typedef enum {
    SB_HIDDEN_KEY_ABSENT, /* the card has no place for one that can be read */
    SB_HIDDEN_KEY_UNSET,
    SB_HIDDEN_KEY_SET
} SbHiddenKeyState;

gboolean sb_key_request_needs_new_pin(const SbKeyRequest *request);
/* FALSE too if the card does not tell. */
gboolean sb_key_request_has_all_tries(const SbKeyRequest *request);
/* The tries left, and what running out means, in whole sentences. */
char *sb_key_request_describe_tries(const SbKeyRequest *request);

/* What the key is needed for, as a sentence; NULL where the request is for no list or setting. */
char *sb_key_request_describe_purpose(const SbKeyRequest *request);
/* What the user must know before answering, where that is not plain; or NULL. */
const char *sb_key_request_describe_catch(const SbKeyRequest *request);
/* What has happened once a request to change a PIN has been answered. */
const char *sb_key_request_describe_success(const SbKeyRequest *request);
