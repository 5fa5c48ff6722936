/* One write of a plan, with the old bytes and the new. */
#pragma once

#include "sb-image.h"

typedef enum {
    SB_STEP_RECORD, /* a record, or a transparent file of which only the range that differs is written */
    SB_STEP_CYCLIC, /* all records of a cyclic file, newest first */
    SB_STEP_ACTIVE, /* one byte: 1 if the file is active */
} SbStepKind;

typedef struct {
    SbStepKind kind;
    const char *path; /* interned */
    guint record;     /* 0 unless `kind` is SB_STEP_RECORD */
    gsize size;
    guint8 *before, *after;
    guint group;      /* a plan may stop between groups, which are whole entries */
    gboolean counter; /* upkeep, such as a phonebook's counters: planned afresh, never undone */
} SbStep;

SbStep *sb_step_new(SbStepKind kind, const char *path, guint record, gsize size, const guint8 *before,
                    const guint8 *after);
SbStep *sb_step_copy(const SbStep *step, gboolean reversed);
/* The same for all steps that write the same thing. */
char *sb_step_target(const SbStep *step);
/* The access that it takes to write the step's old or new `bytes`. */
SbAccess sb_step_access(const SbStep *step, const guint8 *bytes);
/* Whether `file` has what the step writes to. */
gboolean sb_step_fits(const SbStep *step, const SbFile *file);
/* Puts `bytes`, which are the step's old or new ones, in `file`. */
void sb_step_store(const SbStep *step, SbFile *file, const guint8 *bytes);
/* What the image holds where the step writes; NULL if that cannot be read. */
GBytes *sb_step_load(const SbStep *step, SbImage *image);
/* One line, as in a journal. */
char *sb_step_format(const SbStep *step);
SbStep *sb_step_parse(const char *line);
