/* Emptying whole files, whatever their records mean. */
#pragma once

#include "sb-draft.h"
#include "sb-report.h"

/* What an empty record of the file is: one byte, and then another to the end. */
typedef struct {
    guint8 first, fill;
    guint repeats; /* of the first byte, after itself */
} SbWipe;

/* A record that is empty in another spelling stays so. One that the card cannot read or write is reported as
 * not erased. */
void sb_wipe_record(SbDraft *draft, SbFile *file, guint record, SbWipe wipe, SbReport *report);
/* The same for each record. `file` may be NULL. */
void sb_wipe_file(SbDraft *draft, SbFile *file, SbWipe wipe, SbReport *report);
/* `record` is 0 for a whole file. */
void sb_wipe_tell_failure(SbReport *report, const char *path, guint record);
