/* Who a card is, and which lists it offers. */
#pragma once

#include "sb-catalog.h"

/* Both are empty if the card does not say. */
char *sb_summary_provider(SbImage *image);
char *sb_summary_imsi(SbImage *image);
/* The region of its home network, or else the user's; or NULL. See sb-country.h. */
const char *sb_summary_region(SbImage *image);
gboolean sb_summary_offers(SbDraft *draft, SbListId id);
/* "USIM", "UICC" or "SIM". */
const char *sb_summary_kind(const SbImage *image);
/* The translated title of the list or setting that the standards keep in this file; or NULL. */
const char *sb_summary_title_of_file(const char *path);
