/* Keeps the store of entries that are switched off in step with the card, so that each is always in at least
 * one of the two places. One that is off and yet in its slot, as after a cut, counts as being on the card. */
#pragma once

#include "sb-job.h"
#include "sb-kept-store.h"

gboolean sb_kept_upkeep_is_on_card(SbBook *book, const SbKept *kept);
/* Before an undo or a redo: an entry that was switched on, and that this plan deletes or writes over, is off
 * again. */
gboolean sb_kept_upkeep_before_reversal(SbJob *job, const SbPlan *plan, GError **error);
/* After any plan: an entry that it has put back is no longer off. */
void sb_kept_upkeep_after_write(SbJob *job, const SbPlan *plan);
