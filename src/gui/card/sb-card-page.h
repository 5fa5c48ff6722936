/* The card's identity, and how full it is. */
#pragma once

#include "sb-page.h"

#define SB_TYPE_CARD_PAGE (sb_card_page_get_type())
G_DECLARE_FINAL_TYPE(SbCardPage, sb_card_page, SB, CARD_PAGE, SbPage)
