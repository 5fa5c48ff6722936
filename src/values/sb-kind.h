/* What an item of a report counts as. */
#pragma once

#include <glib.h>

typedef enum {
    SB_KIND_ADDED,
    SB_KIND_CHANGED,
    SB_KIND_MOVED,
    SB_KIND_DELETED,
    SB_KIND_LEFT_OUT,
    SB_KIND_DETAIL_LOST,
    SB_KIND_SHORTENED,
    SB_KIND_SPILLED,
    SB_KIND_MERGED,
    SB_KIND_DUPLICATE,
    SB_KIND_SKIPPED,
    SB_KIND_SETTING,
    SB_KIND_UNREADABLE,
    SB_KIND_WORN,
    SB_KIND_DAMAGED,
    SB_KIND_KEPT,
    SB_KIND_GUESSED,
    SB_KIND_NOTICE,
    SB_N_KINDS
} SbKind;

/* For JSON, such as "detail-lost". */
const char *sb_kind_name(SbKind kind);
