/* One job on its way to the worker thread and back, with whom to tell when it has ended. */
#pragma once

#include "sb-job-keys.h"
#include "sb-session.h"

typedef enum {
    SB_CALL_PLAIN = 0,
    SB_CALL_BACKGROUND = 1 << 0,    /* other calls go first */
    SB_CALL_WRITES = 1 << 1,        /* shows progress, can be cancelled, and keeps the window open */
    SB_CALL_OWN_ERRORS = 1 << 2,    /* the owner shows errors itself */
    SB_CALL_OPTIONAL_KEYS = 1 << 3, /* the job can do without a key that the user does not have */
    SB_CALL_URGENT = 1 << 4,        /* runs while other calls wait for a key */
    SB_CALL_UNDOES = 1 << 5,        /* what it writes is an undo */
    SB_CALL_OWN_REPORT = 1 << 6,    /* the user has seen what a write's report says */
    SB_CALL_ESSENTIAL = 1 << 7,     /* a card on which it fails is of no use, whatever the reason */
} SbCallFlags;

/* How the session stood after a job. */
typedef struct {
    gboolean can_undo, can_redo, unlocked, revealed, journal;
} SbSessionFlags;

/* The error is G_IO_ERROR_CANCELLED if there is nothing to tell. */
typedef void (*SbDoneFunc)(gpointer owner, gpointer data, const GError *error);

typedef struct {
    SbJobFunc work;
    gpointer data;
    GDestroyNotify free_data;
    SbCallFlags flags;
    gboolean read_only;
    gpointer owner; /* weak */
    SbDoneFunc done;
    int generation;   /* of the card that it was made for */
    GArray *declined; /* SbKeys that the user has skipped for this call */

    /* Set on the worker thread. */
    gboolean ran, must_wait, stopped;
    gboolean needs_consent; /* what it must wait for is leave to write, and no key */
    char *written;          /* the title of the plan that was written; or NULL */
    GPtrArray *remarks;     /* sentences from the job's report; or NULL */
    SbSessionFlags session_flags;
    SbKeyRequest request;
} SbJobCall;

/* Takes `data`. A call is made and freed on the main thread, since its data may hold widgets. */
SbJobCall *sb_job_call_new(SbJobFunc work, gpointer data, GDestroyNotify free_data, SbCallFlags flags);
void sb_job_call_free(SbJobCall *call);
/* `owner` is a GObject. */
void sb_job_call_set_owner(SbJobCall *call, gpointer owner, SbDoneFunc done);
/* On the worker thread. `error` is not NULL. */
void sb_job_call_run(SbJobCall *call, SbSession *session, SbJob *job, GError **error);
/* Does nothing once the owner has gone. */
void sb_job_call_tell_owner(const SbJobCall *call, const GError *error);
/* Whether it writes nothing, and the owner that it had has gone. */
gboolean sb_job_call_is_forsaken(const SbJobCall *call);

/* What a call's end means. `error` may be NULL. */
gboolean sb_job_call_leaves_error_untold(const SbJobCall *call, const GError *error);
gboolean sb_job_call_outdates_contents(const SbJobCall *call, const GError *error);
gboolean sb_job_call_loses_card(const SbJobCall *call, const GError *error);
