/* An open card. All work on it is done in jobs, each inside one transaction. Use it from one thread. */
#pragma once

#include "sb-book.h"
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
    /* The last plan that was written, or in a dry run would have been. The caller frees it. */
    SbPlan *written;
} SbJob;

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
/* Drops all that was read, and with it the history for undo. */
void sb_session_forget(SbSession *session);

/* A list, seen through the job's draft. */
SbBook *sb_job_open(SbJob *job, SbListId id, GError **error);
/* FALSE once a read has failed, after which the image is missing things. The job then ends with that error.
 */
gboolean sb_job_is_sound(const SbJob *job, GError **error);
/* Writes a plan under the safety rules. When cancelled it stops between entries and keeps what is done. */
gboolean sb_job_write(SbJob *job, const SbPlan *plan, GError **error);
/* The same as an SbJobFunc. */
gboolean sb_job_write_plan(SbJob *job, gpointer plan, GError **error);
/* Writes the job's draft. */
gboolean sb_job_commit(SbJob *job, const char *title, GError **error);

/* What would be undone or redone; NULL if nothing. */
const char *sb_session_history_title(const SbSession *session, gboolean redo);
gboolean sb_job_undo(SbJob *job, gboolean redo, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbSession, sb_session_close)
