/* Whether the card can read and write all of a slot. */
#pragma once

#include "sb-book.h"

/* Whether one of the row's own records cannot be read or written. It is then the draft's last miss. */
gboolean sb_row_has_flaw(const SbRow *row);
