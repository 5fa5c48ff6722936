/* The PIN and PIN2: their tries, changing and unblocking them, and whether the PIN is asked for. */
#pragma once

#include "sb-page.h"

#define SB_TYPE_PINS_PAGE (sb_pins_page_get_type())
G_DECLARE_FINAL_TYPE(SbPinsPage, sb_pins_page, SB, PINS_PAGE, SbPage)
