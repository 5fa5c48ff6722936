/* What an entry of a list can hold, and how much of the list's room is taken. */
#pragma once

#include "sb-book.h"
#include "sb-pool.h"

/* The most that any of a book's sets offers. A size of 0 means that there is no such field. */
typedef struct {
    SbFields fields;
    gsize name_size, second_name_size, email_size, label_size, group_size;
    guint extra_numbers, emails, groups; /* for one entry */
    guint mailbox_kinds;                 /* a bit for each SbMailboxKind */
} SbShape;

/* For the entry in `slot`, or with 0 for a new one. */
SbShape sb_book_shape(SbBook *book, guint slot);
/* Fills in SB_N_POOLS pools. */
void sb_book_usage(SbBook *book, SbPool *pools);
