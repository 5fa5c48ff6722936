/* Storing, sharing, freeing and purging extension records (TS 31.102 5.3.2). */
#pragma once

#include "sb-book.h"

/* Stores pieces in free records, sharing a tail that is there already and purging if it must.
 * `*first` is what the dialling record is to point to. */
gboolean sb_chain_store(SbBook *book, const char *ext, const GByteArray *pieces, guint8 *first,
                        GError **error);
/* Writes a record as free, in this kind of card's spelling. */
void sb_chain_free_record(SbDraft *draft, SbFile *ext, guint record);
/* Frees what nothing uses any more of the chain that began at `first`. */
void sb_chain_release(SbDraft *draft, const char *ext, guint8 first);
/* Frees every record that nothing uses, and returns how many; or -1 if some user could not be read. */
int sb_chain_purge(SbDraft *draft, SbFile *ext);
