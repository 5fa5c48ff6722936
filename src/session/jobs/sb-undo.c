#include "sb-undo.h"

#include "sb-commit.h"
#include "sb-executor.h"
#include "sb-job-keys.h"
#include "sb-kept-upkeep.h"
#include "sb-plan-changes.h"
#include "sb-plan-context.h"
#include "sb-replay.h"
#include "sb-rescue.h"
#include "sb-witnesses.h"

#include <glib/gi18n.h>
#include <string.h>

void sb_undo_clear(SbUndo *undo)
{
    sb_proposal_clear(&undo->proposal);
}

static SbDirection opposite(SbDirection direction)
{
    return direction == SB_UNDO ? SB_REDO : SB_UNDO;
}

/* The checks of a journal: each record holds what the change left there, and so do those around them. */
static gboolean check_intact(SbJob *job, const SbPastChange *change, const SbPlan *reverse, gboolean *intact,
                             GError **error)
{
    const SbStep *mismatch;

    if (!sb_executor_compare(job, reverse, 0, SB_STEP_AT_NOT_BEGUN, &mismatch, error))
        return FALSE;
    *intact = !mismatch && !sb_plan_find_worn(reverse, job->image) &&
              sb_witnesses_hold(change->witnesses, job->image) &&
              sb_plan_context_holds(change->plan, job->image) &&
              !sb_replay_entries_grew(job->image, change->plan);
    return sb_job_is_sound(job, error);
}

static gboolean plan_around(SbJob *job, const SbPastChange *change, GError **error)
{
    SbReplay replay = {.plan = change->plan,
                       .begun = change->plan->steps->len,
                       .roll_back = TRUE,
                       .may_leave_out = TRUE,
                       .reveal = sb_session_is_revealed(job->session)};

    sb_session_forget(job->session);
    sb_replay_tell_others(job->image, &replay, job->report);
    return sb_replay_plan(job->draft, &replay, job->report, error);
}

static gboolean unhides(const SbChange *change)
{
    return change->before && change->after && change->before->hidden && !change->after->hidden;
}

/* Taking back a "hide" needs the hidden key, as "unhide" does. */
static gboolean check_may_unhide(SbJob *job, const SbPlan *plan, GError **error)
{
    g_autoptr(GPtrArray) changes = sb_plan_changes(job->image, plan, /* reveal */ TRUE);

    for (guint i = 0; i < changes->len; i++)
        if (unhides(changes->pdata[i]))
            return sb_job_reveal(job, /* reveal */ TRUE, error);
    return TRUE;
}

typedef enum {
    UNDO_EXACT,  /* the plan is the change's reverse */
    UNDO_AROUND, /* it goes round what others have stored */
} UndoKind;

static gboolean write_undo(SbJob *job, const SbPastChange *change, const SbPlan *plan, UndoKind kind,
                           GError **error)
{
    g_auto(SbCommit) commit = {.plan = plan};

    if (!check_may_unhide(job, plan, error))
        return FALSE;
    sb_job_tally(job, plan);
    if (!sb_kept_upkeep_before_reversal(job, plan, error))
        return FALSE;
    if (!sb_commit_run(job, &commit, error))
        return FALSE;
    if (job->dry_run)
        return TRUE;
    if (commit.done)
        sb_job_remember(job, opposite(change->direction), commit.done, commit.witnesses);

    gboolean whole = sb_commit_check_whole(&commit, error);

    /* What is left of a change whose undo was stopped stays in the history. */
    if (!whole && kind == UNDO_AROUND)
        return FALSE;
    if (!whole && commit.done) {
        g_autoptr(SbPlan) rest = sb_plan_slice(
            change->plan, 0, change->plan->steps->len - commit.done->steps->len, /* reversed */ FALSE);

        sb_job_remember(job, change->direction, rest, change->witnesses);
    }
    if (sb_report_shortfall(job->report) > 0 && !sb_rescue_entries(job, change->plan, error))
        return FALSE;
    sb_history_remove(sb_session_history(job->session), change);
    return whole;
}

static gboolean undo_disturbed(SbJob *job, const SbPastChange *change, SbUndo *undo, GError **error)
{
    if (!plan_around(job, change, error))
        return FALSE;
    if (!check_may_unhide(job, job->draft->plan, error))
        return FALSE;
    if (!undo->consent || (sb_report_shortfall(job->report) > 0 && !undo->partial)) {
        if (!sb_job_propose(job, change->plan->title, &undo->proposal, error))
            return FALSE;
        return SB_SESSION_FAIL(
            error, DISTURBED,
            _("This card has been changed elsewhere since, or is another card with the same number."));
    }

    g_autoptr(SbPlan) plan = sb_draft_finish(job->draft, change->plan->title, error);

    if (!plan)
        return FALSE;
    return write_undo(job, change, plan, UNDO_AROUND, error);
}

gboolean sb_undo_run(SbJob *job, gpointer data, GError **error)
{
    SbUndo *undo = data;
    gboolean intact;

    if (!sb_job_check_no_journal(job, error))
        return FALSE;

    g_autoptr(GPtrArray) latest =
        sb_history_list(sb_session_history(job->session), undo->direction, 1, error);

    if (!latest)
        return FALSE;
    if (latest->len == 0)
        return SB_SESSION_FAIL(error, NO_HISTORY, "%s",
                               undo->direction == SB_UNDO ? _("There is nothing to undo.")
                                                          : _("There is nothing to redo."));

    const SbPastChange *change = latest->pdata[0];
    g_autoptr(SbPlan) reverse = sb_plan_slice(change->plan, 0, change->plan->steps->len, /* reversed */ TRUE);

    if (!check_intact(job, change, reverse, &intact, error))
        return FALSE;
    if (intact)
        return write_undo(job, change, reverse, UNDO_EXACT, error);
    return undo_disturbed(job, change, undo, error);
}

static gboolean is_reverse(const SbPlan *plan, const SbPlan *other)
{
    guint count = plan->steps->len;

    if (other->steps->len != count)
        return FALSE;
    for (guint i = 0; i < count; i++) {
        const SbStep *step = sb_plan_step(plan, i), *mirror = sb_plan_step(other, count - 1 - i);

        if (step->path != mirror->path || step->record != mirror->record || step->size != mirror->size ||
            memcmp(step->after, mirror->before, step->size) != 0)
            return FALSE;
    }
    return g_str_equal(plan->title, other->title);
}

void sb_undo_remember_finished(SbJob *job, const SbPlan *plan, GPtrArray *witnesses)
{
    /* Such a plan only switched something on for a moment. */
    if (is_reverse(plan, plan))
        return;
    for (SbDirection direction = SB_UNDO; direction <= SB_REDO; direction++) {
        g_autoptr(GPtrArray) latest = sb_history_list(sb_session_history(job->session), direction, 1, NULL);
        const SbPastChange *change = latest && latest->len > 0 ? latest->pdata[0] : NULL;

        if (change && is_reverse(plan, change->plan)) {
            sb_job_remember(job, opposite(direction), plan, witnesses);
            sb_history_remove(sb_session_history(job->session), change);
            return;
        }
    }
    sb_job_remember_change(job, plan, witnesses);
}
