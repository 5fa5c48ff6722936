/* An open card. All work on it is done in jobs, each inside one transaction. Use it from one thread. */
#pragma once

#include "sb-book.h"
#include "sb-history.h"
#include "sb-key.h"

#include <gio/gio.h>

#define SB_SESSION_ERROR (sb_session_error_quark())
#define SB_SESSION_FAIL(error, code, ...)                                                                    \
    (g_set_error(error, SB_SESSION_ERROR, SB_SESSION_ERROR_##code, __VA_ARGS__), FALSE)

typedef enum {
    SB_SESSION_ERROR_KEY_NEEDED, /* answer sb_session_request(), then run the job again */
    SB_SESSION_ERROR_KEY,        /* a key is missing, wrong or blocked, or its last try lacks consent */
    SB_SESSION_ERROR_FORBIDDEN,  /* no key will help */
    SB_SESSION_ERROR_STALE,      /* the card was changed elsewhere; what was read of it has been dropped */
    SB_SESSION_ERROR_UNFINISHED, /* a journal is open */
    SB_SESSION_ERROR_WORN,       /* the plan has met a worn record, which a new plan passes over */
    SB_SESSION_ERROR_DISTURBED,  /* see sb_undo_run() */
    SB_SESSION_ERROR_NO_HISTORY,
    SB_SESSION_ERROR_FAILED,
} SbSessionError;

typedef enum {
    SB_SESSION_READER,
    SB_SESSION_DEMO,
    SB_SESSION_FILE
} SbSessionKind;

typedef struct SbSession SbSession;

typedef struct {
    /* Set by the caller. */
    gboolean dry_run;
    GCancellable *cancellable;
    void (*progress)(guint done, guint total, gpointer data);
    gpointer progress_data;
    /* Set for the job's function. */
    SbSession *session;
    SbImage *image;
    SbDraft *draft;
    /* Left for the caller, who frees them with sb_job_clear(). */
    SbReport *report; /* of the last run alone */
    SbPlan *written;  /* the last plan that was written, or in a dry run would have been */
} SbJob;

/* A plan that is to be shown before it is written. */
typedef struct {
    SbPlan *plan;
    SbReport *report;
} SbProposal;

/* It may be run again once a key has been given, so it must not keep results from a run that failed. */
typedef gboolean (*SbJobFunc)(SbJob *job, gpointer data, GError **error);

GQuark sb_session_error_quark(void);

/* Takes `transport`, also on failure. `origin` names the reader. */
SbSession *sb_session_open(SbTransport *transport, const char *origin, GError **error);
SbSession *sb_session_open_demo(void);
/* Each change is saved to the file. */
SbSession *sb_session_open_file(const char *filename, GError **error);
/* The same, but other Simbooks that mean to change the file wait until the first change has been saved. */
SbSession *sb_session_open_file_locked(const char *filename, GError **error);
/* Wipes the keys, and resets the card if we unlocked it. */
void sb_session_close(SbSession *session);

SbSessionKind sb_session_kind(const SbSession *session);
const char *sb_session_origin(const SbSession *session);
const SbCard *sb_session_card(const SbSession *session);

/* `job` may be NULL. */
gboolean sb_session_run(SbSession *session, SbJob *job, SbJobFunc func, gpointer data, GError **error);
void sb_job_clear(SbJob *job);
/* Drops all that was read. */
void sb_session_forget(SbSession *session);
SbHistory *sb_session_history(SbSession *session);
/* Where journals and the history are kept. */
char *sb_state_folder(void);
/* Deletes every card's changes that are too old to be undone. */
void sb_state_expire(void);
/* Deletes them all, and says how many there were. */
guint sb_state_forget_history(void);

/* Whether a change is unfinished; see sb-recovery.h. Costs no card commands. */
gboolean sb_session_has_journal(const SbSession *session);
/* Fails with SB_SESSION_ERROR_UNFINISHED if one is. */
gboolean sb_job_check_no_journal(SbJob *job, GError **error);

/* A list, seen through the job's draft. */
SbBook *sb_job_open(SbJob *job, SbListId id, GError **error);
/* FALSE once a read has failed, after which the image is missing things. The job then ends with that error.
 */
gboolean sb_job_is_sound(const SbJob *job, GError **error);
/* Makes a plan of the job's draft. The job's report moves to the proposal, and gains what the plan does to
 * each entry. */
gboolean sb_job_propose(SbJob *job, const char *title, SbProposal *proposal, GError **error);
void sb_proposal_clear(SbProposal *proposal);
/* Adds to the job's report what a plan does to each entry. */
void sb_job_tally(SbJob *job, const SbPlan *plan);

/* Writes a plan under the safety rules. When it is cancelled, one that only adds stops between entries and
 * keeps what is done; any other is rolled back. */
gboolean sb_job_write(SbJob *job, const SbPlan *plan, GError **error);
/* The same as an SbJobFunc. */
gboolean sb_job_write_plan(SbJob *job, gpointer plan, GError **error);
/* Writes the job's draft. */
gboolean sb_job_commit(SbJob *job, const char *title, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbJob, sb_job_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbProposal, sb_proposal_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbSession, sb_session_close)
