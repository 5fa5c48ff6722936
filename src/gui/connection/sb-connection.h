/* The window's link to whichever card is current. It follows the readers with an SbReaderChoice, runs jobs
 * through an SbCallQueue, and shows the state of both as properties. */
#pragma once

#include "sb-call-queue.h"
#include "sb-pcsc.h"

typedef enum {
    SB_STATE_STARTING, /* or opening a card */
    SB_STATE_TROUBLE,  /* no card can be used; see sb_connection_trouble() */
    SB_STATE_LOCKED,   /* open, and waiting for the PIN or the PUK */
    SB_STATE_READY,
} SbConnectionState;

#define SB_TYPE_CONNECTION_STATE (sb_connection_state_get_type())
GType sb_connection_state_get_type(void);

#define SB_TYPE_CONNECTION (sb_connection_get_type())
G_DECLARE_FINAL_TYPE(SbConnection, sb_connection, SB, CONNECTION, GObject)

/* Properties: "state", "trouble", "card", "readers", "reader", "request", "writing" and "read-only", as their
 * getters below give them; "can-undo", "can-redo", "unlocked", "revealed" and "journal", which are the flags;
 * and two that can be set: "keep-history", for whether changes are kept on disk for undo, and "port", the
 * name of the chosen serial port, or empty. Those that change together are notified after all of them have
 * changed.
 *
 * Signals: "card-changed" when another card, or none, becomes current; "key-needed"; "consent-needed" before
 * the first write through a modem, which waits for sb_connection_resume(); "backed-up"; "contents-changed"
 * when what was read is out of date; "written" (title, whether it was an undo); "remarked" (a GPtrArray of
 * the sentences in a write's report); "told" and "failed" (message). */
SbConnection *sb_connection_new(void);

/* `reader` is the name of one to keep to, or NULL for any. */
void sb_connection_use_readers(SbConnection *self, const char *reader);
/* Also while it has lent them. */
gboolean sb_connection_follows_readers(SbConnection *self);
/* For one that follows the readers: looks at them afresh. */
void sb_connection_try_again(SbConnection *self);
/* NULL if none is chosen. */
const char *sb_connection_port(SbConnection *self);
/* After SB_CARD_ERROR_MANAGED, with the user's consent. The modem is given back when its card is closed. */
void sb_connection_borrow_modem(SbConnection *self);
/* For this card, "consent-needed" is not emitted again. */
void sb_connection_allow_writing(SbConnection *self);
/* Leaves the readers alone while something else works with their cards, if it was following them. */
void sb_connection_lend_readers(SbConnection *self, gboolean lent);
void sb_connection_open_demo(SbConnection *self);
void sb_connection_open_file(SbConnection *self, const char *filename);
/* A backup is read-only until editing is allowed: every write to it fails. */
void sb_connection_allow_editing(SbConnection *self, gboolean editing);
gboolean sb_connection_is_read_only(SbConnection *self);
/* Looks again at which lists the card has, after all of it has been read or forgotten. */
void sb_connection_survey(SbConnection *self);
/* For the page that is shown as a card opens: the first survey waits until that has what it needs most. */
void sb_connection_hold_survey(SbConnection *self);
void sb_connection_release_survey(SbConnection *self);
/* Emits "contents-changed", so that the pages read again. */
void sb_connection_outdate(SbConnection *self);
/* Emits "told", for a word to the user that needs no answer. */
void sb_connection_tell(SbConnection *self, const char *text);

SbConnectionState sb_connection_state(SbConnection *self);
const GError *sb_connection_trouble(SbConnection *self);
/* NULL without an open card. */
const SbCardInfo *sb_connection_card(SbConnection *self);
SbSessionFlags sb_connection_flags(SbConnection *self);
/* The SbReaders; NULL until they are known. */
GPtrArray *sb_connection_readers(SbConnection *self);
/* The name of the reader that is in use or has been chosen; or NULL. */
const char *sb_connection_reader(SbConnection *self);

/* Runs `work` on the worker thread, and again after each key that it asks for. Takes `data`. */
void sb_connection_run(SbConnection *self, SbJobFunc work, gpointer data, GDestroyNotify free_data,
                       SbCallFlags flags);
/* The same, and then calls `done(owner, data, error)` on the main thread, unless `owner` has gone. `done`
 * takes the two by their own types, and the branch that is never taken has the compiler check them. */
#define sb_connection_call(self, owner, work, data, free_data, done, flags)                                  \
    (FALSE ? (done)((owner), (data), (const GError *)NULL)                                                   \
           : sb_connection_call_unchecked(self, owner, work, data, free_data, (SbDoneFunc)(done), flags))
void sb_connection_call_unchecked(SbConnection *self, gpointer owner, SbJobFunc work, gpointer data,
                                  GDestroyNotify free_data, SbDoneFunc done, SbCallFlags flags);

/* What the waiting calls need, and whether they can do without it. */
const SbKeyRequest *sb_connection_request(SbConnection *self);
gboolean sb_connection_key_is_optional(SbConnection *self);
/* After tries that did not succeed, which may have blocked the key. */
void sb_connection_update_request(SbConnection *self, const SbKeyRequest *request);
void sb_connection_resume(SbConnection *self, SbKeyOutcome outcome);
/* Runs the waiting calls again, so that "key-needed" comes with the card's present count of tries. */
void sb_connection_ask_again(SbConnection *self);

gboolean sb_connection_is_writing(SbConnection *self);
/* Of the write under way, from 0 to 1; negative while the card is only being read. The worker thread moves it
 * on, so it is no property, and must be polled. */
double sb_connection_progress(SbConnection *self);
void sb_connection_cancel_write(SbConnection *self);
