/* Counting what a plan does to entries, which is more than what it does to slots: an entry that makes way
 * for another person is deleted, and one that only goes to another slot is moved. */
#pragma once

#include "sb-plan-changes.h"

/* Adds an item for each entry of these SbChanges that is added, changed, moved or deleted. The changes have
 * their hidden entries, of which the report keeps no value unless `reveal`. */
void sb_tally_changes(SbReport *report, const GPtrArray *changes, gboolean reveal);
