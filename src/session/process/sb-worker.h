/* The thread on which all card I/O runs. Work is taken by priority, then in order. */
#pragma once

#include <gio/gio.h>

typedef struct SbWorker SbWorker;

SbWorker *sb_worker_new(void);
/* Waits for all the work that was queued. */
void sb_worker_free(SbWorker *worker);
/* Like g_task_run_in_thread(), on this one thread and at the task's priority. */
void sb_worker_run(SbWorker *worker, GTask *task, GTaskThreadFunc func);
