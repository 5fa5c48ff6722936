/* Finishing or undoing a plan on a card that someone else has written to since.
 *
 * Its bytes can no longer be trusted there, so it is planned anew, entry by entry. What others have stored is
 * kept, and an entry whose slot is taken goes to another. */
#pragma once

#include "sb-plan-changes.h"
#include "sb-replay-torn.h"

typedef struct {
    const SbPlan *plan; /* without the counters' steps */
    guint begun;        /* how many of its steps may have been written */
    const SbStep *torn; /* a step that has left its record torn, or NULL */
    gboolean roll_back;
    gboolean may_leave_out; /* an entry that finds no room is reported, and is no error */
    gboolean reveal;        /* the report may show hidden entries */
} SbReplay;

/* Whether an entry that a finished plan has added has been given details since. */
gboolean sb_replay_entries_grew(SbImage *image, const SbPlan *plan);
/* Adds an item for each entry that someone else has stored in one of the plan's slots. */
void sb_replay_tell_others(SbImage *image, const SbReplay *replay, SbReport *report);
gboolean sb_replay_plan(SbDraft *draft, const SbReplay *replay, SbReport *report, GError **error);
