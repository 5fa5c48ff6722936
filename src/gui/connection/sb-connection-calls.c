/* Jobs on their way to the worker and back, and waiting for keys in between. */
#include "sb-connection-private.h"

#include "sb-report-words.h"

#include <glib/gi18n.h>

typedef struct {
    SbConnection *connection;
    int generation;
    gpointer owner; /* weak */
    SbJobFunc work;
    gpointer data;
    GDestroyNotify free_data;
    SbDoneFunc done;
    SbCallFlags flags;
    GArray *declined; /* SbKeys that the user has skipped for this call */

    /* Set by the worker. */
    gboolean ran, must_wait, stopped;
    char *written;
    GPtrArray *remarks; /* sentences from the job's report; or NULL */
    SbSessionFlags session_flags;
    SbKeyRequest request;
} Call;

static void submit(Call *call);

static void progress_cb(guint done, guint total, gpointer data)
{
    g_atomic_int_set(&SB_CONNECTION(data)->permille, (int)(done * 1000 / total));
}

static void run_job(Call *call, GCancellable *cancellable, GError **error)
{
    SbConnection *self = call->connection;
    SbSession *session = self->session;
    SbHistory *history = sb_session_history(session);
    g_auto(SbJob) job = {.cancellable = cancellable, .progress = progress_cb, .progress_data = self};

    for (guint i = 0; i < call->declined->len; i++)
        sb_session_decline(session, g_array_index(call->declined, SbKey, i));
    sb_history_set_lasting(history, g_atomic_int_get(&self->keeps_history));
    if (sb_session_run(session, &job, call->work, call->data, error) && call->flags & SB_CALL_WRITES &&
        !(call->flags & SB_CALL_OWN_REPORT))
        call->remarks = sb_report_describe(job.report);
    sb_session_forget_declined(session);
    if (job.written && job.written->steps->len > 0)
        sb_take_string(&call->written, g_strdup(job.written->title));
    call->ran = TRUE;
    call->stopped = g_error_matches(*error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    call->request = sb_session_request(session);
    call->session_flags = (SbSessionFlags){.can_undo = sb_history_has(history, SB_UNDO),
                                           .can_redo = sb_history_has(history, SB_REDO),
                                           .unlocked = sb_session_is_unlocked(session),
                                           .revealed = sb_session_is_revealed(session),
                                           .journal = sb_session_has_journal(session)};
    call->must_wait = !(call->flags & SB_CALL_URGENT) &&
                      g_error_matches(*error, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY_NEEDED);
    if (call->must_wait)
        g_atomic_int_set(&self->needs_key, TRUE);
}

static void call_in_worker(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Call *call = data;
    SbConnection *self = call->connection;
    GError *error = NULL;

    g_assert(!g_main_context_is_owner(NULL));
    call->ran = call->must_wait = FALSE;
    if (!self->session || call->generation != g_atomic_int_get(&self->generation))
        g_set_error(&error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _("The card is no longer in the reader."));
    else if (g_atomic_int_get(&self->needs_key) && !(call->flags & SB_CALL_URGENT))
        call->must_wait = TRUE;
    else
        run_job(call, cancellable, &error);
    if (error)
        g_task_return_error(task, error);
    else
        g_task_return_boolean(task, TRUE);
}

/* The status page tells of a card that has gone, and a page that is loading tells of one that is busy. */
static gboolean page_tells_of(const Call *call, const GError *error)
{
    if (g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_BUSY))
        return (call->flags & SB_CALL_BACKGROUND) != 0;
    return g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_LOST) ||
           g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_GLITCH);
}

static void finish(Call *call, const GError *error)
{
    SbConnection *self = call->connection;
    gboolean shown = call->owner && call->flags & SB_CALL_OWN_ERRORS;

    self->writes -= (call->flags & SB_CALL_WRITES) != 0;
    if (call->owner && call->done)
        call->done(call->owner, call->data, error);
    if (call->written && call->generation == self->generation)
        g_signal_emit_by_name(self, "written", call->written, (call->flags & SB_CALL_UNDOES) != 0);
    if (call->remarks && call->remarks->len > 0)
        g_signal_emit_by_name(self, "remarked", call->remarks);
    if (call->stopped && error)
        g_signal_emit_by_name(self, "stopped", error->message);
    if (error && !shown && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED) &&
        (call->flags & SB_CALL_WRITES || !page_tells_of(call, error)))
        g_signal_emit_by_name(self, "failed", error->message);
    if (call->owner)
        g_object_remove_weak_pointer(call->owner, &call->owner);
    if (call->free_data)
        call->free_data(call->data);
    g_array_unref(call->declined);
    g_free(call->written);
    g_clear_pointer(&call->remarks, g_ptr_array_unref);
    g_free(call);
}

static void wait_for_key(Call *call)
{
    SbConnection *self = call->connection;
    SbKeyKind kind = call->request.key.kind;

    /* The key was given while this call was on its way back. */
    if (!call->ran && g_queue_is_empty(&self->waiting)) {
        submit(call);
        return;
    }
    g_queue_push_tail(&self->waiting, call);
    if (self->waiting.length > 1)
        return;
    self->request = call->request;
    if (!self->card->surveyed && (kind == SB_KEY_PIN || kind == SB_KEY_PUK))
        self->state = SB_STATE_LOCKED;
    g_signal_emit_by_name(self, "key-needed");
}

static gboolean cuts_link(const GError *error)
{
    return error && error->domain == SB_CARD_ERROR && !sb_card_error_is_answer(error) &&
           error->code != SB_CARD_ERROR_BUSY;
}

static void returned_cb(GObject *source, GAsyncResult *result, gpointer data)
{
    SbConnection *self = SB_CONNECTION(source);
    Call *call = data;
    g_autoptr(GError) error = NULL;
    gboolean current = call->generation == self->generation;

    g_task_propagate_boolean(G_TASK(result), &error);
    if (current && call->ran)
        self->flags = call->session_flags;

    gboolean outdated = call->written || g_error_matches(error, SB_SESSION_ERROR, SB_SESSION_ERROR_STALE) ||
                        g_error_matches(error, SB_SESSION_ERROR, SB_SESSION_ERROR_UNFINISHED);
    /* A card whose first look fails is of no use, whatever the reason. */
    gboolean unusable = error && current && call->owner == self && !call->must_wait &&
                        !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);

    if (!current && (call->must_wait || !(call->flags & SB_CALL_WRITES))) {
        g_clear_error(&error);
        g_set_error(&error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _("The card is no longer in the reader."));
    }
    if (current && call->must_wait)
        wait_for_key(call);
    else
        finish(call, error);
    if (current && (cuts_link(error) || unusable))
        sb_connection_lose_card(self, error);
    else if (current && outdated)
        g_signal_emit_by_name(self, "contents-changed");
    g_signal_emit_by_name(self, "changed");
}

static void submit(Call *call)
{
    SbConnection *self = call->connection;
    g_autoptr(GTask) task =
        g_task_new(self, call->flags & SB_CALL_WRITES ? self->cancellable : NULL, returned_cb, call);

    g_task_set_check_cancellable(task, FALSE);
    g_task_set_task_data(task, call, NULL);
    /* Below drawing, so that rows are shown as they come. */
    g_task_set_priority(task,
                        call->flags & SB_CALL_BACKGROUND ? G_PRIORITY_DEFAULT_IDLE : G_PRIORITY_DEFAULT);
    sb_worker_run(self->worker, task, call_in_worker);
}

void sb_connection_call(SbConnection *self, gpointer owner, SbJobFunc work, gpointer data,
                        GDestroyNotify free_data, SbDoneFunc done, SbCallFlags flags)
{
    Call *call = g_new(Call, 1);

    *call = (Call){self,
                   self->generation,
                   NULL,
                   work,
                   data,
                   free_data,
                   done,
                   flags,
                   g_array_new(FALSE, FALSE, sizeof(SbKey))};
    if (flags & SB_CALL_WRITES && self->writes++ == 0) {
        g_object_unref(self->cancellable);
        self->cancellable = g_cancellable_new();
        g_atomic_int_set(&self->permille, -1);
    }
    if (!self->worker) {
        finish(call, NULL);
        return;
    }
    g_set_weak_pointer(&call->owner, owner);
    submit(call);
    if (flags & SB_CALL_WRITES)
        g_signal_emit_by_name(self, "changed");
}

SbKeyRequest sb_connection_request(SbConnection *self, gboolean *optional)
{
    const Call *first = g_queue_peek_head(&self->waiting);

    *optional = first && first->flags & SB_CALL_OPTIONAL_KEYS && self->request.key.kind != SB_KEY_PIN &&
                self->request.key.kind != SB_KEY_PUK;
    return self->request;
}

void sb_connection_update_request(SbConnection *self, const SbKeyRequest *request)
{
    self->request = *request;
    g_signal_emit_by_name(self, "changed");
}

void sb_connection_ask_again(SbConnection *self)
{
    sb_connection_resume(self, SB_KEY_GIVEN);
}

static void cancel_call(gpointer call)
{
    g_autoptr(GError) error = g_error_new(G_IO_ERROR, G_IO_ERROR_CANCELLED, _("Nothing was changed."));

    finish(call, error);
}

void sb_connection_drop_waiting(SbConnection *self)
{
    while (!g_queue_is_empty(&self->waiting))
        cancel_call(g_queue_pop_head(&self->waiting));
}

void sb_connection_resume(SbConnection *self, SbKeyOutcome outcome)
{
    Call *call = g_queue_peek_head(&self->waiting);

    /* Without its PIN the card is of no use, so everything waits on. */
    if (!call || (outcome == SB_KEY_DISMISSED && self->state == SB_STATE_LOCKED))
        return;
    if (outcome == SB_KEY_SKIPPED)
        g_array_append_val(call->declined, self->request.key);
    g_atomic_int_set(&self->needs_key, FALSE);
    if (outcome == SB_KEY_DISMISSED)
        cancel_call(g_queue_pop_head(&self->waiting));
    while ((call = g_queue_pop_head(&self->waiting)))
        submit(call);
    sb_connection_set_state(self, SB_STATE_READY);
}

gboolean sb_connection_is_writing(SbConnection *self)
{
    return self->writes > 0 && g_queue_is_empty(&self->waiting);
}

double sb_connection_progress(SbConnection *self)
{
    return g_atomic_int_get(&self->permille) / 1000.0;
}

void sb_connection_cancel_write(SbConnection *self)
{
    g_cancellable_cancel(self->cancellable);
}

void sb_connection_keep_history(SbConnection *self, gboolean keep)
{
    g_atomic_int_set(&self->keeps_history, keep);
}
