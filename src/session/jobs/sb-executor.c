#include "sb-executor.h"

#include "sb-card-files.h"
#include "sb-card-select.h"
#include "sb-gate.h"
#include "sb-job-keys.h"
#include "sb-journal-file.h"
#include "sb-location.h"
#include "sb-replay.h"
#include "sb-switch.h"
#include "sb-sync.h"
#include "sb-wear.h"

#include <string.h>

/* How often one step is written while its transmission fails. */
#define WRITES_MAX 3

typedef struct {
    const SbStep *step;
    SbFile *file;
    const guint8 *bytes, *current;
    gboolean unanswered; /* it was sent, and the transmission failed */
} Writing;

static gboolean send_write(SbCard *card, const Writing *writing, GError **error)
{
    const SbHeader *header = &writing->file->header;
    gsize first = 0, end = header->size;

    if (writing->step->kind == SB_STEP_ACTIVE) {
        SbHeader now;

        if (!sb_card_select(card, writing->file->path, &now, error))
            return FALSE;
        /* A GSM SIM refuses to enter the state that it is in, as it would be on a second attempt. */
        if (now.inactive == !writing->bytes[0])
            return TRUE;
        return sb_card_set_active(card, writing->file, writing->bytes[0], error);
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

/* A write that got no answer is not sent again from here: the read-back shows first whether it arrived. */
static gboolean write_cb(SbCard *card, gpointer data, GError **error)
{
    Writing *writing = data;

    if (writing->unanswered || send_write(card, writing, error))
        return TRUE;
    writing->unanswered = card->silent;
    return FALSE;
}

static void forget_target(const SbStep *step, SbFile *file)
{
    if (step->kind == SB_STEP_RECORD)
        file->states[step->record - 1] = SB_RECORD_UNREAD;
    else if (step->kind == SB_STEP_CYCLIC)
        sb_file_forget(file);
}

/* What the card holds now where the step writes. `*bytes` is NULL if that cannot be read. A failed read is
 * moved out of the image, so that a roll-back can still use the image. */
static gboolean read_step(SbJob *job, const SbStep *step, GBytes **bytes, GError **error)
{
    SbFile *file = sb_image_file(job->image, step->path);

    *bytes = NULL;
    if (sb_step_fits(step, file)) {
        if (step->kind == SB_STEP_ACTIVE &&
            !sb_card_link_refresh_file(sb_session_link(job->session), file, error))
            return FALSE;
        forget_target(step, file);
        *bytes = sb_step_load(step, job->image);
    }
    return sb_session_error_take_from(job->image, error);
}

static gboolean holds(GBytes *bytes, const guint8 *expected, gsize size)
{
    return bytes && g_bytes_get_size(bytes) == size &&
           memcmp(g_bytes_get_data(bytes, NULL), expected, size) == 0;
}

typedef enum {
    WRITE_KEPT,
    WRITE_NOT_KEPT, /* the card said yes, and holds something else */
    WRITE_FAILED
} WriteResult;

/* Writes the step's old or new bytes and reads them back. `current` is what is there, or NULL. */
static WriteResult write_step(SbJob *job, const SbStep *step, const guint8 *bytes, const guint8 *current,
                              GError **error)
{
    SbFile *file = sb_image_file(job->image, step->path);

    for (guint round = 0; round < WRITES_MAX; round++) {
        Writing writing = {
            .step = step, .file = file, .bytes = bytes, .current = round == 0 ? current : NULL};
        g_autoptr(GBytes) read_back = NULL;

        forget_target(step, file);
        if (!sb_gate_attempt(sb_session_gate(job->session), file, sb_step_access(step, bytes), write_cb,
                             &writing, error))
            return WRITE_FAILED;
        if (!read_step(job, step, &read_back, error))
            return WRITE_FAILED;
        if (holds(read_back, bytes, step->size))
            return WRITE_KEPT;
        if (!writing.unanswered) {
            g_set_error_literal(error, SB_CARD_ERROR, SB_CARD_ERROR_MEMORY,
                                sb_session_error_describe_not_kept());
            return WRITE_NOT_KEPT;
        }
    }
    sb_card_error_no_answer(SB_CARD_ERROR_LOST, error);
    return WRITE_FAILED;
}

/* One memory failure may be a dip in power. A record is given up only if it still has its old bytes, and has
 * either ignored the write or now fails to take even those. */
static gboolean is_worn(SbJob *job, const SbStep *step, WriteResult result)
{
    g_autoptr(GBytes) now = NULL;
    g_autoptr(GError) error = NULL;

    if (step->kind != SB_STEP_RECORD)
        return FALSE;
    if (!read_step(job, step, &now, NULL))
        return FALSE;
    if (!holds(now, step->before, step->size))
        return FALSE;
    if (result == WRITE_NOT_KEPT)
        return TRUE;
    write_step(job, step, step->before, NULL, &error);
    return g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_MEMORY);
}

static gboolean do_step(SbJob *job, const SbStep *step, GError **error)
{
    g_autoptr(GError) local = NULL;
    WriteResult result = write_step(job, step, step->after, step->before, &local);

    if (result == WRITE_KEPT)
        return TRUE;
    if (g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_MEMORY) && is_worn(job, step, result))
        return sb_wear_fail(sb_session_wear(job->session), sb_image_file(job->image, step->path),
                            step->record, error);
    g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

/* Nobody can read a file that is switched off, or change it either, so a plan that switches it can rely on
 * it. */
static gboolean is_sealed(SbJob *job, const SbPlan *plan, const SbStep *step)
{
    SbFile *file = sb_image_file(job->image, step->path);

    if (step->kind == SB_STEP_ACTIVE || !sb_step_fits(step, file) || sb_file_is_usable(file))
        return FALSE;
    for (guint i = 0; i < plan->steps->len; i++)
        if (sb_plan_step(plan, i)->kind == SB_STEP_ACTIVE && sb_plan_step(plan, i)->path == step->path)
            return TRUE;
    return FALSE;
}

typedef struct {
    SbJob *job;
    const SbPlan *plan;
    guint at;
    SbStepAt state;
    GHashTable *seen; /* the targets that have been compared */
    const SbStep **mismatch;
} Comparison;

static const guint8 *expected_at(const Comparison *comparison, guint index)
{
    const SbStep *step = sb_plan_step(comparison->plan, index);

    return index < comparison->at ? step->after : step->before;
}

static gboolean are_twins(const SbStep *a, const SbStep *b)
{
    return a->path != b->path && a->kind == b->kind && a->record == b->record && a->size == b->size &&
           memcmp(a->before, b->before, a->size) == 0 && memcmp(a->after, b->after, a->size) == 0;
}

/* Two steps that make the same change may write one file under its two names. Between them, each finds there
 * what the other has left. */
static gboolean follows_twin(const Comparison *comparison, guint index, GBytes *bytes)
{
    const SbStep *step = sb_plan_step(comparison->plan, index);

    for (guint i = 0; bytes && i < comparison->plan->steps->len; i++) {
        const SbStep *twin = sb_plan_step(comparison->plan, i);

        if (!are_twins(step, twin))
            continue;

        gboolean in_flight = i == comparison->at && comparison->state == SB_STEP_AT_IN_FLIGHT;
        g_autoptr(GBytes) left = in_flight ? sb_step_load(twin, comparison->job->image) : NULL;

        if ((left && g_bytes_equal(left, bytes)) || holds(bytes, expected_at(comparison, i), step->size))
            return TRUE;
    }
    return FALSE;
}

/* Any phone that the card was in meanwhile has noted its location. That must not stop the recovery of an
 * erase, whose second pass clears it again. */
static gboolean is_nobodys_data(SbJob *job, const SbPlan *plan, const SbStep *step)
{
    return plan->ends_history && sb_location_is_file(step->path) &&
           sb_step_fits(step, sb_image_file(job->image, step->path));
}

/* Compares a step's target with what it should hold, unless a step that knows better has been there. */
static gboolean compare_step(const Comparison *comparison, guint index, GError **error)
{
    const SbStep *step = sb_plan_step(comparison->plan, index);
    g_autoptr(GBytes) bytes = NULL;

    if (*comparison->mismatch || !g_hash_table_add(comparison->seen, sb_step_target(step)))
        return TRUE;
    if (comparison->state == SB_STEP_AT_IN_FLIGHT && is_nobodys_data(comparison->job, comparison->plan, step))
        return TRUE;
    if (!read_step(comparison->job, step, &bytes, error))
        return FALSE;
    if (!holds(bytes, expected_at(comparison, index), step->size) &&
        !is_sealed(comparison->job, comparison->plan, step) && !follows_twin(comparison, index, bytes))
        *comparison->mismatch = step;
    return TRUE;
}

static gboolean compare_in_flight(SbJob *job, const SbStep *step, GHashTable *seen, const SbStep **mismatch,
                                  GError **error)
{
    g_autoptr(GBytes) bytes = NULL;

    g_hash_table_add(seen, sb_step_target(step));

    if (!read_step(job, step, &bytes, error))
        return FALSE;
    if (!sb_step_fits(step, sb_image_file(job->image, step->path)) || !sb_replay_is_torn(job->image, step))
        *mismatch = step;
    return sb_session_error_take_from(job->image, error);
}

gboolean sb_executor_compare(SbJob *job, const SbPlan *plan, guint at, SbStepAt state,
                             const SbStep **mismatch, GError **error)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Comparison comparison = {
        .job = job, .plan = plan, .at = at, .state = state, .seen = seen, .mismatch = mismatch};

    *mismatch = NULL;
    if (state == SB_STEP_AT_IN_FLIGHT && !is_nobodys_data(job, plan, sb_plan_step(plan, at))) {
        if (!compare_in_flight(job, sb_plan_step(plan, at), seen, mismatch, error))
            return FALSE;
    }
    for (guint i = at; i < plan->steps->len; i++)
        if (!compare_step(&comparison, i, error))
            return FALSE;
    for (guint i = at; i-- > 0;)
        if (!compare_step(&comparison, i, error))
            return FALSE;
    return TRUE;
}

gboolean sb_executor_run(SbJob *job, SbJournal *journal, guint *next, guint end, GError **error)
{
    for (; *next < end; (*next)++) {
        if (job->progress)
            job->progress(*next, journal->plan->steps->len, job->progress_data);
        if (!sb_journal_mark(journal, *next, error))
            return FALSE;
        if (!do_step(job, sb_plan_step(journal->plan, *next), error))
            return FALSE;
    }
    return TRUE;
}

/* Like the counters, these steps are worked out afresh and never undone. They go just before the switch. */
static gboolean add_rehabilitation(SbJob *job, SbPlan *plan, GError **error)
{
    guint at = 0;
    SbFile *files[2];

    while (at < plan->steps->len && !sb_switch_is_lifted_by(job->image, sb_plan_step(plan, at)))
        at++;
    if (at == plan->steps->len)
        return TRUE;
    sb_switch_identity_files(job->image, files);
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        if (files[i] && !sb_card_link_refresh_file(sb_session_link(job->session), files[i], error))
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
    if (!sb_session_error_take_from(job->image, error))
        return NULL;
    if (!local)
        return g_steal_pointer(&complete);
    g_propagate_error(error, g_steal_pointer(&local));
    return NULL;
}

/* Replaces the journal with one for the way back, so that a second cut still finds both of its ends. */
static gboolean turn_round(SbJob *job, SbJournal *journal, guint *next, GError **error)
{
    g_autoptr(SbPlan) whole =
        sb_plan_slice(journal->plan, *next, journal->plan->steps->len, /* reversed */ TRUE);
    g_autoptr(SbPlan) to_undo = sb_plan_slice(journal->plan, 0, *next, /* reversed */ TRUE);
    g_autoptr(SbPlan) rest = sb_executor_complete(job, to_undo, error);

    if (!rest || !sb_job_unlock_plan(job, rest, error))
        return FALSE;
    *next = journal->at = whole->steps->len;
    for (guint i = 0; i < rest->steps->len; i++)
        g_ptr_array_add(whole->steps, sb_step_copy(sb_plan_step(rest, i), /* reversed */ FALSE));
    sb_plan_free(journal->plan);
    journal->plan = g_steal_pointer(&whole);
    journal->reversed = !journal->reversed;
    if (rest->steps->len == 0 || !journal->filename)
        return TRUE;
    return sb_journal_save(journal, journal->filename, error);
}

/* Gives the record that was in flight its old or its new bytes. */
static gboolean settle_in_flight(SbJob *job, const SbStep *step, const guint8 *wanted, GError **error)
{
    g_autoptr(GBytes) now = NULL;

    if (!read_step(job, step, &now, error))
        return FALSE;
    if (holds(now, wanted, step->size))
        return TRUE;
    if (wanted == step->after && holds(now, step->before, step->size))
        return do_step(job, step, error);
    return write_step(job, step, wanted, NULL, error) == WRITE_KEPT;
}

static gboolean is_on_worn_record(SbJob *job, const SbStep *step)
{
    return sb_file_is_worn(sb_image_file(job->image, step->path), step->record);
}

gboolean sb_executor_resume(SbJob *job, SbJournal *journal, SbResume way, GError **error)
{
    gboolean forward = way == SB_RESUME_FORWARD;
    const SbStep *step = sb_plan_step(journal->plan, journal->at);
    /* Counters never go back, so those that were begun are finished in either direction. */
    gboolean onward = forward || (step->counter && !is_on_worn_record(job, step));
    guint next = journal->at + (onward ? 1 : 0), counters_end = next;

    if (!settle_in_flight(job, step, onward ? step->after : step->before, error))
        return FALSE;
    while (counters_end < journal->plan->steps->len && sb_plan_step(journal->plan, counters_end)->counter &&
           !is_on_worn_record(job, sb_plan_step(journal->plan, counters_end)))
        counters_end++;
    if (!forward) {
        if (!sb_executor_run(job, journal, &next, counters_end, error))
            return FALSE;
        if (!turn_round(job, journal, &next, error))
            return FALSE;
    }
    return sb_executor_run(job, journal, &next, journal->plan->steps->len, error);
}
