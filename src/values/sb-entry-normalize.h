/* Checking the values of an entry before they are stored. */
#pragma once

#include "sb-entry.h"

/* Checks these fields and puts them in the form in which they would be read back. */
gboolean sb_entry_normalize(SbEntry *entry, SbFields fields, GError **error);
