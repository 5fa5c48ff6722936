#include "sb-commit.h"

#include "sb-executor.h"
#include "sb-plan-changes.h"
#include "sb-plan-context.h"
#include "sb-voicemail.h"

#include <glib/gi18n.h>
#include <string.h>

static gboolean fail_stale(SbJob *job, GError **error)
{
    sb_session_forget(job->session);
    return SB_SESSION_FAIL(
        error, STALE,
        _("Nothing was written, because another program has changed the card since it was read. Look at it again, then repeat the change."));
}

/* A phonebook's change counter is among the records that are compared, and speaks for all of its files. */
static gboolean is_vouched_for(const SbPlan *plan, const char *path)
{
    g_autofree char *directory = sb_path_parent(path);
    g_autofree char *counter = sb_path_child(directory, SB_ID_CC);

    for (guint i = 0; i < plan->steps->len && sb_plan_step(plan, i)->counter; i++)
        if (g_str_equal(sb_plan_step(plan, i)->path, counter))
            return TRUE;
    return FALSE;
}

/* Another program may have begun to share a record that the plan frees, in an entry that it does not write.
 */
static gboolean premises_hold(SbJob *job, const SbPlan *plan)
{
    for (guint i = 0; i < plan->premises->len; i++) {
        SbFile *file = sb_image_file(job->image, plan->premises->pdata[i]);

        if (!file || !file->read_in_job || file->read_in_job == job->session->job ||
            is_vouched_for(plan, file->path))
            continue;

        g_autoptr(SbFile) known = sb_file_copy(file);

        sb_file_forget(file);
        sb_image_survey(job->image, file, SB_UNUSED, SB_UNUSED);
        for (guint record = 1; record <= file->header.count; record++) {
            const guint8 *now =
                sb_file_peek(known, record) ? sb_image_record(job->image, file, record) : NULL;

            if (now && memcmp(now, sb_file_peek(known, record), file->header.size) != 0)
                return FALSE;
        }
    }
    return TRUE;
}

/* A record that a search has shown to be blank may yet be one that cannot be read. */
static gboolean fail_mismatch(SbJob *job, const SbStep *step, GError **error)
{
    SbFile *file = sb_image_file(job->image, step->path);

    if (step->kind == SB_STEP_RECORD && sb_step_fits(step, file) && !file->denied &&
        file->states[step->record - 1] == SB_RECORD_UNREADABLE)
        return sb_session_fail_worn(job->session, file, step->record, error);
    return fail_stale(job, error);
}

static gboolean check_card(SbJob *job, const SbPlan *plan, const SbJournal *earlier, GError **error)
{
    const SbStep *mismatch;
    const SbStep *worn = sb_plan_find_worn(plan, job->image);

    /* The plan may have been made before the record was found to be worn. */
    if (worn)
        return sb_session_fail_worn(job->session, sb_image_file(job->image, worn->path), worn->record, error);
    if (!sb_job_unlock_plan(job, plan, error) || !sb_session_confirm(job->session, error))
        return FALSE;
    if (!earlier && !sb_job_check_no_journal(job, error))
        return FALSE;
    if (!premises_hold(job, plan))
        return fail_stale(job, error);
    if (!sb_job_is_sound(job, error) ||
        !sb_executor_compare(job, plan, 0, SB_STEP_AT_NOT_BEGUN, &mismatch, error))
        return FALSE;
    return !mismatch || fail_mismatch(job, mismatch, error);
}

/* A file of the same shape in another directory may be the same file under a second name. */
static void forget_aliases(SbImage *image, const SbPlan *plan)
{
    g_autoptr(GPtrArray) files = sb_image_list_files(image);
    g_autoptr(GHashTable) written = g_hash_table_new(NULL, NULL);

    for (guint i = 0; i < plan->steps->len; i++) {
        SbFile *file = sb_image_file(image, sb_plan_step(plan, i)->path);

        if (!g_hash_table_add(written, file))
            continue;

        g_autofree char *directory = sb_path_parent(file->path);

        for (guint j = 0; j < files->len; j++) {
            SbFile *other = files->pdata[j];

            if (sb_file_same_shape(file, other) && !sb_path_is_in(other->path, directory))
                sb_file_forget(other);
        }
    }
}

static gboolean roll_back(SbJob *job, SbJournal *journal, GError **error)
{
    forget_aliases(job->image, journal->plan);
    if (!sb_executor_resume(job, journal, FALSE, error))
        return FALSE;
    sb_journal_delete(journal);
    return TRUE;
}

static gboolean fail_unfinished(SbJob *job, const GError *cause, GError **error)
{
    sb_session_forget(job->session);
    return SB_SESSION_FAIL(error, UNFINISHED,
                           /* Translators: %s is a sentence that gives the cause. */
                           _("%s The change is unfinished, and can be finished or rolled back."),
                           cause->message);
}

/* A card that says no has done nothing, and can be taken back to where it was at once. After any other
 * failure the journal stays, and the user decides. */
static gboolean fail_part_way(SbJob *job, SbJournal *journal, const GError *cause, GError **error)
{
    gboolean refusal = cause->domain == SB_SESSION_ERROR ||
                       (sb_card_error_is_answer(cause) && cause->code != SB_CARD_ERROR_MEMORY);
    g_autoptr(GError) trouble = NULL;

    if ((refusal || !journal->filename) && roll_back(job, journal, &trouble)) {
        g_propagate_error(error, g_error_copy(cause));
        return FALSE;
    }
    return fail_unfinished(job, trouble && cause->domain == SB_SESSION_ERROR ? trouble : cause, error);
}

static gboolean save_file(SbJob *job, const SbPlan *plan, guint count, GError **error)
{
    SbImage *storage = job->session->virtual_card->storage;

    sb_image_sync_aliases(storage);
    if (sb_session_save(job->session, error))
        return TRUE;
    while (count-- > 0) {
        const SbStep *step = sb_plan_step(plan, count);

        sb_step_store(step, sb_image_file(storage, step->path), step->before);
        sb_step_store(step, sb_image_file(job->image, step->path), step->before);
    }
    sb_image_sync_aliases(storage);
    return FALSE;
}

/* Takes `plan`, which has been checked against the card. */
static SbJournal *open_journal(SbJob *job, SbPlan *plan, SbJournal *earlier, GError **error)
{
    sb_plan_gather_context(plan, job->image);

    g_autoptr(SbJournal) journal = sb_journal_new(plan, job->image);

    if (!sb_job_is_sound(job, error))
        return NULL;
    if (job->session->kind != SB_SESSION_READER)
        return g_steal_pointer(&journal);

    g_autofree char *filename = sb_session_state_file(job->session, "journal", TRUE);

    if (earlier ? sb_journal_supersede(journal, earlier, error) : sb_journal_save(journal, filename, error))
        return g_steal_pointer(&journal);
    g_prefix_error(error, "%s ",
                   _("Nothing was written to the card, because its journal could not be kept."));
    return NULL;
}

static gboolean is_between_entries(const SbPlan *plan, guint next)
{
    return next == 0 || next == plan->steps->len ||
           sb_plan_step(plan, next - 1)->group != sb_plan_step(plan, next)->group;
}

/* Writes the journal's steps until they are done or the job is stopped. `*next` says how far it got. */
static gboolean write_steps(SbJob *job, SbJournal *journal, guint *next, GError **error)
{
    const SbPlan *plan = journal->plan;
    g_autoptr(GError) cause = NULL;

    while (*next < plan->steps->len && !g_cancellable_is_cancelled(job->cancellable))
        if (!sb_executor_run(job, journal, next, *next + 1, &cause))
            return fail_part_way(job, journal, cause, error);
    if (*next == plan->steps->len)
        return TRUE;
    if (*next > 0 && sb_plan_only_adds(job->image, plan)) {
        while (!is_between_entries(plan, *next))
            if (!sb_executor_run(job, journal, next, *next + 1, &cause))
                return fail_part_way(job, journal, cause, error);
        return TRUE;
    }
    if (*next == 0)
        sb_journal_delete(journal);
    else if (!roll_back(job, journal, &cause))
        return fail_unfinished(job, cause, error);
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _("Stopped. The card is as it was before."));
    return FALSE;
}

/* This journal is all that is left of the earlier one, so it is neither stopped nor rolled back unasked. */
static gboolean settle_earlier(SbJob *job, SbJournal *journal, guint *next, GError **error)
{
    g_autoptr(GError) cause = NULL;

    return sb_executor_run(job, journal, next, journal->plan->steps->len, &cause) ||
           fail_unfinished(job, cause, error);
}

gboolean sb_commit_run(SbJob *job, SbCommit *commit, GError **error)
{
    guint next = 0;

    if (!sb_job_is_sound(job, error) || (!commit->earlier && !sb_job_check_no_journal(job, error)))
        return FALSE;

    g_autoptr(SbPlan) complete = sb_executor_complete(job, commit->plan, error);

    if (!complete)
        return FALSE;
    g_clear_pointer(&job->written, sb_plan_free);
    if (job->dry_run || complete->steps->len == 0) {
        if (commit->earlier && !job->dry_run)
            sb_journal_delete(commit->earlier);
        job->written = g_steal_pointer(&complete);
        return TRUE;
    }
    if (!check_card(job, complete, commit->earlier, error))
        return FALSE;

    g_autoptr(SbJournal) journal = open_journal(job, g_steal_pointer(&complete), commit->earlier, error);

    if (!journal)
        return FALSE;
    if (commit->earlier ? !settle_earlier(job, journal, &next, error)
                        : !write_steps(job, journal, &next, error))
        return FALSE;
    sb_journal_delete(journal);
    forget_aliases(job->image, journal->plan);
    if (job->session->kind == SB_SESSION_FILE && !save_file(job, journal->plan, next, error))
        return FALSE;
    job->written = sb_plan_new_like(commit->plan);
    for (guint i = 0; i < next; i++)
        g_ptr_array_add(job->written->steps, sb_step_copy(sb_plan_step(journal->plan, i), FALSE));
    commit->done = sb_plan_slice(journal->plan, 0, next, FALSE);
    commit->witnesses = g_ptr_array_ref(journal->witnesses);
    return TRUE;
}

gboolean sb_commit_check_whole(const SbCommit *commit, GError **error)
{
    if (!commit->done || commit->done->steps->len == commit->plan->steps->len)
        return TRUE;
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED,
                _("Stopped part of the way. The entries that were finished are on the card."));
    return FALSE;
}

void sb_commit_clear(SbCommit *commit)
{
    g_clear_pointer(&commit->done, sb_plan_free);
    g_clear_pointer(&commit->witnesses, g_ptr_array_unref);
}

void sb_job_remember(SbJob *job, SbDirection direction, const SbPlan *plan, GPtrArray *witnesses)
{
    g_autoptr(GError) error = NULL;

    if (plan->steps->len > 0 && !sb_history_add(job->session->history, direction, plan, witnesses, &error))
        sb_report_add(job->report, &(SbReportItem){.event = SB_EVENT_NO_HISTORY, .cause = error->message});
}

void sb_job_remember_change(SbJob *job, const SbPlan *plan, GPtrArray *witnesses)
{
    sb_history_clear(job->session->history, SB_REDO);
    sb_job_remember(job, SB_UNDO, plan, witnesses);
}

gboolean sb_job_write(SbJob *job, const SbPlan *plan, GError **error)
{
    g_auto(SbCommit) commit = {.plan = plan};

    if (!sb_commit_run(job, &commit, error))
        return FALSE;
    if (commit.done)
        sb_job_remember_change(job, commit.done, commit.witnesses);
    return sb_commit_check_whole(&commit, error);
}

gboolean sb_job_write_plan(SbJob *job, gpointer plan, GError **error)
{
    return sb_job_write(job, plan, error);
}

gboolean sb_job_commit(SbJob *job, const char *title, GError **error)
{
    sb_voicemail_follow(job);

    g_autoptr(SbPlan) plan = sb_draft_finish(job->draft, title, error);

    return plan && sb_job_write(job, plan, error);
}

/* Both switches are in one journal, so that a cut between them is put right when the card returns. */
gboolean sb_job_read_sealed(SbJob *job, SbFile *file, const char *title, GError **error)
{
    g_autoptr(SbDraft) draft = sb_draft_new(job->image);
    g_autoptr(GError) cause = NULL;
    guint next = 0;

    sb_draft_set_active(draft, file, TRUE);
    sb_draft_set_active(draft, file, FALSE);

    g_autoptr(SbPlan) plan = sb_draft_finish(draft, title, error);

    if (!plan || !check_card(job, plan, NULL, error))
        return FALSE;

    g_autoptr(SbJournal) journal = open_journal(job, g_steal_pointer(&plan), NULL, error);

    if (!journal)
        return FALSE;
    if (!sb_executor_run(job, journal, &next, 1, &cause))
        return fail_part_way(job, journal, cause, error);
    for (guint record = 1; record <= file->header.count; record++)
        sb_image_record(job->image, file, record);
    cause = g_steal_pointer(&job->image->failure);
    if (cause || !sb_executor_run(job, journal, &next, 2, &cause))
        return fail_part_way(job, journal, cause, error);
    sb_journal_delete(journal);
    return TRUE;
}
