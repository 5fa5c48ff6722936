/* What the sweep asks of a card after a cut. */
#pragma once

#include "sb-sweep-changes.h"

const SbEntry *sweep_in_slot(const GPtrArray *entries, guint slot);
/* Whether a phone would see only what the card held before the change, or is to hold after it. */
gboolean sweep_is_truthful(const Trial *trial, SbImage *image);
/* Whether the two have the same contacts, in whichever slots. */
gboolean sweep_same_entries(SbImage *a, SbImage *b);
/* Whether no contact is missing, and each is one from before or after the change. */
gboolean sweep_are_all_someone(const Trial *trial, SbImage *image);
/* Each entry of the `end` that was chosen is on the card or has been saved, unless a phone has `replaced`
 * it. */
void sweep_expect_nothing_lost(SbImage *end, SbImage *card, const SbEntry *replaced);
