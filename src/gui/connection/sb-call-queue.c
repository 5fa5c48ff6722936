#include "sb-call-queue.h"

#include "sb-worker.h"

#include <glib/gi18n.h>

struct SbCallQueue {
    gpointer source;
    const SbCallQueueListener *listener;
    SbWorker *worker;
    GCancellable *leaving; /* ends every wait for another program */

    SbSessionFlags flags;
    GQueue waiting; /* calls that need a key */
    SbKeyRequest request;
    guint writes;
    GCancellable *cancellable; /* of those writes */

    /* Shared with the worker, and so atomic. */
    int generation; /* moves on with each change of card, which voids the calls made for the last */
    int needs_key;
    int permille;
    int keeps_history;
    int may_write;

    SbSession *session; /* the worker's alone */
};

/* The data of a task that runs a call. */
typedef struct {
    SbCallQueue *queue;
    SbJobCall *call;
} Trip;

/* The data of a task that changes the card. */
typedef struct {
    SbCallQueue *queue;
    int generation;
    gboolean only_close;
    SbSessionKind kind;
    char *name;
    SbDeviceClaim claim;
} Opening;

static void submit(SbCallQueue *self, SbJobCall *call);

static void set_card_gone(GError **error)
{
    g_clear_error(error);
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _("The card is no longer in the reader."));
}

gboolean sb_call_queue_is_current(const SbCallQueue *self, const SbJobCall *call)
{
    return call->generation == g_atomic_int_get(&self->generation);
}

static void progress_cb(guint done, guint total, gpointer data)
{
    SbCallQueue *self = data;

    g_atomic_int_set(&self->permille, (int)(done * 1000 / total));
}

static void run_job(SbCallQueue *self, SbJobCall *call, GCancellable *cancellable, GError **error)
{
    g_auto(SbJob) job = {.cancellable = cancellable, .progress = progress_cb, .progress_data = self};

    job.asks_first = sb_session_card(self->session)->transport->reach != SB_REACH_ALL &&
                     !g_atomic_int_get(&self->may_write);
    sb_history_set_lasting(sb_session_history(self->session), sb_call_queue_keeps_history(self));
    sb_job_call_run(call, self->session, &job, error);
    if (call->must_wait)
        g_atomic_int_set(&self->needs_key, TRUE);
}

static void call_in_worker(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const Trip *trip = data;
    SbCallQueue *self = trip->queue;
    SbJobCall *call = trip->call;
    GError *error = NULL;

    g_assert(!g_main_context_is_owner(NULL));
    call->ran = FALSE;
    call->must_wait = FALSE;
    if (!self->session || !sb_call_queue_is_current(self, call))
        set_card_gone(&error);
    else if (g_atomic_int_get(&self->needs_key) && !(call->flags & SB_CALL_URGENT))
        call->must_wait = TRUE;
    else
        run_job(self, call, cancellable, &error);
    if (error)
        g_task_return_error(task, error);
    else
        g_task_return_boolean(task, TRUE);
}

static void finish(SbCallQueue *self, SbJobCall *call, const GError *error)
{
    if (call->flags & SB_CALL_WRITES)
        self->writes--;
    self->listener->ended(self->source, call, error);
    sb_job_call_free(call);
}

static void wait_for_key(SbCallQueue *self, SbJobCall *call)
{
    /* The key was given while this call was on its way back. */
    if (!call->ran && !sb_call_queue_is_waiting(self)) {
        submit(self, call);
        return;
    }
    g_queue_push_tail(&self->waiting, call);
    if (self->waiting.length > 1)
        return;
    /* A key that nothing would come of can only cost a try. */
    if (sb_job_call_is_forsaken(call)) {
        sb_call_queue_resume(self, SB_KEY_DISMISSED);
        return;
    }
    if (call->needs_consent) {
        self->listener->consent_needed(self->source);
        return;
    }
    self->request = call->request;
    self->listener->key_needed(self->source);
}

static void settle(SbCallQueue *self, SbJobCall *call, const GError *error)
{
    gboolean lost = sb_job_call_loses_card(call, error);
    gboolean outdated = sb_job_call_outdates_contents(call, error);

    if (call->ran)
        self->flags = call->session_flags;
    if (call->must_wait)
        wait_for_key(self, call);
    else
        finish(self, call, error);
    if (lost)
        self->listener->card_lost(self->source, error);
    else if (outdated)
        self->listener->outdated(self->source);
}

static void returned_cb(GObject *source, GAsyncResult *result, gpointer data)
{
    const Trip *trip = g_task_get_task_data(G_TASK(result));
    SbCallQueue *self = trip->queue;
    SbJobCall *call = trip->call;
    g_autoptr(GError) error = NULL;

    g_task_propagate_boolean(G_TASK(result), &error);
    if (sb_call_queue_is_current(self, call)) {
        settle(self, call, error);
    } else {
        /* Of a card that has gone, only how a write ended is still of interest. */
        if (call->must_wait || !(call->flags & SB_CALL_WRITES))
            set_card_gone(&error);
        finish(self, call, error);
    }
    self->listener->changed(self->source);
}

static void submit(SbCallQueue *self, SbJobCall *call)
{
    GCancellable *cancellable = call->flags & SB_CALL_WRITES ? self->cancellable : NULL;
    g_autoptr(GTask) task = g_task_new(self->source, cancellable, returned_cb, NULL);
    Trip trip = {.queue = self, .call = call};

    g_task_set_check_cancellable(task, FALSE);
    g_task_set_task_data(task, g_memdup2(&trip, sizeof trip), g_free);
    /* Below drawing, so that rows are shown as they come. */
    if (call->flags & SB_CALL_BACKGROUND)
        g_task_set_priority(task, G_PRIORITY_DEFAULT_IDLE);
    sb_worker_run(self->worker, task, call_in_worker);
}

static void count_write(SbCallQueue *self)
{
    if (self->writes == 0) {
        g_object_unref(self->cancellable);
        self->cancellable = g_cancellable_new();
        g_atomic_int_set(&self->permille, -1);
    }
    self->writes++;
}

void sb_call_queue_push(SbCallQueue *self, SbJobCall *call)
{
    gboolean writes = (call->flags & SB_CALL_WRITES) != 0;

    if (!self->worker) {
        sb_job_call_free(call);
        return;
    }
    call->generation = self->generation;
    if (writes)
        count_write(self);
    submit(self, call);
    if (writes)
        self->listener->changed(self->source);
}

static void drop_first_waiting(SbCallQueue *self)
{
    g_autoptr(GError) error = g_error_new(G_IO_ERROR, G_IO_ERROR_CANCELLED, _("Nothing was changed."));

    finish(self, g_queue_pop_head(&self->waiting), error);
}

static void drop_all_waiting(SbCallQueue *self)
{
    while (sb_call_queue_is_waiting(self))
        drop_first_waiting(self);
}

void sb_call_queue_resume(SbCallQueue *self, SbKeyOutcome outcome)
{
    SbJobCall *first = g_queue_peek_head(&self->waiting);

    if (outcome == SB_KEY_SKIPPED)
        g_array_append_val(first->declined, self->request.key);
    g_atomic_int_set(&self->needs_key, FALSE);
    if (outcome == SB_KEY_DISMISSED)
        drop_first_waiting(self);
    while (sb_call_queue_is_waiting(self))
        submit(self, g_queue_pop_head(&self->waiting));
}

static void opening_free(gpointer data)
{
    Opening *opening = data;

    g_free(opening->name);
    g_free(opening);
}

static SbSession *open_session(const Opening *opening, GError **error)
{
    if (opening->kind == SB_SESSION_DEMO)
        return sb_session_open_demo();
    if (opening->kind == SB_SESSION_FILE)
        return sb_session_open_file(opening->name, error);

    SbTransport *transport = sb_device_connect(opening->name, opening->claim, opening->queue->leaving, error);

    if (!transport)
        return NULL;

    g_autofree char *origin = sb_port_name_kind(opening->name) == SB_PORT_NONE
                                  ? g_strdup(opening->name)
                                  : sb_port_name_label(opening->name);

    return sb_session_open(transport, origin, error);
}

static void open_in_worker(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const Opening *opening = data;
    SbCallQueue *self = opening->queue;
    GError *error = NULL;

    g_clear_pointer(&self->session, sb_session_close);
    g_atomic_int_set(&self->needs_key, FALSE);
    if (opening->only_close || opening->generation != g_atomic_int_get(&self->generation))
        set_card_gone(&error);
    else
        self->session = open_session(opening, &error);
    if (self->session)
        g_task_return_pointer(task, sb_card_info_new(self->session), (GDestroyNotify)sb_card_info_free);
    else
        g_task_return_error(task, error);
}

/* Takes `opening`. */
static void change_card(SbCallQueue *self, Opening *opening, GAsyncReadyCallback callback, gpointer data)
{
    g_autoptr(GTask) task = g_task_new(self->source, NULL, callback, data);

    g_atomic_int_inc(&self->generation);
    g_atomic_int_set(&self->may_write, FALSE);
    opening->queue = self;
    opening->generation = self->generation;
    g_task_set_task_data(task, opening, opening_free);
    sb_worker_run(self->worker, task, open_in_worker);
    self->flags = (SbSessionFlags){0};
    drop_all_waiting(self);
}

void sb_call_queue_close(SbCallQueue *self)
{
    Opening *opening = g_new0(Opening, 1);

    opening->only_close = TRUE;
    change_card(self, opening, NULL, NULL);
}

void sb_call_queue_open_async(SbCallQueue *self, SbSessionKind kind, const char *name, SbDeviceClaim claim,
                              GAsyncReadyCallback callback, gpointer data)
{
    Opening *opening = g_new0(Opening, 1);

    opening->kind = kind;
    opening->claim = claim;
    opening->name = g_strdup(name);
    change_card(self, opening, callback, data);
}

SbCardInfo *sb_call_queue_open_finish(SbCallQueue *self, GAsyncResult *result, GError **error)
{
    const Opening *opening = g_task_get_task_data(G_TASK(result));

    if (opening->generation != self->generation) {
        set_card_gone(error);
        return NULL;
    }
    return g_task_propagate_pointer(G_TASK(result), error);
}

SbSessionFlags sb_call_queue_flags(const SbCallQueue *self)
{
    return self->flags;
}

void sb_call_queue_set_keeps_history(SbCallQueue *self, gboolean keep)
{
    g_atomic_int_set(&self->keeps_history, keep);
}

gboolean sb_call_queue_keeps_history(const SbCallQueue *self)
{
    return g_atomic_int_get(&self->keeps_history);
}

gboolean sb_call_queue_is_waiting(const SbCallQueue *self)
{
    return self->waiting.length > 0;
}

const SbKeyRequest *sb_call_queue_request(const SbCallQueue *self)
{
    return &self->request;
}

void sb_call_queue_set_request(SbCallQueue *self, const SbKeyRequest *request)
{
    self->request = *request;
}

gboolean sb_call_queue_key_is_optional(const SbCallQueue *self)
{
    SbKeyKind kind = self->request.key.kind;

    if (!sb_call_queue_is_waiting(self) || kind == SB_KEY_PIN || kind == SB_KEY_PUK)
        return FALSE;

    const SbJobCall *first = self->waiting.head->data;

    return (first->flags & SB_CALL_OPTIONAL_KEYS) != 0;
}

void sb_call_queue_allow_writing(SbCallQueue *self)
{
    g_atomic_int_set(&self->may_write, TRUE);
}

gboolean sb_call_queue_is_writing(const SbCallQueue *self)
{
    return self->writes > 0 && !sb_call_queue_is_waiting(self);
}

double sb_call_queue_progress(const SbCallQueue *self)
{
    return g_atomic_int_get(&self->permille) / 1000.0;
}

void sb_call_queue_cancel_write(SbCallQueue *self)
{
    g_cancellable_cancel(self->cancellable);
}

SbCallQueue *sb_call_queue_new(gpointer source, const SbCallQueueListener *listener)
{
    SbCallQueue *self = g_new0(SbCallQueue, 1);

    self->source = source;
    self->listener = listener;
    self->worker = sb_worker_new();
    self->leaving = g_cancellable_new();
    self->cancellable = g_cancellable_new();
    return self;
}

void sb_call_queue_stop(SbCallQueue *self)
{
    g_cancellable_cancel(self->leaving);
    g_atomic_int_inc(&self->generation);
    drop_all_waiting(self);
    g_clear_pointer(&self->worker, sb_worker_free);
    g_clear_pointer(&self->session, sb_session_close);
}

void sb_call_queue_free(SbCallQueue *self)
{
    g_object_unref(self->cancellable);
    g_object_unref(self->leaving);
    g_free(self);
}
