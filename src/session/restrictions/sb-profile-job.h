/* Jobs that compare a card with profiles. */
#pragma once

#include "sb-job.h"
#include "sb-profile-plan.h"

typedef struct {
    SbProfile *profile;
    gboolean warn; /* the report is to say what stops working, if fixed dialling comes on or stays on */
    /* Set by the job. */
    SbProposal proposal;
    SbProfileDifference difference;
} SbProfileJob;

/* An SbJobFunc for an SbProfileJob. It asks for no code but the PIN, and writes nothing. */
gboolean sb_profile_job_propose(SbJob *job, gpointer data, GError **error);
/* Frees the profile too. */
void sb_profile_job_clear(SbProfileJob *self);
/* FALSE if the card cannot be given the profile at all. */
gboolean sb_profile_job_compare(SbJob *job, const SbProfile *profile, SbProfileDifference *difference);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbProfileJob, sb_profile_job_clear)
