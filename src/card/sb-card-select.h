/* Moving about a card's file tree in few commands. */
#pragma once

#include "sb-card.h"

/* The first command after this starts a transaction, and nothing is assumed about what is selected. */
void sb_card_release(SbCard *card);

/* Starts that transaction without a command. */
gboolean sb_card_hold(SbCard *card, GError **error);
/* Sends a command in the card's class. Fails only if the link does. */
gboolean sb_card_exchange(SbCard *card, SbCommand command, SbAnswer *answer, GError **error);
/* `header` may be NULL. A file of a kind that we cannot use is SB_CARD_ERROR_NOT_FOUND. */
gboolean sb_card_select(SbCard *card, const char *path, SbHeader *header, GError **error);
/* Selects the USIM, or else the MF. */
gboolean sb_card_select_home(SbCard *card, GError **error);
/* The same, and brings `card->pins` up to date. */
gboolean sb_card_read_pins(SbCard *card, GError **error);
