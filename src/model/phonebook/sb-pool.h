/* The kinds of record that a list can run out of. */
#pragma once

#include <glib.h>

typedef enum {
    SB_POOL_SLOTS,
    SB_POOL_EXTENSIONS,
    SB_POOL_EXTRA_NUMBERS,
    SB_POOL_EMAILS,
    SB_POOL_SECOND_NAMES,
    SB_POOL_LABELS,
    SB_POOL_GROUPS,
    SB_N_POOLS
} SbPoolId;

typedef struct {
    guint used, total;
} SbPool;

/* For JSON. */
const char *sb_pool_name(SbPoolId id);
const char *sb_pool_title(SbPoolId id);
/* "59 of 500 used". */
char *sb_pool_describe(SbPool pool);
/* The pool of the files with this SbPbrTag; SB_N_POOLS if there is none. */
SbPoolId sb_pool_for_tag(guint8 tag);
