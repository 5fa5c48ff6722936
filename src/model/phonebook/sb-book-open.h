/* Finding the files of a list on a card. */
#pragma once

#include "sb-gsm-list.h"
#include "sb-list-info.h"
#include "sb-set.h"

/* Fails if the card does not offer the list. */
SbBook *sb_book_open(SbDraft *draft, SbListId id, GError **error);
/* The same, but the list for 2G phones opens without a look at what it holds. For callers who know that it
 * is a file of its own. */
SbBook *sb_book_open_unseen(SbDraft *draft, SbListId id, GError **error);
/* The phonebook of this list whatever the service table says. It may have no sets. */
SbBook *sb_book_open_phonebook(SbDraft *draft, SbListId id);
/* Whether the card has a list for 2G phones with entries of its own. */
gboolean sb_book_has_gsm_list(SbDraft *draft, SbThoroughness thoroughness);
/* A file of dialling records that is none of our lists, treated like list `id`; NULL if it is absent. */
SbBook *sb_book_open_place(SbDraft *draft, SbListId id, const SbPlace *place);
