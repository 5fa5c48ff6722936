#pragma once

#include "sb-connection.h"

#include "sb-monitor.h"
#include "sb-worker.h"

struct _SbConnection {
    GObject parent;
    SbWorker *worker;
    SbMonitor *monitor;

    SbState state;
    GError *trouble;
    SbCardInfo *card;
    SbSessionFlags flags;
    gboolean had_gsm_list;

    gboolean follows_readers;
    GPtrArray *readers;
    char *wanted_reader;
    char *reader; /* whose card is open or being opened */
    guint insertions;
    GHashTable *failures; /* reader name to the GError that its card gave */
    guint retry_source, retries;
    gboolean retrying;     /* the trouble stays on show while a card is tried again */
    GCancellable *leaving; /* ends every wait for another program */

    GQueue waiting; /* calls that need a key */
    SbKeyRequest request;
    guint writes;
    GCancellable *cancellable;

    /* Shared with the worker, and so atomic. */
    int generation; /* moves on with each change of card, which voids the calls made for the last */
    int needs_key;
    int permille;
    int keeps_history;

    SbSession *session; /* the worker's alone */
};

void sb_connection_set_state(SbConnection *self, SbState state);
/* Ends the calls that wait for a key. */
void sb_connection_drop_waiting(SbConnection *self);
/* The card has stopped answering. */
void sb_connection_lose_card(SbConnection *self, const GError *error);
