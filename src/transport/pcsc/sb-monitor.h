/* Watches readers and cards come and go, on a thread of its own. It outlives a restart of pcscd. */
#pragma once

#include "sb-pcsc.h"

typedef struct SbMonitor SbMonitor;

/* Gets the SbReaders, or else why there is no service. */
typedef void (*SbMonitorFunc)(GPtrArray *readers, const GError *error, gpointer data);

/* Calls `func` in the default main context: soon, and again after each change. `port` is the name of one to
 * list among the readers, which then need no service; or NULL. */
SbMonitor *sb_monitor_new(const char *port, SbMonitorFunc func, gpointer data);
/* From the main context's thread. No call comes after this. */
void sb_monitor_free(SbMonitor *monitor);
