/* Giving messages the names of the contacts that they are from or to. */
#pragma once

#include "sb-book.h"
#include "sb-message.h"

/* Looks in up to `count` slots of the book from `first`. A message that has a name keeps it. */
void sb_message_names_look_up(GPtrArray *messages, SbBook *book, guint first, guint count);
/* Looks in all of the card's contacts that are not hidden. */
void sb_message_names_find(GPtrArray *messages, SbDraft *draft);
/* A list that names are looked for in, from 0 on; NULL if the card lacks it. */
SbBook *sb_message_names_open(SbDraft *draft, guint index);

/* The phonebooks of a USIM. Finding out whether it has another for 2G phones would cost too much. */
#define SB_MESSAGE_NAMES_LISTS 2
