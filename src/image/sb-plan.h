/* A change to a card, as an ordered list of steps that each know the old and the new bytes. */
#pragma once

#include "sb-image.h"
#include "sb-step.h"

typedef struct {
    char *title;         /* what the change is, in the user's words */
    GPtrArray *steps;    /* SbStep */
    GPtrArray *premises; /* interned paths of files that showed which shared records are in use */
    /* SbSteps that write nothing: the shared records that its entries use, in case others free them. Plans
     * that are made from this one share the array. */
    GPtrArray *context;
    const char *erases;    /* the interned directory of a phonebook that this plan empties */
    gboolean ends_history; /* it erases personal data, so neither it nor an earlier change is kept for undo */
} SbPlan;

SbPlan *sb_plan_new(const char *title);
void sb_plan_free(SbPlan *plan);
/* A plan with the title, premises, context and `ends_history` of `plan`, and no steps. */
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
