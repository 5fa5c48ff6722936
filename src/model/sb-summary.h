/* Who a card is, and which lists it offers. */
#pragma once

#include "sb-catalog.h"

/* Both are empty if the card does not say. */
char *sb_card_provider(SbImage *image);
char *sb_card_imsi(SbImage *image);
gboolean sb_card_offers(SbDraft *draft, SbListId id);
/* "USIM", "UICC" or "SIM". */
const char *sb_card_kind(const SbImage *image);
