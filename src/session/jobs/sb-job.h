/* One piece of work on a session, and what it has at hand. */
#pragma once

#include "sb-book.h"
#include "sb-history.h"
#include "sb-proposal.h"

#include <gio/gio.h>

typedef struct SbSession SbSession;

typedef struct {
    /* Set by the caller. */
    gboolean dry_run;
    gboolean read_only;  /* every write fails */
    gboolean asks_first; /* unlocking a plan with steps ends it with SB_SESSION_ERROR_UNCONFIRMED */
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

/* It may be run again once a key has been given, so it must not keep results from a run that failed. */
typedef gboolean (*SbJobFunc)(SbJob *job, gpointer data, GError **error);

void sb_job_clear(SbJob *job);

/* Sets `*found` if a change is unfinished, and is not one that another process is making at this moment. */
gboolean sb_job_find_journal(SbJob *job, gboolean *found, GError **error);
/* Fails with SB_SESSION_ERROR_UNFINISHED if one is. */
gboolean sb_job_check_no_journal(SbJob *job, GError **error);

/* A list, seen through the job's draft. */
SbBook *sb_job_open(SbJob *job, SbListId id, GError **error);
/* FALSE once a read has failed, which leaves holes in the image. The job then ends with that error. */
gboolean sb_job_is_sound(const SbJob *job, GError **error);
/* Makes a plan of the job's draft. The job's report moves to the proposal, and gains what the plan does to
 * each entry. */
gboolean sb_job_propose(SbJob *job, const char *title, SbProposal *proposal, GError **error);
/* Adds to the job's report what a plan does to each entry and message. */
void sb_job_tally(SbJob *job, const SbPlan *plan);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbJob, sb_job_clear)
