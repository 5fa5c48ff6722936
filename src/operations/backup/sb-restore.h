/* Planning to put a backup onto a card. */
#pragma once

#include "sb-book.h"

typedef enum {
    SB_RESTORE_OWN_SETTINGS, /* only if the backup is of this card */
    SB_RESTORE_ANY_SETTINGS,
    SB_RESTORE_NO_SETTINGS,
} SbRestoreSettings;

typedef struct {
    SbImage *backup;
    const char *only; /* names of lists and settings, with commas between them, each of which must be
                         restored; or NULL for all that can be, but another card's settings */
    gboolean merge;   /* only adds what the card lacks, and leaves its switches and settings alone */
    gboolean reveal;  /* hidden entries on the card may be changed, and those of the backup named */
    /* Where `only` is NULL. */
    guint unwanted_lists; /* bits of SbListId, SB_LIST_MESSAGES among them */
    SbRestoreSettings settings;
} SbRestore;

/* Whether this can stand in SbRestore.only. */
gboolean sb_restore_check_only(const char *only, GError **error);
/* Whether `name` is among the names in `only`. */
gboolean sb_restore_only_names(const char *only, const char *name);
/* An entry or a number that finds no room has an item that blocks. */
gboolean sb_restore_plan(SbDraft *draft, const SbRestore *restore, SbReport *report, GError **error);
