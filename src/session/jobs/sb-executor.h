/* The one place where a card is written to. */
#pragma once

#include "sb-journal.h"
#include "sb-session.h"

typedef enum {
    SB_STEP_AT_NOT_BEGUN,
    SB_STEP_AT_IN_FLIGHT, /* its record may be old, new or torn */
} SbStepAt;

typedef enum {
    SB_RESUME_FORWARD,
    SB_RESUME_BACK
} SbResume;

/* Finds a step whose target is not as it should be when the steps before `at` are done; NULL if all are. */
gboolean sb_executor_compare(SbJob *job, const SbPlan *plan, guint at, SbStepAt state,
                             const SbStep **mismatch, GError **error);
/* Writes the journal's steps from `*next` up to `end`. A write that fails twice, and leaves the record as it
 * was, is SB_SESSION_ERROR_WORN. */
gboolean sb_executor_run(SbJob *job, SbJournal *journal, guint *next, guint end, GError **error);
/* Brings an interrupted plan to its end or back to its start. The journal is still to be deleted. */
gboolean sb_executor_resume(SbJob *job, SbJournal *journal, SbResume way, GError **error);
/* The plan with the steps that are worked out afresh for each write. */
SbPlan *sb_executor_complete(SbJob *job, const SbPlan *plan, GError **error);
