#include "sb-job.h"

#include "sb-plan-messages.h"
#include "sb-session.h"
#include "sb-tally.h"
#include "sb-voicemail.h"
#include "sb-wear.h"

#include <glib/gi18n.h>

void sb_job_clear(SbJob *job)
{
    g_clear_pointer(&job->report, sb_report_free);
    g_clear_pointer(&job->written, sb_plan_free);
}

/* Another process's journal is there only during its transaction, so one that is seen outside ours proves
 * nothing. */
gboolean sb_job_find_journal(SbJob *job, gboolean *found, GError **error)
{
    *found = sb_session_has_journal(job->session);
    if (!*found)
        return TRUE;
    if (!sb_card_link_confirm(sb_session_link(job->session), error))
        return FALSE;
    *found = sb_session_has_journal(job->session);
    return TRUE;
}

gboolean sb_job_check_no_journal(SbJob *job, GError **error)
{
    gboolean found;

    if (!sb_job_find_journal(job, &found, error))
        return FALSE;
    if (found)
        return SB_SESSION_FAIL(error, UNFINISHED, "%s", sb_session_error_describe_journal());
    return TRUE;
}

void sb_job_tally(SbJob *job, const SbPlan *plan)
{
    g_autoptr(GPtrArray) changes = sb_plan_changes(job->image, plan, /* reveal */ TRUE);

    sb_tally_changes(job->report, changes, sb_session_is_revealed(job->session));
    sb_plan_messages_tally(plan, job->report);
}

gboolean sb_job_propose(SbJob *job, const char *title, SbProposal *proposal, GError **error)
{
    sb_proposal_clear(proposal);
    if (!sb_job_is_sound(job, error))
        return FALSE;
    sb_voicemail_follow(job->draft, job->report);
    proposal->plan = sb_draft_finish(job->draft, title, error);
    if (!proposal->plan)
        return FALSE;
    sb_wear_tell(sb_session_wear(job->session), job->report);
    sb_job_tally(job, proposal->plan);
    proposal->report = job->report;
    job->report = sb_report_new();
    return TRUE;
}

SbBook *sb_job_open(SbJob *job, SbListId id, GError **error)
{
    SbBook *book = sb_book_open(job->draft, id, error);

    if (book) {
        book->reveal = sb_session_is_revealed(job->session);
        book->bars_foreign = TRUE;
        book->report = job->report;
    }
    return book;
}

gboolean sb_job_is_sound(const SbJob *job, GError **error)
{
    return sb_session_error_copy_from(job->image, error);
}
