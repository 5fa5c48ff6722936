/* Writing a job's plan to the card, and adding it to the history. */
#pragma once

#include "sb-job.h"

/* Writes a plan under the safety rules. When it is cancelled, one that only adds stops between entries and
 * keeps what is done; any other is rolled back. */
gboolean sb_job_write(SbJob *job, const SbPlan *plan, GError **error);
/* The same as an SbJobFunc. */
gboolean sb_job_write_plan(SbJob *job, gpointer plan, GError **error);
/* Writes the job's draft. */
gboolean sb_job_commit(SbJob *job, const char *title, GError **error);

/* Adds what was written to the history, and tells the job's report if it will not last. */
void sb_job_remember(SbJob *job, SbDirection direction, const SbPlan *plan, GPtrArray *witnesses);
/* The same for a change that is not an undo or a redo. */
void sb_job_remember_change(SbJob *job, const SbPlan *plan, GPtrArray *witnesses);
/* Two files that are alike are taken for one with two names, which shows to be wrong only once one of them is
 * empty. So if `done` has erased the personal data, this looks again and erases what is left. */
gboolean sb_job_finish_erasing(SbJob *job, const SbPlan *done, GError **error);
