/* What the device that holds a card cannot do, whatever the card would allow. */
#pragma once

#include "sb-card.h"

/* Why this access is out of reach, as a sentence; or NULL. `rule` is the file's own for it. */
const char *sb_reach_obstacle(const SbCard *card, const SbFile *file, SbAccess access, const SbRule *rule);
/* Fails where the device shows only a part of the card, on which no backup, recovery or write may rest. */
gboolean sb_reach_check_whole(const SbCard *card, GError **error);
/* For a file that no code opens for writing. */
const char *sb_reach_describe_forbidden(const SbCard *card);
/* What to know about such a device, and after writing through any modem. */
const char *sb_reach_describe_contacts_only(void);
const char *sb_reach_describe_modem_write(void);
