/* What a plan means for messages. It is read from the plan's own bytes, whatever the card holds by now. */
#pragma once

#include "sb-message.h"
#include "sb-plan.h"
#include "sb-report.h"

typedef struct {
    GPtrArray *removed, *added; /* SbMessage */
} SbMessageChanges;

/* Those in the files of one directory, or with NULL of all. */
SbMessageChanges sb_plan_messages(const SbPlan *plan, const char *directory);
void sb_plan_messages_clear(SbMessageChanges *changes);
/* Adds an item for each message that is deleted or added. */
void sb_plan_messages_tally(const SbPlan *plan, SbReport *report);
/* Whether the step writes a message or a delivery report. */
gboolean sb_plan_messages_has_step(const SbStep *step);
/* Whether such a step destroys nothing. */
gboolean sb_plan_messages_step_adds(const SbStep *step);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbMessageChanges, sb_plan_messages_clear)
