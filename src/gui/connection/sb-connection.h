/* The window's link to whichever card is current: it follows the readers, and runs jobs on the worker thread.
 */
#pragma once

#include "sb-keyring.h"
#include "sb-pcsc.h"

typedef enum {
    SB_STATE_STARTING, /* or opening a card */
    SB_STATE_TROUBLE,  /* no card can be used; see sb_connection_trouble() */
    SB_STATE_LOCKED,   /* open, and waiting for the PIN or the PUK */
    SB_STATE_READY,
} SbState;

/* A copy of what the session knew after its last job. */
typedef struct {
    SbSessionKind kind;
    char *origin, *iccid, *atr, *provider;
    gboolean surveyed;     /* the members below are known */
    guint lists, settings; /* a bit for each SbListId and SbSettingId that the card offers */
} SbCardInfo;

typedef struct {
    gboolean can_undo, can_redo, unlocked, revealed, journal;
} SbSessionFlags;

typedef enum {
    SB_CALL_BACKGROUND = 1 << 0,    /* other calls go first */
    SB_CALL_WRITES = 1 << 1,        /* shows progress, can be cancelled, and keeps the window open */
    SB_CALL_OWN_ERRORS = 1 << 2,    /* the owner shows errors itself */
    SB_CALL_OPTIONAL_KEYS = 1 << 3, /* the job can do without a key that the user does not have */
    SB_CALL_URGENT = 1 << 4,        /* runs while other calls wait for a key */
    SB_CALL_UNDOES = 1 << 5,        /* what it writes is an undo */
    SB_CALL_OWN_REPORT = 1 << 6,    /* the user has seen what a write's report says */
} SbCallFlags;

typedef enum {
    SB_KEY_GIVEN,
    SB_KEY_SKIPPED,
    SB_KEY_DISMISSED
} SbKeyOutcome;

/* On the main thread, unless the owner has gone. The error is G_IO_ERROR_CANCELLED if there is nothing to
 * tell. */
typedef void (*SbDoneFunc)(gpointer owner, gpointer data, const GError *error);

#define SB_TYPE_CONNECTION (sb_connection_get_type())
G_DECLARE_FINAL_TYPE(SbConnection, sb_connection, SB, CONNECTION, GObject)

/* Signals: "changed"; "card-changed" when another card, or none, becomes current; "key-needed";
 * "contents-changed" when what was read is out of date; "written" (title, whether it was an undo); "remarked"
 * (a GPtrArray of the sentences in a write's report); "stopped" and "failed" (message). */
SbConnection *sb_connection_new(void);

/* `reader` is the name of one to keep to, or NULL for any. */
void sb_connection_use_readers(SbConnection *self, const char *reader);
/* After trouble: looks at the readers afresh. */
void sb_connection_try_again(SbConnection *self);
/* The name of the reader that is in use or has been chosen; or NULL. */
const char *sb_connection_reader(SbConnection *self);
void sb_connection_open_demo(SbConnection *self);
void sb_connection_open_file(SbConnection *self, const char *filename);

/* Whether changes are kept on disk for undo. */
void sb_connection_keep_history(SbConnection *self, gboolean keep);
/* Looks again at which lists the card has, after all of it has been read or forgotten. */
void sb_connection_survey(SbConnection *self);

SbState sb_connection_state(SbConnection *self);
const GError *sb_connection_trouble(SbConnection *self);
/* NULL without an open card. */
const SbCardInfo *sb_connection_card(SbConnection *self);
SbSessionFlags sb_connection_flags(SbConnection *self);
/* The SbReaders; NULL until they are known. */
GPtrArray *sb_connection_readers(SbConnection *self);

/* Runs `work` on the worker thread, again after each key that it asks for, and then `done`, which may be
 * NULL. */
void sb_connection_call(SbConnection *self, gpointer owner, SbJobFunc work, gpointer data,
                        GDestroyNotify free_data, SbDoneFunc done, SbCallFlags flags);
/* What the waiting calls need, and whether they can do without it. */
SbKeyRequest sb_connection_request(SbConnection *self, gboolean *optional);
/* After tries that did not succeed, which may have blocked the key. */
void sb_connection_update_request(SbConnection *self, const SbKeyRequest *request);
void sb_connection_resume(SbConnection *self, SbKeyOutcome outcome);
/* Runs the waiting calls again, so that "key-needed" comes with the card's present count of tries. */
void sb_connection_ask_again(SbConnection *self);

gboolean sb_connection_is_writing(SbConnection *self);
/* Of the write under way, from 0 to 1; negative while the card is only being read. */
double sb_connection_progress(SbConnection *self);
void sb_connection_cancel_write(SbConnection *self);
