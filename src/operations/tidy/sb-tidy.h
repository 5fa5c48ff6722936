/* Planning to tidy a list. Hidden entries that are not revealed, and damaged ones, are left alone. */
#pragma once

#include "sb-book.h"

typedef enum {
    SB_TIDY_MERGE,
    SB_TIDY_INTERNATIONAL,
    SB_TIDY_PREFIX,
    SB_TIDY_SORT
} SbTidyKind;

typedef struct {
    SbTidyKind kind;
    /* The country, as "44" or "GB", and the trunk prefix, which may be NULL for the country's usual; or the
     * old and the new prefix. */
    const char *first, *second;
} SbTidy;

/* Entries that are left as they are, for want of room or because they are damaged, go to `report`. */
gboolean sb_tidy_plan(SbBook *book, const SbTidy *tidy, SbReport *report, GError **error);
/* What has been done, once it has. */
const char *sb_tidy_title(SbTidyKind kind);
