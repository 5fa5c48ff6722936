/* Calls into pcsc-lite that may never return.
 *
 * While another program holds a transaction, connecting, beginning one and disconnecting all wait without a
 * limit, and nothing can interrupt them. So each reader has a lane: a thread that makes these calls in turn,
 * and that the caller can stop waiting for. */
#pragma once

#include <gio/gio.h>

typedef struct SbErrand SbErrand;

typedef struct {
    long (*call)(gpointer data);
    /* Runs on the lane if the call returns after the caller has given up. May be NULL. */
    void (*if_late)(gpointer data, long code);
    GDestroyNotify release;
    gboolean essential; /* it is made even if the caller has given up before its turn */
} SbErrandKind;

SbErrand *sb_errand_start(const char *reader, const SbErrandKind *kind, gpointer data);
/* FALSE if the call has not returned within `span` microseconds, or the wait is cancelled. */
gboolean sb_errand_wait(SbErrand *errand, GTimeSpan span, GCancellable *cancellable);
/* Frees the errand. Gives the call's result, or `otherwise` if it has not returned. */
long sb_errand_finish(SbErrand *errand, long otherwise);
