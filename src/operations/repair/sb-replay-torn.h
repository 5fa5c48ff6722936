/* Telling a write that was cut off from what someone else has stored since. */
#pragma once

#include "sb-plan.h"

/* Whether the record of a step that was in flight may be written again: each byte is the old one, the new one
 * or erased, or it is part of no sound entry. Anything else was stored by someone else. */
gboolean sb_replay_is_torn(SbImage *image, const SbStep *step);
