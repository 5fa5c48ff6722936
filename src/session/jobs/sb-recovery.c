#include "sb-recovery.h"

#include "sb-commit.h"
#include "sb-document.h"
#include "sb-executor.h"
#include "sb-job-keys.h"
#include "sb-job-write.h"
#include "sb-journal-file.h"
#include "sb-plan-messages.h"
#include "sb-reach.h"
#include "sb-replay.h"
#include "sb-rescue.h"
#include "sb-tally.h"
#include "sb-undo.h"
#include "sb-witnesses.h"

#include <glib/gi18n.h>

void sb_recovery_clear(SbRecovery *recovery)
{
    g_clear_pointer(&recovery->plan, sb_plan_free);
    g_clear_pointer(&recovery->changes, g_ptr_array_unref);
    g_clear_pointer(&recovery->report, sb_report_free);
    g_clear_pointer(&recovery->others, sb_report_free);
    g_clear_pointer(&recovery->problem, g_free);
    recovery->state = SB_RECOVERY_NONE;
}

static gboolean judge(SbJob *job, const SbJournal *journal, SbRecovery *recovery, GError **error)
{
    const SbStep *mismatch;

    sb_session_forget(job->session);
    if (!sb_executor_compare(job, journal->plan, journal->at, SB_STEP_AT_IN_FLIGHT, &mismatch, error))
        return FALSE;
    recovery->plan = sb_plan_slice(journal->plan, 0, journal->plan->steps->len, journal->reversed);
    if (!mismatch && sb_witnesses_hold(journal->witnesses, job->image)) {
        recovery->state = SB_RECOVERY_POSSIBLE;
    } else if (*sb_session_card(job->session)->iccid && sb_plan_only_adds(job->image, recovery->plan)) {
        recovery->state = SB_RECOVERY_AROUND;
    } else {
        recovery->state = SB_RECOVERY_CONFLICT;
        recovery->problem = g_strdup(_(
            "This card has been changed elsewhere since, or is another card with the same number, so nothing on it will be overwritten."));
    }
    return sb_job_is_sound(job, error);
}

/* Sets `*journal` if there is one that can be read. */
static gboolean examine(SbJob *job, SbRecovery *recovery, SbJournal **journal, GError **error)
{
    g_autofree char *filename = sb_session_journal_file(job->session);
    g_autoptr(GError) local = NULL;
    gboolean found;

    sb_recovery_clear(recovery);
    if (!sb_job_find_journal(job, &found, error))
        return FALSE;
    if (!found)
        return TRUE;
    /* Opening a file asks for the PIN of a card that is veiled, after which its reach is known. */
    if (sb_session_card(job->session)->veiled)
        sb_image_file(job->image, SB_EF_ICCID);
    if (!sb_job_is_sound(job, error))
        return FALSE;
    if (!sb_reach_check_whole(sb_session_card(job->session), error))
        return FALSE;
    *journal = sb_journal_load(filename, &local);
    if (*journal)
        return judge(job, *journal, recovery, error);
    if (local->domain != SB_IMAGE_ERROR || local->code == SB_IMAGE_ERROR_SAVE) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    recovery->state = SB_RECOVERY_UNREADABLE;
    /* Translators: the first %s is a file name, the second a sentence. */
    recovery->problem = g_strdup_printf(_("The journal “%s” cannot be used. %s"), filename, local->message);
    return TRUE;
}

static SbReplay replay_of(SbJob *job, const SbJournal *journal, const SbRecovery *recovery)
{
    const SbStep *in_flight = sb_plan_step(journal->plan, journal->at);
    g_autoptr(SbPlan) begun = sb_plan_slice(journal->plan, 0, journal->at + 1, /* reversed */ FALSE);

    return (SbReplay){.plan = recovery->plan,
                      .begun = journal->reversed ? recovery->plan->steps->len : begun->steps->len,
                      .torn =
                          !in_flight->counter && sb_replay_is_torn(job->image, in_flight) ? in_flight : NULL,
                      .reveal = sb_session_is_revealed(job->session)};
}

/* What finishing would change on a card where the journal's slots may be taken; NULL if that fails. */
static GPtrArray *changes_around(SbImage *image, const SbReplay *replay)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbReport) remarks = sb_report_new();

    if (!sb_replay_plan(draft, replay, remarks, NULL))
        return NULL;

    g_autoptr(SbPlan) plan = sb_draft_finish(draft, replay->plan->title, NULL);

    return plan && plan->steps->len > 0 ? sb_plan_changes(image, plan, /* reveal */ TRUE) : NULL;
}

gboolean sb_recovery_inspect(SbJob *job, SbRecovery *recovery, GError **error)
{
    g_autoptr(SbJournal) journal = NULL;

    if (!examine(job, recovery, &journal, error))
        return FALSE;
    recovery->report = sb_report_new();
    recovery->others = sb_report_new();
    if (!journal)
        return TRUE;

    g_autoptr(GPtrArray) own = sb_plan_own_changes(job->image, recovery->plan);
    SbReplay replay = replay_of(job, journal, recovery);
    g_autoptr(GPtrArray) around =
        recovery->state == SB_RECOVERY_AROUND ? changes_around(job->image, &replay) : NULL;

    sb_tally_changes(recovery->report, around ? around : own, sb_session_is_revealed(job->session));
    sb_plan_messages_tally(recovery->plan, recovery->report);
    if (recovery->state != SB_RECOVERY_POSSIBLE)
        sb_replay_tell_others(job->image, &replay, recovery->others);
    sb_plan_changes_withhold(own, sb_session_is_revealed(job->session));
    recovery->changes = g_steal_pointer(&own);
    return TRUE;
}

/* Plans the rest of the change anew, and writes it under a journal that takes this one's place. */
static gboolean go_around(SbJob *job, SbJournal *journal, const SbRecovery *recovery, gboolean roll_back,
                          GError **error)
{
    SbReplay replay = replay_of(job, journal, recovery);

    replay.roll_back = roll_back;
    if (!sb_replay_plan(job->draft, &replay, job->report, error))
        return FALSE;

    g_autoptr(SbPlan) plan =
        sb_draft_finish(job->draft, roll_back ? _("Rolled the change back") : recovery->plan->title, error);
    g_auto(SbCommit) commit = {.plan = plan, .earlier = journal};

    if (!plan)
        return FALSE;
    sb_job_tally(job, plan);
    if (!sb_commit_run(job, &commit, error))
        return FALSE;
    if (commit.done)
        sb_job_remember_change(job, commit.done, commit.witnesses);
    return TRUE;
}

static gboolean fail_to_resume(const GError *cause, GError **error)
{
    if (g_error_matches(cause, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY_NEEDED) ||
        g_error_matches(cause, SB_SESSION_ERROR, SB_SESSION_ERROR_WORN)) {
        g_propagate_error(error, g_error_copy(cause));
        return FALSE;
    }
    return sb_session_error_unfinished(cause, error);
}

static gboolean resume(SbJob *job, SbJournal *journal, const SbRecovery *recovery, gboolean roll_back,
                       GError **error)
{
    gboolean forward = !roll_back == !journal->reversed;
    g_autoptr(SbPlan) rest =
        forward ? sb_plan_slice(journal->plan, journal->at, journal->plan->steps->len, /* reversed */ FALSE)
                : sb_plan_slice(journal->plan, 0, journal->at + 1, /* reversed */ TRUE);
    g_autoptr(GError) cause = NULL;
    g_autoptr(SbPlan) whole = sb_plan_slice(recovery->plan, 0, recovery->plan->steps->len, roll_back);

    sb_job_tally(job, whole);
    if (!job->dry_run) {
        if (!sb_job_unlock_plan(job, rest, error))
            return FALSE;
        if (!sb_executor_resume(job, journal, forward ? SB_RESUME_FORWARD : SB_RESUME_BACK, &cause))
            return fail_to_resume(cause, error);
        sb_journal_delete(journal);
        if (!roll_back)
            sb_undo_remember_finished(job, recovery->plan, journal->witnesses);
    }
    sb_session_forget(job->session);
    g_clear_pointer(&job->written, sb_plan_free);
    job->written = g_steal_pointer(&rest);
    return TRUE;
}

gboolean sb_recovery_run(SbJob *job, gboolean roll_back, GError **error)
{
    g_auto(SbRecovery) recovery = {0};
    g_autoptr(SbJournal) journal = NULL;

    if (!examine(job, &recovery, &journal, error))
        return FALSE;
    if (recovery.problem)
        return SB_SESSION_FAIL(error, FAILED, "%s", recovery.problem);
    if (!journal)
        return TRUE;
    if (!roll_back && sb_plan_find_worn(journal->plan, job->image)) {
        if (!sb_plan_only_adds(job->image, recovery.plan))
            return SB_SESSION_FAIL(
                error, UNFINISHED,
                _("The change cannot be finished, because a part of the card is worn out. It can be rolled back."));
        recovery.state = SB_RECOVERY_AROUND;
    }

    gboolean done = recovery.state == SB_RECOVERY_AROUND
                        ? go_around(job, journal, &recovery, roll_back, error)
                        : resume(job, journal, &recovery, roll_back, error);

    if (!done)
        return FALSE;
    /* Its lock would keep out the journal of a second pass. */
    g_clear_pointer(&journal, sb_journal_free);
    if (!roll_back && !sb_job_finish_erasing(job, recovery.plan, error))
        return FALSE;
    sb_take_string(&job->written->title,
                   g_strdup(roll_back ? _("Rolled the change back") : _("Finished the change")));
    return TRUE;
}

static gboolean set_aside(SbJob *job, GError **error)
{
    g_autofree char *filename = sb_session_journal_file(job->session);
    g_autofree char *new_name = sb_rescue_filename("discarded", "json");
    g_autofree char *shown = g_filename_display_name(new_name);

    if (!sb_journal_set_aside(filename, new_name, error))
        return FALSE;
    sb_report_add(job->report, &(SbReportItem){.event = SB_EVENT_JOURNAL_KEPT, .value = shown});
    return TRUE;
}

gboolean sb_recovery_discard(SbJob *job, GError **error)
{
    g_auto(SbRecovery) recovery = {0};
    g_autoptr(SbJournal) journal = NULL;

    if (!examine(job, &recovery, &journal, error))
        return FALSE;
    if (job->dry_run || recovery.state == SB_RECOVERY_NONE)
        return TRUE;
    if (!journal || !sb_rescue_can_read(job->image, recovery.plan)) {
        g_clear_pointer(&journal, sb_journal_free);
        if (!sb_job_is_sound(job, error))
            return FALSE;
        return set_aside(job, error);
    }
    if (!sb_rescue_entries(job, recovery.plan, error))
        return FALSE;
    sb_journal_delete(journal);
    return TRUE;
}
