#include "sb-profile-job.h"

#include "sb-fdn-guard.h"

gboolean sb_profile_job_propose(SbJob *job, gpointer data, GError **error)
{
    SbProfileJob *self = data;
    g_autofree char *title = sb_profile_plan_title(self->profile);

    if (!sb_profile_plan(job->draft, self->profile, job->report, &self->difference, error))
        return FALSE;
    if (self->warn && self->profile->on && sb_draft_length(job->draft) > 0)
        sb_fdn_guard_briefly(job->image, self->profile->entries, job->report);
    return sb_job_propose(job, title, &self->proposal, error);
}

void sb_profile_job_clear(SbProfileJob *self)
{
    g_clear_pointer(&self->profile, sb_profile_free);
    sb_proposal_clear(&self->proposal);
}

gboolean sb_profile_job_compare(SbJob *job, const SbProfile *profile, SbProfileDifference *difference)
{
    g_autoptr(SbDraft) draft = sb_draft_new(job->image);
    g_autoptr(SbReport) report = sb_report_new();

    return sb_profile_plan(draft, profile, report, difference, NULL);
}
