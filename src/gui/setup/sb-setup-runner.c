#include "sb-setup-runner.h"

#include "sb-monitor.h"
#include "sb-port-name.h"
#include "sb-preferences.h"
#include "sb-tasks.h"
#include "sb-worker.h"

#include <glib/gi18n.h>

/* How often a card that was busy is looked at. */
#define RETRY_SECONDS 1
/* And one in a serial reader, while its code is asked for. */
#define WATCH_INTERVAL G_TIME_SPAN_SECOND

typedef enum {
    REPLY_CODE,
    REPLY_PUT_ASIDE,
    REPLY_GONE
} ReplyKind;

typedef struct {
    ReplyKind kind;
    SbCode code;
} Reply;

struct _SbSetupRunner {
    GObject parent;
    SbSetup *setup; /* the worker's while `current` is set */
    SbWorker *worker;
    GAsyncQueue *replies;
    SbSetupQuestion question; /* set by the worker before it waits */

    SbMonitor *monitor; /* NULL once it is stopped */
    GPtrArray *readers;
    GPtrArray *current_readers; /* which has `current` */
    const SbReader *current;    /* whose card is being seen to; or NULL */
    gboolean asking;
    SbSetupCounts counts;
    guint retry_source;
};

G_DEFINE_FINAL_TYPE(SbSetupRunner, sb_setup_runner, G_TYPE_OBJECT)

static void reply(SbSetupRunner *self, ReplyKind kind, const SbCode *code)
{
    if (!self->asking)
        return;

    Reply *message = g_new0(Reply, 1);

    self->asking = FALSE;
    message->kind = kind;
    if (code)
        message->code = *code;
    g_async_queue_push(self->replies, message);
}

void sb_setup_runner_answer(SbSetupRunner *self, const SbCode *code)
{
    reply(self, code ? REPLY_CODE : REPLY_PUT_ASIDE, code);
}

static gboolean card_is_there(SbSetupRunner *self)
{
    for (guint i = 0; self->monitor && self->readers && i < self->readers->len; i++) {
        const SbReader *reader = self->readers->pdata[i];

        if (g_str_equal(reader->name, self->current->name))
            return reader->state != SB_READER_EMPTY && reader->insertions == self->current->insertions;
    }
    return FALSE;
}

static void question_cb(gpointer data)
{
    SbSetupRunner *self = data;

    self->asking = TRUE;
    if (card_is_there(self))
        g_signal_emit_by_name(self, "question", &self->question);
    else
        reply(self, REPLY_GONE, NULL);
}

static void gone_cb(gpointer data)
{
    g_autoptr(SbSetupRunner) self = data;

    reply(self, REPLY_GONE, NULL);
}

/* No event tells that a card has left a serial reader. Even so the reply comes from the main thread, or a
 * code that is typed just then would be left over for the next card. */
static Reply *wait_for_reply(SbSetupRunner *self, SbSession *session)
{
    while (sb_port_name_kind(self->current->name) != SB_PORT_NONE) {
        Reply *message = g_async_queue_timeout_pop(self->replies, WATCH_INTERVAL);

        if (message)
            return message;
        if (!sb_session_run(session, NULL, sb_task_confirm_card, NULL, NULL)) {
            g_idle_add_once(gone_cb, g_object_ref(self));
            break;
        }
    }
    return g_async_queue_pop(self->replies);
}

/* On the worker, whose task keeps the runner alive. */
static gboolean ask_cb(SbSession *session, const SbKeyRequest *request, SbCode *code, gpointer data,
                       GError **error)
{
    SbSetupRunner *self = data;

    self->question = (SbSetupQuestion){
        .request = *request, .iccid = sb_session_card(session)->iccid, .reader = sb_session_origin(session)};
    g_idle_add_once(question_cb, self);

    g_autofree Reply *message = wait_for_reply(self, session);

    *code = message->code;
    sb_code_wipe(&message->code);
    if (message->kind == REPLY_PUT_ASIDE)
        return SB_SESSION_FAIL(error, KEY, _("No code was given, and no try was used."));
    if (message->kind == REPLY_GONE)
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _("No code was given, and no try was used."));
    return message->kind == REPLY_CODE;
}

typedef struct {
    SbSetupRunner *runner;
    SbSetupResult *result;
    GError *error;
} Outcome;

static void outcome_free(gpointer data)
{
    Outcome *outcome = data;

    g_clear_pointer(&outcome->result, sb_setup_result_free);
    g_clear_error(&outcome->error);
    g_free(outcome);
}

static void handle_in_worker(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Outcome *outcome = data;
    SbSetupRunner *self = outcome->runner;
    g_auto(SbJob) job = {0};

    outcome->result = sb_setup_handle(self->setup, self->current, &job, &outcome->error);
    g_task_return_boolean(task, TRUE);
}

static void take_next(SbSetupRunner *self);

static void handled_cb(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(SbSetupRunner) self = data;
    const Outcome *outcome = g_task_get_task_data(G_TASK(result));

    self->current = NULL;
    g_clear_pointer(&self->current_readers, g_ptr_array_unref);
    self->counts = sb_setup_counts(self->setup);
    if (outcome->error)
        sb_setup_runner_stop(self);
    g_signal_emit_by_name(self, "result", outcome->result);
    if (outcome->error)
        g_signal_emit_by_name(self, "failed", outcome->error->message);
    take_next(self);
}

static void take_next(SbSetupRunner *self)
{
    if (self->current || !self->monitor)
        return;
    self->current = sb_setup_next(self->setup, self->readers);
    if (!self->current)
        return;

    /* The task has no source, or the worker might drop the last reference and wait for itself. */
    g_autoptr(GTask) task = g_task_new(NULL, NULL, handled_cb, g_object_ref(self));
    Outcome *outcome = g_new0(Outcome, 1);

    if (!sb_setup_is_retry(self->setup, self->current))
        g_signal_emit_by_name(self, "working");
    outcome->runner = self;
    self->current_readers = g_ptr_array_ref(self->readers);
    g_task_set_task_data(task, outcome, outcome_free);
    sb_worker_run(self->worker, task, handle_in_worker);
}

static gboolean retry_cb(gpointer self)
{
    take_next(self);
    return G_SOURCE_CONTINUE;
}

static void readers_cb(GPtrArray *readers, const GError *error, gpointer data)
{
    SbSetupRunner *self = data;
    g_autoptr(GError) none = NULL;

    g_clear_pointer(&self->readers, g_ptr_array_unref);
    self->readers = readers ? g_ptr_array_ref(readers) : NULL;
    if (readers && readers->len == 0)
        sb_reader_check(NULL, &none);

    const GError *trouble = error ? error : none;

    g_signal_emit_by_name(self, "trouble", trouble ? trouble->message : NULL);
    if (self->current && !card_is_there(self))
        reply(self, REPLY_GONE, NULL);
    take_next(self);
}

void sb_setup_runner_stop(SbSetupRunner *self)
{
    g_clear_pointer(&self->monitor, sb_monitor_free);
    g_clear_handle_id(&self->retry_source, g_source_remove);
    reply(self, REPLY_GONE, NULL);
}

gboolean sb_setup_runner_is_working(SbSetupRunner *self)
{
    return self->current != NULL;
}

SbSetupCounts sb_setup_runner_counts(SbSetupRunner *self)
{
    return self->counts;
}

const char *sb_setup_runner_log(SbSetupRunner *self)
{
    return sb_setup_log(self->setup);
}

static void sb_setup_runner_finalize(GObject *object)
{
    SbSetupRunner *self = SB_SETUP_RUNNER(object);

    sb_setup_runner_stop(self);
    sb_worker_free(self->worker);
    g_clear_pointer(&self->setup, sb_setup_free);
    g_clear_pointer(&self->readers, g_ptr_array_unref);
    g_async_queue_unref(self->replies);
    G_OBJECT_CLASS(sb_setup_runner_parent_class)->finalize(object);
}

static void add_signal(const char *name, GType argument)
{
    g_signal_new(name, SB_TYPE_SETUP_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 argument == G_TYPE_NONE ? 0 : 1, argument);
}

static void sb_setup_runner_class_init(SbSetupRunnerClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = sb_setup_runner_finalize;
    add_signal("working", G_TYPE_NONE);
    add_signal("result", G_TYPE_POINTER);
    add_signal("question", G_TYPE_POINTER);
    add_signal("trouble", G_TYPE_STRING);
    add_signal("failed", G_TYPE_STRING);
}

static void sb_setup_runner_init(SbSetupRunner *self)
{
    self->worker = sb_worker_new();
    self->replies = g_async_queue_new();
}

SbSetupRunner *sb_setup_runner_new(SbProfile *profile, SbCodeTable *codes, const char *log, GError **error)
{
    g_autoptr(SbSetupRunner) self = g_object_new(SB_TYPE_SETUP_RUNNER, NULL);
    g_autofree char *port = sb_preferences_serial_reader();
    SbSetupWish wish = {.profile = profile,
                        .codes = codes,
                        .ask = ask_cb,
                        .data = self,
                        .keep_history = sb_preferences_keep_history()};

    self->setup = sb_setup_new(&wish, log, error);
    if (!self->setup)
        return NULL;
    self->monitor = sb_monitor_new(port, readers_cb, self);
    self->retry_source = g_timeout_add_seconds(RETRY_SECONDS, retry_cb, self);
    return g_steal_pointer(&self);
}
