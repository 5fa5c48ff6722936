#include "sb-commit.h"

#include "sb-card-source.h"
#include "sb-executor.h"
#include "sb-job-keys.h"
#include "sb-journal-file.h"
#include "sb-kept-upkeep.h"
#include "sb-plan-changes.h"
#include "sb-plan-context.h"
#include "sb-reach.h"
#include "sb-wear.h"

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

/* Another program may have begun to share a record that the plan frees, in an entry that it leaves alone. */
static gboolean premises_hold(SbJob *job, const SbPlan *plan)
{
    for (guint i = 0; i < plan->premises->len; i++) {
        SbFile *file = sb_image_file(job->image, plan->premises->pdata[i]);

        if (!file || !sb_card_source_is_old(sb_session_source(job->session), file) ||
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
        return sb_wear_fail(sb_session_wear(job->session), file, step->record, error);
    return fail_stale(job, error);
}

static gboolean check_card(SbJob *job, const SbPlan *plan, const SbJournal *earlier, GError **error)
{
    const SbStep *mismatch;
    const SbStep *worn = sb_plan_find_worn(plan, job->image);

    /* The plan may have been made before the record was found to be worn. */
    if (worn)
        return sb_wear_fail(sb_session_wear(job->session), sb_image_file(job->image, worn->path),
                            worn->record, error);
    if (!sb_job_unlock_plan(job, plan, error))
        return FALSE;
    if (!sb_card_link_confirm(sb_session_link(job->session), error))
        return FALSE;
    if (!earlier && !sb_job_check_no_journal(job, error))
        return FALSE;
    if (!premises_hold(job, plan))
        return fail_stale(job, error);
    if (!sb_job_is_sound(job, error))
        return FALSE;
    if (!sb_executor_compare(job, plan, 0, SB_STEP_AT_NOT_BEGUN, &mismatch, error))
        return FALSE;
    if (mismatch)
        return fail_mismatch(job, mismatch, error);
    return TRUE;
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
    if (!sb_executor_resume(job, journal, SB_RESUME_BACK, error))
        return FALSE;
    sb_journal_delete(journal);
    return TRUE;
}

static gboolean fail_unfinished(SbJob *job, const GError *cause, GError **error)
{
    sb_session_forget(job->session);
    return sb_session_error_unfinished(cause, error);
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

/* Takes `plan`, which has been checked against the card. */
static SbJournal *open_journal(SbJob *job, SbPlan *plan, SbJournal *earlier, GError **error)
{
    sb_plan_gather_context(plan, job->image);

    g_autoptr(SbJournal) journal = sb_journal_new(plan, job->image);

    if (!sb_job_is_sound(job, error))
        return NULL;
    if (sb_session_kind(job->session) != SB_SESSION_READER)
        return g_steal_pointer(&journal);

    g_autofree char *filename = sb_session_journal_file(job->session);
    gboolean saved;

    sb_state_make_folder();
    if (earlier)
        saved = sb_journal_supersede(journal, earlier, error);
    else
        saved = sb_journal_save(journal, filename, error);
    if (saved)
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

    if (!sb_executor_run(job, journal, next, journal->plan->steps->len, &cause))
        return fail_unfinished(job, cause, error);
    return TRUE;
}

gboolean sb_commit_run(SbJob *job, SbCommit *commit, GError **error)
{
    guint next = 0;

    if (!sb_job_is_sound(job, error))
        return FALSE;
    if (!commit->earlier && !sb_job_check_no_journal(job, error))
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
    if (!sb_reach_check_whole(sb_session_card(job->session), error))
        return FALSE;
    if (job->read_only)
        return SB_SESSION_FAIL(
            error, FORBIDDEN,
            _("Nothing was changed, because the backup is open for reading. Choose Edit Backup first."));
    if (!check_card(job, complete, commit->earlier, error))
        return FALSE;

    g_autoptr(SbJournal) journal = open_journal(job, g_steal_pointer(&complete), commit->earlier, error);

    if (!journal)
        return FALSE;

    gboolean written = commit->earlier ? settle_earlier(job, journal, &next, error)
                                       : write_steps(job, journal, &next, error);

    if (!written)
        return FALSE;
    sb_journal_delete(journal);
    forget_aliases(job->image, journal->plan);
    if (sb_session_kind(job->session) == SB_SESSION_FILE &&
        !sb_session_save(job->session, journal->plan, next, job->report, error))
        return FALSE;
    job->written = sb_plan_new_like(commit->plan);
    for (guint i = 0; i < next; i++)
        g_ptr_array_add(job->written->steps,
                        sb_step_copy(sb_plan_step(journal->plan, i), /* reversed */ FALSE));
    commit->done = sb_plan_slice(journal->plan, 0, next, /* reversed */ FALSE);
    commit->witnesses = g_ptr_array_ref(journal->witnesses);
    sb_kept_upkeep_after_write(job, commit->done);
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

/* Both switches are in one journal, so that a cut between them is put right when the card returns. */
gboolean sb_commit_read_sealed(SbJob *job, SbFile *file, const char *title, GError **error)
{
    g_autoptr(SbDraft) draft = sb_draft_new(job->image);
    g_autoptr(GError) cause = NULL;
    guint next = 0;

    sb_draft_set_active(draft, file, /* active */ TRUE);
    sb_draft_set_active(draft, file, /* active */ FALSE);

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
