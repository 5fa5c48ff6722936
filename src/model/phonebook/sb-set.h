/* The files that hold a run of slots: one EF_ADN and those that are linked to it. */
#pragma once

#include "sb-column.h"

typedef struct SbBook SbBook;

typedef struct {
    SbFile *adn;
    guint8 sfi; /* what type 2 records call the set by */
    guint first_slot;
    gsize name_size;
    const char *iap, *pbc, *uid, *ext, *aas, *gas, *ccp;
    const char *mbi;  /* of the mailbox list */
    GArray *columns;  /* SbColumn */
    guint used_up_to; /* no record up to this one is free */
} SbSet;

/* Searches all of a set's type 1 files for blank records, ahead of work on many entries. */
void sb_set_survey(SbBook *book, const SbSet *set);
/* The column of type 2 whose file has this interned path; or NULL. */
const SbColumn *sb_set_find_indexed(const SbSet *set, const char *path);

static inline const SbColumn *sb_set_column(const SbSet *set, guint index)
{
    return &g_array_index(set->columns, SbColumn, index);
}
