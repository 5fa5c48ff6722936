/* What an entry of a list can hold, and how much of the list's room is taken. */
#pragma once

#include "sb-book.h"

/* The most that any of a book's sets offers. A size of 0 means that there is no such field. */
typedef struct {
    SbFields fields;
    gsize name_size, second_name_size, email_size, label_size, group_size;
    guint extra_numbers, emails, groups; /* for one entry */
    guint mailbox_kinds;                 /* a bit for each SbMailboxKind */
} SbShape;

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

/* For the entry in `slot`, or with 0 for a new one. */
SbShape sb_book_shape(SbBook *book, guint slot);
/* Fills in SB_N_POOLS pools. */
void sb_book_usage(SbBook *book, SbPool *pools);
/* For JSON. */
const char *sb_pool_name(SbPoolId id);
const char *sb_pool_title(SbPoolId id);
/* "59 of 500 used". */
char *sb_pool_describe(SbPool pool);
