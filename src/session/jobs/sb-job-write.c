#include "sb-job-write.h"

#include "sb-commit.h"
#include "sb-erase.h"
#include "sb-voicemail.h"

void sb_job_remember(SbJob *job, SbDirection direction, const SbPlan *plan, GPtrArray *witnesses)
{
    g_autoptr(GError) error = NULL;

    if (plan->steps->len > 0 &&
        !sb_history_add(sb_session_history(job->session), direction, plan, witnesses, &error))
        sb_report_add(job->report, &(SbReportItem){.event = SB_EVENT_NO_HISTORY, .cause = error->message});
}

void sb_job_remember_change(SbJob *job, const SbPlan *plan, GPtrArray *witnesses)
{
    sb_history_clear(sb_session_history(job->session), SB_REDO);
    if (plan->ends_history)
        sb_history_clear(sb_session_history(job->session), SB_UNDO);
    else
        sb_job_remember(job, SB_UNDO, plan, witnesses);
}

gboolean sb_job_finish_erasing(SbJob *job, const SbPlan *done, GError **error)
{
    if (!done->ends_history || job->dry_run)
        return TRUE;

    g_autoptr(SbDraft) draft = sb_draft_new(job->image);

    draft->is_users = job->draft->is_users;
    draft->permit_data = job->draft->permit_data;
    if (!sb_erase_plan(draft, NULL, error))
        return FALSE;
    if (!sb_job_is_sound(job, error))
        return FALSE;

    g_autoptr(SbPlan) rest = sb_draft_finish(draft, done->title, error);
    g_auto(SbCommit) commit = {.plan = rest};

    if (!rest)
        return FALSE;
    if (rest->steps->len == 0)
        return TRUE;

    g_autoptr(SbPlan) written = g_steal_pointer(&job->written);

    if (!sb_commit_run(job, &commit, error))
        return FALSE;
    for (guint i = 0; i < written->steps->len; i++)
        g_ptr_array_insert(job->written->steps, (int)i,
                           sb_step_copy(sb_plan_step(written, i), /* reversed */ FALSE));
    return TRUE;
}

gboolean sb_job_write(SbJob *job, const SbPlan *plan, GError **error)
{
    g_auto(SbCommit) commit = {.plan = plan};

    if (!sb_commit_run(job, &commit, error))
        return FALSE;
    if (commit.done)
        sb_job_remember_change(job, commit.done, commit.witnesses);
    else if (plan->ends_history && !job->dry_run)
        sb_job_remember_change(job, plan, NULL);
    if (!sb_commit_check_whole(&commit, error))
        return FALSE;
    if (!commit.done)
        return TRUE;
    return sb_job_finish_erasing(job, plan, error);
}

gboolean sb_job_write_plan(SbJob *job, gpointer plan, GError **error)
{
    return sb_job_write(job, plan, error);
}

gboolean sb_job_commit(SbJob *job, const char *title, GError **error)
{
    sb_voicemail_follow(job->draft, job->report);

    g_autoptr(SbPlan) plan = sb_draft_finish(job->draft, title, error);

    if (!plan)
        return FALSE;
    return sb_job_write(job, plan, error);
}
