/* The progress of a long job, on standard error. */
#pragma once

#include <gio/gio.h>

/* A job's progress function; `data` is its GCancellable, which an interrupt cancels. */
void sb_progress_bar_update(guint done, guint total, gpointer data);
void sb_progress_bar_end(void);
