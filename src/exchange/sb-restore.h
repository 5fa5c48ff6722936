/* Planning to put a backup onto a card. */
#pragma once

#include "sb-book.h"

typedef struct {
    SbImage *backup;
    const char *only; /* the name of one list or setting; NULL for all, but another card's settings */
    gboolean reveal;  /* hidden entries on the card may be changed */
    GPtrArray
        *notes; /* gets sentences on what changes besides entries, what is skipped and what will not fit */
} SbRestore;

/* Whether `name` can stand in SbRestore.only. */
gboolean sb_restore_check_only(const char *name, GError **error);
gboolean sb_restore_plan(SbDraft *draft, const SbRestore *restore, GError **error);
