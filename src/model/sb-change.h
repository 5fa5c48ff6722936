/* What a plan means for the entries of the lists, for previews and for journals. */
#pragma once

#include "sb-book.h"

typedef struct {
    SbListId list;
    guint slot;
    SbEntry *before, *after; /* NULL for a free slot */
} SbChange;

/* The SbChanges, by list and slot. The plan may have been written in part, or not at all. */
GPtrArray *sb_plan_changes(SbImage *image, const SbPlan *plan, gboolean reveal);
/* Every field that is set, on one line. */
char *sb_entry_summary(const SbEntry *entry);
