/* The records that a session has found to be worn out, which later plans pass over. */
#pragma once

#include "sb-book.h"

typedef struct SbWear SbWear;

SbWear *sb_wear_new(void);
void sb_wear_free(SbWear *wear);

/* Notes that a record is worn out, and fails with SB_SESSION_ERROR_WORN. */
gboolean sb_wear_fail(SbWear *wear, SbFile *file, guint record, GError **error);
guint sb_wear_count(const SbWear *wear);
/* Adds to the report those that no report has named yet. */
void sb_wear_tell(SbWear *wear, SbReport *report);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbWear, sb_wear_free)
