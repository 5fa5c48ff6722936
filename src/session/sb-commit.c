/* Taking a plan through the safety rules: keys, checks, journal, writes, and the history for undo. */
#include "sb-executor.h"

#include "sb-recovery.h"

#include <glib/gi18n.h>
#include <string.h>

#define HISTORY_MAX 100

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

static gboolean check_card(SbJob *job, const SbPlan *plan, GError **error)
{
    gboolean matches;

    if (!sb_job_unlock_plan(job, plan, error) || !sb_session_confirm(job->session, error) ||
        !sb_job_check_no_journal(job, error))
        return FALSE;
    if (!premises_hold(job, plan))
        return fail_stale(job, error);
    return sb_job_is_sound(job, error) && sb_executor_compare(job, plan, 0, FALSE, &matches, error) &&
           (matches || fail_stale(job, error));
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

/* A card that says no has done nothing, and can be taken back to where it was at once. After any other
 * failure the journal stays, and the user decides. */
static gboolean fail_part_way(SbJob *job, SbJournal *journal, GError *cause, GError **error)
{
    gboolean refusal = cause->domain == SB_SESSION_ERROR ||
                       (sb_card_error_is_answer(cause) && cause->code != SB_CARD_ERROR_MEMORY);

    if ((refusal || !journal->filename) && sb_executor_resume(job, journal, FALSE, NULL)) {
        g_propagate_error(error, g_error_copy(cause));
        return FALSE;
    }
    sb_session_forget(job->session);
    return SB_SESSION_FAIL(error, UNFINISHED,
                           /* Translators: %s is a sentence that gives the cause. */
                           _("%s The change is unfinished, and can be finished or rolled back."),
                           cause->message);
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

/* Returns the steps that were done, without the counters': all of them, unless the job was cancelled. */
static SbPlan *execute(SbJob *job, const SbPlan *plan, GError **error)
{
    SbSession *session = job->session;
    g_autoptr(GError) cause = NULL;
    guint next = 0;

    if (!sb_job_is_sound(job, error) || !sb_job_check_no_journal(job, error))
        return NULL;

    g_autoptr(SbPlan) complete = sb_executor_complete(job, plan, error);

    if (!complete)
        return NULL;
    g_clear_pointer(&job->written, sb_plan_free);
    if (job->dry_run || complete->steps->len == 0) {
        job->written = g_steal_pointer(&complete);
        return sb_plan_new_like(plan);
    }
    if (!check_card(job, complete, error))
        return NULL;

    g_autoptr(SbJournal) journal = sb_journal_new(g_steal_pointer(&complete), job->image);
    g_autofree char *filename =
        session->kind == SB_SESSION_READER ? sb_session_state_file(session, "journal", TRUE) : NULL;

    if (!sb_job_is_sound(job, error))
        return NULL;
    if (filename && !sb_journal_save(journal, filename, error)) {
        g_prefix_error(error, "%s ",
                       _("Nothing was written to the card, because its journal could not be kept."));
        return NULL;
    }
    if (!sb_executor_run(job, journal, &next, journal->plan->steps->len, job->cancellable, &cause)) {
        fail_part_way(job, journal, cause, error);
        return NULL;
    }
    sb_journal_delete(journal);
    forget_aliases(job->image, journal->plan);
    if (session->kind == SB_SESSION_FILE && !save_file(job, journal->plan, next, error))
        return NULL;
    job->written = sb_plan_new_like(plan);
    for (guint i = 0; i < next; i++)
        g_ptr_array_add(job->written->steps, sb_step_copy(sb_plan_step(journal->plan, i), FALSE));
    return sb_plan_slice(journal->plan, 0, next, FALSE);
}

/* Takes `plan`. */
static void remember(GPtrArray *history, SbPlan *plan)
{
    if (history->len == HISTORY_MAX)
        g_ptr_array_remove_index(history, 0);
    if (plan->steps->len > 0)
        g_ptr_array_add(history, plan);
    else
        sb_plan_free(plan);
}

static gboolean check_whole(const SbJob *job, guint done, guint wanted, GError **error)
{
    if (done == wanted || job->dry_run)
        return TRUE;
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED,
                _("Stopped part of the way. The entries that were finished are on the card."));
    return FALSE;
}

gboolean sb_job_write(SbJob *job, const SbPlan *plan, GError **error)
{
    SbPlan *done = execute(job, plan, error);

    if (!done)
        return FALSE;

    guint count = done->steps->len;

    if (count > 0)
        g_ptr_array_set_size(job->session->history[TRUE], 0);
    remember(job->session->history[FALSE], done);
    return check_whole(job, count, plan->steps->len, error);
}

gboolean sb_job_write_plan(SbJob *job, gpointer plan, GError **error)
{
    return sb_job_write(job, plan, error);
}

gboolean sb_job_commit(SbJob *job, const char *title, GError **error)
{
    g_autoptr(SbPlan) plan = sb_draft_finish(job->draft, title, error);

    return plan && sb_job_write(job, plan, error);
}

const char *sb_session_history_title(const SbSession *session, gboolean redo)
{
    const GPtrArray *history = session->history[!!redo];

    return history->len > 0 ? ((SbPlan *)history->pdata[history->len - 1])->title : NULL;
}

/* Both histories hold plans as they were written, so redoing is undoing an undo. */
gboolean sb_job_undo(SbJob *job, gboolean redo, GError **error)
{
    GPtrArray *history = job->session->history[!!redo];

    if (history->len == 0)
        return SB_MODEL_FAIL(error, INVALID, _("There is nothing to undo or redo."));

    SbPlan *last = history->pdata[history->len - 1];
    g_autoptr(SbPlan) reverse = sb_plan_slice(last, 0, last->steps->len, TRUE);
    SbPlan *done = execute(job, reverse, error);

    if (!done)
        return FALSE;

    guint count = done->steps->len;

    g_ptr_array_set_size(last->steps, (int)(last->steps->len - count));
    if (last->steps->len == 0)
        g_ptr_array_remove_index(history, history->len - 1);
    remember(job->session->history[!redo], done);
    return check_whole(job, count, reverse->steps->len, error);
}
