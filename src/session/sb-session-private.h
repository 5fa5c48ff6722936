#pragma once

#include "sb-keyring.h"
#include "sb-virtual.h"

typedef struct {
    SbCode code;
    gboolean remembered; /* `code` was accepted */
    gboolean open;       /* the card is believed to hold it verified */
    gboolean declined;
} SbKeyState;

struct SbSession {
    SbSessionKind kind;
    char *origin;
    char *identity; /* names the card in files of state, without giving its ICCID away */
    SbCard *card;
    SbImage *image;
    guint job; /* counts them */

    SbVirtual *virtual_card;
    char *filename;
    GBytes *on_disk; /* the file as we last saw it */
    int file_lock;   /* or -1 */

    SbKeyState keys[G_MAXUINT8 + 1]; /* by reference */
    GHashTable *refused;             /* digests of codes that the card has refused */
    SbKeyRequest request;
    guint8 adm_ref;
    gboolean reveal;

    SbHistory *history;
    GArray *worn;    /* SbFlaws that have been found, in that order */
    guint worn_told; /* how many of them a report has named */
};

typedef gboolean (*SbCardFunc)(SbCard *card, gpointer data, GError **error);

extern const SbImageSource sb_card_source;

/* Goes on after another program's reset or a failed transmission. */
gboolean sb_session_restart(SbSession *session, GError **error);
/* Runs card commands, and again after a restart or, given `file`, if the card has forgotten a key. They must
 * be safe to repeat. */
gboolean sb_session_attempt(SbSession *session, SbFile *file, SbAccess access, SbCardFunc func, gpointer data,
                            GError **error);
/* Takes the card for this job and confirms that it is the same one. */
gboolean sb_session_confirm(SbSession *session, GError **error);
/* Asks the card again whether the file is active. */
gboolean sb_session_refresh(SbSession *session, SbFile *file, GError **error);
/* The card's own rule, else the standard's. */
gboolean sb_session_rule(SbSession *session, SbFile *file, SbAccess access, SbRule *rule, GError **error);
/* The path of a file of this card's in the user's state folder, which `create` makes. */
char *sb_session_state_file(const SbSession *session, const char *suffix, gboolean create);
gboolean sb_job_find_journal(SbJob *job, gboolean *found, GError **error);
/* Notes that a record is worn out, and fails with SB_SESSION_ERROR_WORN. */
gboolean sb_session_fail_worn(SbSession *session, SbFile *file, guint record, GError **error);
/* Saves a session on a file. */
gboolean sb_session_save(SbSession *session, GError **error);

/* After the card has denied an access that we believed open: presents its keys again, or asks for them. */
gboolean sb_keys_regain(SbSession *session, SbFile *file, SbAccess access, GError **error);
/* The card has been reset. */
void sb_keys_closed(SbSession *session);
/* Fills in a request with the card's tries, turning it to the PUK if the PIN is blocked. */
gboolean sb_keys_prepare(SbSession *session, SbKey key, SbInstruction action, SbKeyRequest *request,
                         gboolean *verified, GError **error);
/* Sends a code for a request that has just been prepared. */
gboolean sb_keys_send(SbSession *session, SbKeyRequest *request, const SbCode *code, const SbCode *new_pin,
                      SbConsent consent, GError **error);
/* Fails with SB_SESSION_ERROR_KEY_NEEDED. */
gboolean sb_keys_ask(SbSession *session, const SbKeyRequest *request, GError **error);
gboolean sb_keys_refresh_pins(SbSession *session, GError **error);
gboolean sb_hidden_key_check(SbSession *session, const SbCode *code, GError **error);
gboolean sb_hidden_key_request_change(SbJob *job, SbKeyRequest *request, GError **error);
gboolean sb_hidden_key_change(SbSession *session, const SbCode *code, const SbCode *new_key, GError **error);

SbVirtual *sb_demo_new(void);
const char *sb_demo_code(SbKeyKind kind);
