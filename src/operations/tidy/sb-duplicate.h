/* Telling that two entries are one person, and making one of them. */
#pragma once

#include "sb-entry.h"

/* Two people may share a name or a number, so it takes both; or one, where the other is missing. */
gboolean sb_duplicate_is_pair(const SbEntry *a, const SbEntry *b, gboolean same_name);
/* A copy of `kept`, with what only `other` has. */
SbEntry *sb_duplicate_unite(const SbEntry *kept, const SbEntry *other);
