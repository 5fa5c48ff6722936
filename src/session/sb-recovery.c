#include "sb-recovery.h"

#include "sb-change.h"
#include "sb-document.h"
#include "sb-executor.h"

#include <glib/gi18n.h>

gboolean sb_session_has_journal(const SbSession *session)
{
    g_autofree char *filename = sb_session_state_file(session, "journal", FALSE);

    return session->kind == SB_SESSION_READER && g_file_test(filename, G_FILE_TEST_EXISTS);
}

/* Another process's journal is there only during its transaction, so one that is seen outside ours proves
 * nothing. */
static gboolean find_journal(SbJob *job, gboolean *found, GError **error)
{
    *found = sb_session_has_journal(job->session);
    if (*found && !sb_session_confirm(job->session, error))
        return FALSE;
    *found = *found && sb_session_has_journal(job->session);
    return TRUE;
}

gboolean sb_job_check_no_journal(SbJob *job, GError **error)
{
    gboolean found;

    return find_journal(job, &found, error) &&
           (!found ||
            SB_SESSION_FAIL(
                error, UNFINISHED,
                _("An earlier change to this card is unfinished. Finish it or roll it back first.")));
}

void sb_recovery_clear(SbRecovery *recovery)
{
    g_clear_pointer(&recovery->plan, sb_plan_free);
    g_clear_pointer(&recovery->changes, g_ptr_array_unref);
    g_clear_pointer(&recovery->problem, g_free);
    recovery->state = SB_RECOVERY_NONE;
}

/* Sets `*journal` if there is one that can be read. */
static gboolean examine(SbJob *job, SbRecovery *recovery, SbJournal **journal, GError **error)
{
    g_autofree char *filename = sb_session_state_file(job->session, "journal", FALSE);
    g_autoptr(GError) local = NULL;
    gboolean found, matches;

    sb_recovery_clear(recovery);
    if (!find_journal(job, &found, error))
        return FALSE;
    if (!found)
        return TRUE;
    *journal = sb_journal_load(filename, &local);
    if (!*journal && local->domain == SB_IMAGE_ERROR && local->code != SB_IMAGE_ERROR_SAVE) {
        recovery->state = SB_RECOVERY_UNREADABLE;
        recovery->problem =
            /* Translators: the first %s is a file name, the second a sentence. */
            g_strdup_printf(_("The journal “%s” cannot be used. %s"), filename, local->message);
        return TRUE;
    }
    if (!*journal) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    sb_session_forget(job->session);
    if (!sb_executor_compare(job, (*journal)->plan, (*journal)->at, TRUE, &matches, error))
        return FALSE;
    recovery->plan = sb_plan_slice((*journal)->plan, 0, (*journal)->plan->steps->len, (*journal)->reversed);
    recovery->state =
        matches && sb_journal_recognises(*journal, job->image) ? SB_RECOVERY_POSSIBLE : SB_RECOVERY_CONFLICT;
    if (recovery->state == SB_RECOVERY_CONFLICT)
        recovery->problem = g_strdup(_(
            "This card has been changed elsewhere since, or is another card with the same number, so nothing on it will be overwritten."));
    return sb_job_is_sound(job, error);
}

gboolean sb_job_inspect_journal(SbJob *job, SbRecovery *recovery, GError **error)
{
    g_autoptr(SbJournal) journal = NULL;

    if (!examine(job, recovery, &journal, error))
        return FALSE;
    if (recovery->plan)
        recovery->changes = sb_plan_changes(job->image, recovery->plan, job->session->reveal);
    return TRUE;
}

gboolean sb_job_recover(SbJob *job, gboolean roll_back, GError **error)
{
    g_auto(SbRecovery) recovery = {0};
    g_autoptr(SbJournal) journal = NULL;
    g_autoptr(GError) cause = NULL;

    if (!examine(job, &recovery, &journal, error))
        return FALSE;
    if (recovery.state != SB_RECOVERY_POSSIBLE)
        return !recovery.problem || SB_SESSION_FAIL(error, FAILED, "%s", recovery.problem);

    gboolean forward = !roll_back == !journal->reversed;
    g_autoptr(SbPlan) rest = sb_plan_slice(journal->plan, forward ? journal->at : 0,
                                           forward ? journal->plan->steps->len : journal->at + 1, !forward);

    if (!job->dry_run && !sb_job_unlock_plan(job, rest, error))
        return FALSE;
    if (!job->dry_run && !sb_executor_resume(job, journal, forward, &cause)) {
        if (!g_error_matches(cause, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY_NEEDED))
            return SB_SESSION_FAIL(error, UNFINISHED,
                                   _("%s The change is unfinished, and can be finished or rolled back."),
                                   cause->message);
        g_propagate_error(error, g_steal_pointer(&cause));
        return FALSE;
    }
    sb_session_forget(job->session);
    g_clear_pointer(&job->written, sb_plan_free);
    sb_take_string(&rest->title,
                   g_strdup(roll_back ? _("Rolled the change back") : _("Finished the change")));
    job->written = g_steal_pointer(&rest);
    return TRUE;
}

gboolean sb_job_discard_journal(SbJob *job, GError **error)
{
    g_autofree char *filename = sb_session_state_file(job->session, "journal", FALSE);

    return job->dry_run || !sb_session_has_journal(job->session) || sb_journal_discard(filename, error);
}
