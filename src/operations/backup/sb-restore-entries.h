/* Restoring a list entry by entry, where its bytes cannot simply be copied. */
#pragma once

#include "sb-restore.h"

/* Keeps the entries that both have and adds those of `source`. Unless merging, it deletes the book's others,
 * except where the source has a hole or the card a flaw. */
gboolean sb_restore_entries(SbBook *book, SbBook *source, const SbRestore *restore, SbReport *report,
                            GError **error);
