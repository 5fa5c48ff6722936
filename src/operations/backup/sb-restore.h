/* Planning to put a backup onto a card. */
#pragma once

#include "sb-book.h"

typedef struct {
    SbImage *backup;
    const char *only; /* the name of one list or setting; NULL for all, but another card's settings */
    gboolean merge;   /* only adds what the card lacks, and leaves its switches and settings alone */
    gboolean reveal;  /* hidden entries on the card may be changed, and those of the backup named */
} SbRestore;

/* Whether `name` can stand in SbRestore.only. */
gboolean sb_restore_check_only(const char *name, GError **error);
/* An entry or a number that finds no room has an item that blocks. */
gboolean sb_restore_plan(SbDraft *draft, const SbRestore *restore, SbReport *report, GError **error);
