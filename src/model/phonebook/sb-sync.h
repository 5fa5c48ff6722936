/* The counters by which other devices see that a phonebook has changed (TS 31.102 4.4.2.12). */
#pragma once

#include "sb-catalog.h"

/* `plan`, which has no counter steps, with those that it needs on this image. They are worked out afresh
 * for every write, an undo included, so the counters never go back. */
SbPlan *sb_sync_complete(SbImage *image, const SbPlan *plan, GError **error);
/* Reads ahead what sb_sync_complete() needs for a change to this list. */
void sb_sync_prepare(SbImage *image, SbListId id);
