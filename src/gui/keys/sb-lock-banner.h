/* For a dialog that waits for its card: a way to give the PIN after all, or to try a modem again, since the
 * window's buttons are out of reach. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_LOCK_BANNER (sb_lock_banner_get_type())
G_DECLARE_FINAL_TYPE(SbLockBanner, sb_lock_banner, SB, LOCK_BANNER, AdwBin)

/* Once. */
void sb_lock_banner_follow(SbLockBanner *self, SbConnection *connection);
