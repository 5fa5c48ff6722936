/* The last changes to one card, for undo and redo; see docs/file-formats.md.
 *
 * Each is a plan as it was written, so redoing is undoing an undo. They are kept in the state folder, where
 * both programs find them, or only in memory if that is turned off or fails. */
#pragma once

#include "sb-plan.h"

#define SB_HISTORY_MAX 20
#define SB_HISTORY_DAYS 7

typedef enum {
    SB_UNDO,
    SB_REDO
} SbDirection;

typedef struct {
    gint64 time; /* in microseconds since 1970; no two of a history are equal */
    SbDirection direction;
    SbPlan *plan;
    GPtrArray *witnesses;
} SbPastChange;

typedef struct SbHistory SbHistory;

/* The names of its files begin with `prefix`, a path. With NULL it has none. */
SbHistory *sb_history_new(const char *prefix);
void sb_history_free(SbHistory *history);
/* Whether changes from now on go to disk, as at first they do. */
void sb_history_set_lasting(SbHistory *history, gboolean lasting);

gboolean sb_history_has(SbHistory *history, SbDirection direction);
/* Up to `count` SbPastChanges, the latest first. */
GPtrArray *sb_history_list(SbHistory *history, SbDirection direction, guint count, GError **error);
/* Keeps a copy. FALSE if it should have gone to disk, and is only in memory. */
gboolean sb_history_add(SbHistory *history, SbDirection direction, const SbPlan *plan, GPtrArray *witnesses,
                        GError **error);
void sb_history_remove(SbHistory *history, const SbPastChange *change);
/* Returns how many changes it had in that direction. */
guint sb_history_clear(SbHistory *history, SbDirection direction);

/* These two work on the files of every card in `folder`, and the second says how many it deleted. */
void sb_history_expire_all(const char *folder);
guint sb_history_forget_all(const char *folder);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbHistory, sb_history_free)
