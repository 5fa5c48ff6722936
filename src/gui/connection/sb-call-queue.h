/* The worker thread with its session, and the calls that are on their way to it or wait for a key. */
#pragma once

#include "sb-card-info.h"
#include "sb-device.h"
#include "sb-job-call.h"

typedef struct SbCallQueue SbCallQueue;

typedef enum {
    SB_KEY_GIVEN,
    SB_KEY_SKIPPED,
    SB_KEY_DISMISSED
} SbKeyOutcome;

/* Each is called on the main thread, with the queue's source. */
typedef struct {
    /* Calls have begun to wait; see sb_call_queue_request(). */
    void (*key_needed)(gpointer source);
    /* The same, but for leave to write; see sb_call_queue_allow_writing(). */
    void (*consent_needed)(gpointer source);
    /* Just before the call is freed. */
    void (*ended)(gpointer source, const SbJobCall *call, const GError *error);
    void (*card_lost)(gpointer source, const GError *error);
    /* What was read of the card is out of date. */
    void (*outdated)(gpointer source);
    /* The flags, or whether a write is under way, may have changed. */
    void (*changed)(gpointer source);
} SbCallQueueListener;

/* `source` is the GObject that owns the queue. Work that is on its way keeps it alive. */
SbCallQueue *sb_call_queue_new(gpointer source, const SbCallQueueListener *listener);
/* Voids every call, waits for the job that is running, and closes the card. Later calls are only freed. */
void sb_call_queue_stop(SbCallQueue *self);
/* After sb_call_queue_stop(). */
void sb_call_queue_free(SbCallQueue *self);

/* Closes the card, and voids the calls that were made for it. */
void sb_call_queue_close(SbCallQueue *self);
/* The same, and then opens another. `name` is that of the reader or the file. */
void sb_call_queue_open_async(SbCallQueue *self, SbSessionKind kind, const char *name, SbDeviceClaim claim,
                              GAsyncReadyCallback callback, gpointer data);
/* Fails with G_IO_ERROR_CANCELLED if the queue has moved on from that card. */
SbCardInfo *sb_call_queue_open_finish(SbCallQueue *self, GAsyncResult *result, GError **error);

/* Takes `call`. */
void sb_call_queue_push(SbCallQueue *self, SbJobCall *call);
/* Whether the call was made for the card that is open now. */
gboolean sb_call_queue_is_current(const SbCallQueue *self, const SbJobCall *call);
SbSessionFlags sb_call_queue_flags(const SbCallQueue *self);
void sb_call_queue_set_keeps_history(SbCallQueue *self, gboolean keep);
gboolean sb_call_queue_keeps_history(const SbCallQueue *self);

gboolean sb_call_queue_is_waiting(const SbCallQueue *self);
const SbKeyRequest *sb_call_queue_request(const SbCallQueue *self);
void sb_call_queue_set_request(SbCallQueue *self, const SbKeyRequest *request);
gboolean sb_call_queue_key_is_optional(const SbCallQueue *self);
/* While calls wait: runs them again, except the one that asked if its key was dismissed. */
void sb_call_queue_resume(SbCallQueue *self, SbKeyOutcome outcome);

/* The first write through a modem waits as for a key, unless this has been called for its card. */
void sb_call_queue_allow_writing(SbCallQueue *self);
gboolean sb_call_queue_is_writing(const SbCallQueue *self);
/* Of the write under way, from 0 to 1; negative while the card is only being read. */
double sb_call_queue_progress(const SbCallQueue *self);
void sb_call_queue_cancel_write(SbCallQueue *self);
