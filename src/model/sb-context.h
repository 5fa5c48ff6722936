/* The ends of long numbers, the labels and the group names that a plan's entries share with others.
 *
 * The plan does not write those, so they are kept beside its steps. Its entries can then be made out even
 * after a phone has deleted their last other user. */
#pragma once

#include "sb-plan.h"

/* Gives the plan a context of its own, from the records that have been read. */
void sb_plan_gather_context(SbPlan *plan, SbImage *image);

/* Whether those of its records that the plan does not write itself are still as they were. */
gboolean sb_plan_context_holds(const SbPlan *plan, SbImage *image);
