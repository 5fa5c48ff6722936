/* A whole copy of every file that we edit, and of those that are needed to make sense of them. No keys. */
#pragma once

#include "sb-catalog.h"

/* Fails if any record of a list or setting cannot be read. */
SbImage *sb_backup_collect(SbDraft *draft, GError **error);
/* Empty if the image has none. */
char *sb_image_iccid(SbImage *image);
