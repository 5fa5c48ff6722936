#include "sb-worker.h"

struct SbWorker {
    GThread *thread;
    GAsyncQueue *queue;
    guint64 queued;
};

/* A task with what GTask has no place for. */
typedef struct {
    GTask *task; /* NULL ends the thread */
    GTaskThreadFunc func;
    guint64 order;
} Work;

static int priority_of(const Work *work)
{
    return work->task ? g_task_get_priority(work->task) : G_MAXINT;
}

static int compare_work(gconstpointer a, gconstpointer b, gpointer data)
{
    const Work *x = a, *y = b;

    if (priority_of(x) != priority_of(y))
        return priority_of(x) < priority_of(y) ? -1 : 1;
    return x->order < y->order ? -1 : 1;
}

static void push(SbWorker *worker, GTask *task, GTaskThreadFunc func)
{
    Work *work = g_new(Work, 1);

    *work = (Work){.task = task, .func = func, .order = worker->queued++};
    g_async_queue_push_sorted(worker->queue, work, compare_work, NULL);
}

static gboolean keep_cb(gpointer data)
{
    return G_SOURCE_REMOVE;
}

static gpointer run(gpointer data)
{
    GAsyncQueue *queue = data;

    for (;;) {
        g_autofree Work *work = g_async_queue_pop(queue);

        if (!work->task)
            return NULL;
        work->func(work->task, g_task_get_source_object(work->task), g_task_get_task_data(work->task),
                   g_task_get_cancellable(work->task));
        /* The last reference must go on the main thread, since the task's data may hold widgets. */
        g_idle_add_full(G_PRIORITY_DEFAULT, keep_cb, work->task, g_object_unref);
    }
}

SbWorker *sb_worker_new(void)
{
    SbWorker *worker = g_new0(SbWorker, 1);

    worker->queue = g_async_queue_new();
    worker->thread = g_thread_new("sb-worker", run, worker->queue);
    return worker;
}

void sb_worker_free(SbWorker *worker)
{
    push(worker, NULL, NULL);
    g_thread_join(worker->thread);
    g_async_queue_unref(worker->queue);
    g_free(worker);
}

void sb_worker_run(SbWorker *worker, GTask *task, GTaskThreadFunc func)
{
    push(worker, g_object_ref(task), func);
}
