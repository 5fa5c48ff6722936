/* Emptying whole files, whatever their records mean. */
#pragma once

#include "sb-draft.h"
#include "sb-report.h"

/* What an empty record of the file is: one byte, and then another to the end. */
typedef struct {
    guint8 first, fill;
} SbWipe;

/* Records that are empty in another spelling stay so. Each that the card cannot read or write is reported as
 * not erased. `file` may be NULL. */
void sb_wipe_file(SbDraft *draft, SbFile *file, SbWipe wipe, SbReport *report);
/* `record` is 0 for a whole file. */
void sb_wipe_tell_failure(SbReport *report, const char *path, guint record);
