/* Tidying the texts that a user has typed or pasted. What comes from a card is never treated so. */
#pragma once

#include "sb-report.h"

/* Trims the names, labels and groups of `entry`, and unwraps its addresses. A text that `stored` has too is
 * left as it is; `stored` may be NULL. */
void sb_entry_typed_tidy(SbEntry *entry, const SbEntry *stored);
/* Tells `report` of what can be stored, but is probably a slip. */
void sb_entry_typed_warn(const SbEntry *entry, SbReport *report);
