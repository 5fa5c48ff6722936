#include "sb-executor.h"

#include "sb-switch.h"
#include "sb-sync.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    const SbStep *step;
    SbFile *file;
    const guint8 *bytes, *current;
} Writing;

static gboolean write_cb(SbCard *card, gpointer data, GError **error)
{
    const Writing *writing = data;
    const SbHeader *header = &writing->file->header;
    gsize first = 0, end = header->size;

    if (writing->step->kind == SB_STEP_ACTIVE) {
        SbHeader now;

        /* A GSM SIM refuses to enter the state that it is in, as it would be on a second attempt. */
        return sb_card_select(card, writing->file->path, &now, error) &&
               (now.inactive == !writing->bytes[0] ||
                sb_card_set_active(card, writing->file, writing->bytes[0], error));
    }
    if (header->structure == SB_LINEAR)
        return sb_card_update_record(card, writing->file, writing->step->record, writing->bytes, error);
    if (header->structure == SB_CYCLIC) {
        for (gsize i = header->count; i-- > 0;)
            if (!sb_card_update_record(card, writing->file, 0, writing->bytes + i * header->size, error))
                return FALSE;
        return TRUE;
    }
    while (writing->current && first < end && writing->current[first] == writing->bytes[first])
        first++;
    while (writing->current && first < end && writing->current[end - 1] == writing->bytes[end - 1])
        end--;
    return sb_card_update_range(card, writing->file, first, writing->bytes + first, end - first, error);
}

static void forget_target(const SbStep *step, SbFile *file)
{
    if (step->kind == SB_STEP_RECORD)
        file->states[step->record - 1] = SB_RECORD_UNREAD;
    else if (step->kind == SB_STEP_CYCLIC)
        sb_file_forget(file);
}

/* Moves a failed read out of the image, so that a roll-back can still use the image. */
static gboolean take_failure(SbJob *job, GError **error)
{
    if (!job->image->failure)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&job->image->failure));
    return FALSE;
}

/* What the card holds now where the step writes. `*bytes` is NULL if that cannot be read. */
static gboolean read_step(SbJob *job, const SbStep *step, GBytes **bytes, GError **error)
{
    SbFile *file = sb_image_file(job->image, step->path);

    *bytes = NULL;
    if (sb_step_fits(step, file)) {
        if (step->kind == SB_STEP_ACTIVE && !sb_session_refresh(job->session, file, error))
            return FALSE;
        forget_target(step, file);
        *bytes = sb_step_load(step, job->image);
    }
    return take_failure(job, error);
}

static gboolean holds(GBytes *bytes, const guint8 *expected, gsize size)
{
    return bytes && g_bytes_get_size(bytes) == size &&
           memcmp(g_bytes_get_data(bytes, NULL), expected, size) == 0;
}

/* Writes the step's old or new bytes and reads them back. `current` is what is there, or NULL if not known.
 */
static gboolean write_step(SbJob *job, const SbStep *step, const guint8 *bytes, const guint8 *current,
                           GError **error)
{
    Writing writing = {step, sb_image_file(job->image, step->path), bytes, current};
    g_autoptr(GBytes) read_back = NULL;

    forget_target(step, writing.file);
    if (!sb_session_attempt(job->session, writing.file, sb_step_access(step, bytes), write_cb, &writing,
                            error) ||
        !read_step(job, step, &read_back, error))
        return FALSE;
    return holds(read_back, bytes, step->size) ||
           SB_CARD_FAIL(error, MEMORY,
                        _("The card did not keep what was written to it. It may be worn out."));
}

/* Nobody can read a file that is switched off, or change it either, so a plan that switches it can rely on
 * it. */
static gboolean is_sealed(SbJob *job, const SbPlan *plan, const SbStep *step)
{
    SbFile *file = sb_image_file(job->image, step->path);

    for (guint i = 0; step->kind != SB_STEP_ACTIVE && sb_step_fits(step, file) && !sb_file_is_usable(file) &&
                      i < plan->steps->len;
         i++)
        if (sb_plan_step(plan, i)->kind == SB_STEP_ACTIVE && sb_plan_step(plan, i)->path == step->path)
            return TRUE;
    return FALSE;
}

gboolean sb_executor_compare(SbJob *job, const SbPlan *plan, guint at, gboolean in_flight, gboolean *matches,
                             GError **error)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    *matches = TRUE;
    /* The steps to come in order, then those that are done from the last: the first met tells what is there.
     */
    for (guint i = 0, count = plan->steps->len; i < count && *matches; i++) {
        gboolean done = i >= count - at;
        const SbStep *step = sb_plan_step(plan, done ? count - 1 - i : at + i);
        g_autoptr(GBytes) bytes = NULL;

        if (!g_hash_table_add(seen, sb_step_target(step)))
            continue;
        if (!read_step(job, step, &bytes, error))
            return FALSE;
        if (in_flight && i == 0)
            *matches = sb_step_fits(step, sb_image_file(job->image, step->path));
        else
            *matches =
                holds(bytes, done ? step->after : step->before, step->size) || is_sealed(job, plan, step);
    }
    return TRUE;
}

gboolean sb_executor_run(SbJob *job, SbJournal *journal, guint *next, guint end, GCancellable *cancellable,
                         GError **error)
{
    for (; *next < end; (*next)++) {
        const SbStep *step = sb_plan_step(journal->plan, *next);
        gboolean between = *next == 0 || sb_plan_step(journal->plan, *next - 1)->group != step->group;

        if (between && g_cancellable_is_cancelled(cancellable))
            break;
        if (job->progress)
            job->progress(*next, journal->plan->steps->len, job->progress_data);
        if (!sb_journal_mark(journal, *next, error) ||
            !write_step(job, step, step->after, step->before, error))
            return FALSE;
    }
    return TRUE;
}

/* Like the counters, these steps are worked out afresh and never undone. They go just before the switch. */
static gboolean add_rehabilitation(SbJob *job, SbPlan *plan, GError **error)
{
    guint at = 0;
    SbFile *files[2];

    while (at < plan->steps->len && !sb_step_lifts_restriction(job->image, sb_plan_step(plan, at)))
        at++;
    if (at == plan->steps->len)
        return TRUE;
    sb_switch_identity_files(job->image, files);
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        if (files[i] && !sb_session_refresh(job->session, files[i], error))
            return FALSE;
        if (files[i] && files[i]->header.inactive) {
            SbStep *step =
                sb_step_new(SB_STEP_ACTIVE, files[i]->path, 0, 1, &(guint8){FALSE}, &(guint8){TRUE});

            step->counter = TRUE;
            step->group = sb_plan_step(plan, at)->group;
            g_ptr_array_insert(plan->steps, (int)at++, step);
        }
    }
    return TRUE;
}

SbPlan *sb_executor_complete(SbJob *job, const SbPlan *plan, GError **error)
{
    g_autoptr(GError) local = NULL;
    g_autoptr(SbPlan) complete = sb_sync_complete(job->image, plan, &local);

    if (complete)
        add_rehabilitation(job, complete, &local);
    if (!take_failure(job, error))
        return NULL;
    if (!local)
        return g_steal_pointer(&complete);
    g_propagate_error(error, g_steal_pointer(&local));
    return NULL;
}

/* Replaces the journal with one for the way back, so that a second cut still finds both ends of the change.
 */
static gboolean turn_round(SbJob *job, SbJournal *journal, guint *next, GError **error)
{
    g_autoptr(SbPlan) whole = sb_plan_slice(journal->plan, *next, journal->plan->steps->len, TRUE);
    g_autoptr(SbPlan) to_undo = sb_plan_slice(journal->plan, 0, *next, TRUE);
    g_autoptr(SbPlan) rest = sb_executor_complete(job, to_undo, error);

    if (!rest || !sb_job_unlock_plan(job, rest, error))
        return FALSE;
    *next = journal->at = whole->steps->len;
    for (guint i = 0; i < rest->steps->len; i++)
        g_ptr_array_add(whole->steps, sb_step_copy(sb_plan_step(rest, i), FALSE));
    sb_plan_free(journal->plan);
    journal->plan = g_steal_pointer(&whole);
    journal->reversed = !journal->reversed;
    return rest->steps->len == 0 || !journal->filename || sb_journal_save(journal, journal->filename, error);
}

gboolean sb_executor_resume(SbJob *job, SbJournal *journal, gboolean forward, GError **error)
{
    const SbStep *step = sb_plan_step(journal->plan, journal->at);
    /* Counters never go back, so those that were begun are finished in either direction. */
    gboolean onward = forward || step->counter;
    const guint8 *wanted = onward ? step->after : step->before;
    guint next = journal->at + (onward ? 1 : 0), counters_end = next;
    g_autoptr(GBytes) now = NULL;

    if (!read_step(job, step, &now, error) ||
        (!holds(now, wanted, step->size) && !write_step(job, step, wanted, NULL, error)))
        return FALSE;
    while (counters_end < journal->plan->steps->len && sb_plan_step(journal->plan, counters_end)->counter)
        counters_end++;
    if (!forward && (!sb_executor_run(job, journal, &next, counters_end, NULL, error) ||
                     !turn_round(job, journal, &next, error)))
        return FALSE;
    if (!sb_executor_run(job, journal, &next, journal->plan->steps->len, NULL, error))
        return FALSE;
    sb_journal_delete(journal);
    return TRUE;
}
