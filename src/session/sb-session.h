/* An open card. All work on it is done in jobs, each inside one transaction. Use it from one thread. */
#pragma once

#include "sb-card-link.h"
#include "sb-history.h"
#include "sb-job-write.h"
#include "sb-job.h"
#include "sb-key-request.h"
#include "sb-session-error.h"
#include "sb-session-run.h"
#include "sb-state.h"

typedef enum {
    SB_SESSION_READER,
    SB_SESSION_DEMO,
    SB_SESSION_FILE
} SbSessionKind;

/* Takes `transport`, also on failure. `origin` names the reader. */
SbSession *sb_session_open(SbTransport *transport, const char *origin, GError **error);
SbSession *sb_session_open_demo(void);
/* A backup or a profile. Each change is saved to the file. */
SbSession *sb_session_open_file(const char *filename, GError **error);
/* The same, but other Simbooks that mean to change the file wait until the first change has been saved. */
SbSession *sb_session_open_file_locked(const char *filename, GError **error);
/* Wipes the keys, and resets the card if we unlocked it. */
void sb_session_close(SbSession *session);

SbSessionKind sb_session_kind(const SbSession *session);
const char *sb_session_origin(const SbSession *session);
/* NULL unless its file is a profile. */
const char *sb_session_profile_name(const SbSession *session);
const SbCard *sb_session_card(const SbSession *session);

/* Drops all that was read. */
void sb_session_forget(SbSession *session);
SbHistory *sb_session_history(SbSession *session);
/* Whether a change is unfinished; see sb-recovery.h. Costs no card commands. */
gboolean sb_session_has_journal(const SbSession *session);

/* After SB_SESSION_ERROR_KEY_NEEDED. For a blocked PIN it asks for the PUK. */
SbKeyRequest sb_session_request(const SbSession *session);
/* The user does not have this key. Jobs then try another that the rule allows, or fail. */
void sb_session_decline(SbSession *session, SbKey key);
void sb_session_forget_declined(SbSession *session);
/* Two hex digits, for files whose rule does not name the issuer's key. */
gboolean sb_session_set_adm_ref(SbSession *session, const char *hex, GError **error);
gboolean sb_session_is_revealed(const SbSession *session);
/* Whether PIN2, an ADM key or the hidden key is in force. */
gboolean sb_session_is_unlocked(const SbSession *session);

/* The rest is for the jobs of this layer, and not for the programs. */
SbImage *sb_session_image(SbSession *session);
SbCardLink *sb_session_link(SbSession *session);
struct SbKeyEntry *sb_session_key_entry(SbSession *session);
struct SbGate *sb_session_gate(SbSession *session);
struct SbHiddenKey *sb_session_hidden_key(SbSession *session);
struct SbCardSource *sb_session_source(SbSession *session);
/* NULL where there is nothing to know the card by. */
struct SbKeptStore *sb_session_kept(SbSession *session);
struct SbWear *sb_session_wear(SbSession *session);
char *sb_session_journal_file(const SbSession *session);
/* Saves a session on a file once the plan's first `count` steps are written, or else undoes them. */
gboolean sb_session_save(SbSession *session, const SbPlan *plan, guint count, SbReport *report,
                         GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbSession, sb_session_close)
