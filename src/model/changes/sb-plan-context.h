/* The records that a plan's entries use and that it does not write: the ends of long numbers, labels and
 * group names that they share with others, and the linked records of slots that change hands.
 *
 * They are kept beside the plan's steps. Its entries can then be made out as they were, whatever a phone has
 * deleted or added since. */
#pragma once

#include "sb-plan.h"

/* Gives the plan a context of its own, from the records that have been read. */
void sb_plan_gather_context(SbPlan *plan, SbImage *image);

/* Whether those of its records that the plan does not write itself are still as they were. */
gboolean sb_plan_context_holds(const SbPlan *plan, SbImage *image);
