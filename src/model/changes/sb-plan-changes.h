/* What a plan means for the entries of the lists, for previews, reports and journals. */
#pragma once

#include "sb-book.h"

typedef struct {
    SbListId list;
    guint slot;
    SbEntry *before, *after; /* NULL for a free slot */
} SbChange;

/* FALSE if the plan cannot change an entry of the list, which then need not be opened. */
gboolean sb_plan_concerns(const SbPlan *plan, SbListId id);
/* The SbChanges, by list and slot. The plan may have been written in part, or not at all. */
GPtrArray *sb_plan_changes(SbImage *image, const SbPlan *plan, gboolean reveal);
/* The same, with hidden entries, for a card that others may have written to since. The details of what they
 * have put in a slot that the plan fills are not taken for those of the plan's entry. */
GPtrArray *sb_plan_own_changes(SbImage *image, const SbPlan *plan);
/* Unless `reveal`, leaves only the slots of the hidden entries in these SbChanges. */
void sb_plan_changes_withhold(GPtrArray *changes, gboolean reveal);
/* Whether the step's bytes may spell out a hidden entry among these SbChanges, which are revealed. */
gboolean sb_plan_step_shows_hidden(SbImage *image, const SbStep *step, const GPtrArray *changes);
/* Whether it adds entries, details or messages, and does nothing else. */
gboolean sb_plan_only_adds(SbImage *image, const SbPlan *plan);
/* The lists that keep a part of their entries in a file which the plan writes: an array of SbBooks. */
GPtrArray *sb_plan_books(SbDraft *draft, const SbPlan *plan);
/* The one of these SbBooks that uses the step's file; or NULL. */
SbBook *sb_plan_step_book(const SbStep *step, const GPtrArray *books);
