/* Witnesses: digests of the records beside those that a plan writes. They tell later, when the card has been
 * away, whether it is the same card and whether anyone else has written to it. */
#pragma once

#include "sb-plan.h"

/* Strings, for the records that `image` knows in the plan's files and in those that it depends on. */
GPtrArray *sb_witnesses_new(const SbPlan *plan, SbImage *image);
gboolean sb_witnesses_hold(const GPtrArray *witnesses, SbImage *image);
