/* Finding everything that refers to an extension file.
 *
 * A card may show one file under two names, one for the USIM and one for GSM phones, and nothing in
 * their headers says so. Two files are therefore taken for one when they hold the same bytes. */
#pragma once

#include "sb-book.h"

typedef struct {
    gboolean used[SB_RECORD_MAX + 1];
    gboolean complete; /* every file that can refer to a record was read */
} SbUsers;

typedef struct {
    SbFile *file;
    SbListId list; /* the first that uses it */
} SbExtPool;

/* Which records of `ext` are referred to from anywhere on the card, its GSM side included. */
void sb_chain_find_users(SbDraft *draft, SbFile *ext, SbUsers *users);

/* The SbExtPools of the lists that the card offers, and of a USIM's GSM side where those are files of their
 * own. */
GArray *sb_chain_pools(SbDraft *draft);
