/* Making an entry from elsewhere fit a list. Each thing that is lost on the way adds a sentence to `notes`.
 */
#pragma once

#include "sb-usage.h"

/* Drops and shortens the fields, other than the name and the numbers, for which the list has no room. */
void sb_fit_details(const SbShape *shape, SbEntry *entry, GPtrArray *notes);

typedef enum {
    SB_FIT_WHOLE,
    SB_FIT_TRIMMED, /* a pool ran out, and something that could be dialled or written to is missing */
    SB_FIT_NONE,
} SbFitResult;

/* Adds an entry, giving up its labels, groups and other details in turn where their pools are used up, and
 * leaves it as it was stored. Additional numbers that find no room move to `spilled` if that is given. */
SbFitResult sb_fit_add(SbBook *book, SbEntry *entry, SbEntry *spilled, GPtrArray *notes);
