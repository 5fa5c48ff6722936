/* The one quiet offer of a backup for a card that has had none on this computer. It stands until it is taken
 * or dismissed, or the window closes. */
#pragma once

#include "sb-banner.h"
#include "sb-connection.h"

/* Shows the offer in `banner` if it is due for the current card. */
void sb_backup_offer_make(SbBanner *banner, SbConnection *connection);
/* After a backup of the current card. */
void sb_backup_offer_withdraw(SbConnection *connection);
