/* The one place where a card is written to. */
#pragma once

#include "sb-journal.h"
#include "sb-session-private.h"

/* Whether the card is as it should be when the steps before `at` are done. With `in_flight`, step `at` may
 * have left anything. */
gboolean sb_executor_compare(SbJob *job, const SbPlan *plan, guint at, gboolean in_flight, gboolean *matches,
                             GError **error);
/* Writes the journal's steps from `*next` up to `end`. If `cancellable`, it may stop between two groups. */
gboolean sb_executor_run(SbJob *job, SbJournal *journal, guint *next, guint end, GCancellable *cancellable,
                         GError **error);
/* Brings an interrupted plan to its end or back to its start, and deletes the journal. */
gboolean sb_executor_resume(SbJob *job, SbJournal *journal, gboolean forward, GError **error);
/* The plan with the steps that are worked out afresh for each write. */
SbPlan *sb_executor_complete(SbJob *job, const SbPlan *plan, GError **error);
