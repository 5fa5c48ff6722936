/* Watches readers and cards come and go, on a thread of its own. It outlives a restart of pcscd. */
#pragma once

#include "sb-pcsc.h"

typedef struct SbMonitor SbMonitor;

/* Gets the SbReaders, or else why there is no service. */
typedef void (*SbMonitorFunc)(GPtrArray *readers, const GError *error, gpointer data);

/* Calls `func` in the default main context: soon, and again after each change. */
SbMonitor *sb_monitor_new(SbMonitorFunc func, gpointer data);
/* From the main context's thread. No call comes after this. */
void sb_monitor_free(SbMonitor *monitor);
