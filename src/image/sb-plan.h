/* A change to a card, as an ordered list of steps that each know the old and the new bytes. */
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

typedef struct {
    char *title;         /* what the change is, in the user's words */
    GPtrArray *steps;    /* SbStep */
    GPtrArray *premises; /* interned paths of files that showed which shared records are in use */
    /* SbSteps that write nothing: the shared records that its entries use, in case others free them. Plans
     * that are made from this one share the array. */
    GPtrArray *context;
    const char *erases; /* the interned directory of a phonebook that this plan empties */
} SbPlan;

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

SbPlan *sb_plan_new(const char *title);
void sb_plan_free(SbPlan *plan);
/* A plan with the title, premises and context of `plan`, and no steps. */
SbPlan *sb_plan_new_like(const SbPlan *plan);
/* Steps `from` up to `to` without the counters' steps; if `reversed`, the plan that undoes them. */
SbPlan *sb_plan_slice(const SbPlan *plan, guint from, guint to, gboolean reversed);
/* The first step that writes a record which is known to be worn; or NULL. */
const SbStep *sb_plan_find_worn(const SbPlan *plan, SbImage *image);
/* Changes the image alone. */
void sb_plan_apply(const SbPlan *plan, SbImage *image);

static inline SbStep *sb_plan_step(const SbPlan *plan, guint index)
{
    return g_ptr_array_index(plan->steps, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbPlan, sb_plan_free)
