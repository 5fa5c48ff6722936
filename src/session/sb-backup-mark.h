/* Remembers the cards that need no offer of a backup: one was made, or offered, on this computer. A mark is
 * an empty file in the state folder. */
#pragma once

#include <glib.h>

/* A card without an ICCID cannot be known again, so it counts as marked. */
gboolean sb_backup_mark_is_set(const char *iccid);
/* FALSE if it cannot be stored. */
gboolean sb_backup_mark_set(const char *iccid);
