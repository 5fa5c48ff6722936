/* A whole copy of every file that we edit, and of those that are needed to make sense of them. No keys. */
#pragma once

#include "sb-catalog.h"
#include "sb-report.h"

/* What cannot be read is a hole in the copy, and an item in `report`. Those that are, or may be, contacts
 * block. */
SbImage *sb_backup_collect(SbDraft *draft, SbReport *report);
/* Whether `newer` is of the same card as `older`, and has every entry and message that it has. */
gboolean sb_backup_supersedes(SbImage *newer, SbImage *older);
/* Empty if the image has none. */
char *sb_backup_iccid(SbImage *image);
/* A card with no ICCID is never known to be the same as another. */
gboolean sb_backup_is_of_same_card(SbImage *a, SbImage *b);
