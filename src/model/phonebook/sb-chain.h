/* Chains of extension records, as they are read (TS 31.102 5.3.2). */
#pragma once

#include "sb-book.h"

typedef struct {
    GByteArray *records; /* every record that the chain names, a free one at a broken end included */
    GByteArray *pieces;
    const char *damage; /* untranslated, or NULL */
} SbChain;

/* An extension file, if it is there and well formed. */
SbFile *sb_chain_file(SbDraft *draft, const char *path);
SbChain sb_chain_read(SbDraft *draft, const char *ext, guint8 first);
void sb_chain_clear(SbChain *chain);

/* The pieces that a number needs once the parts in `fields` are replaced by those of `parts`, an array in the
 * order of SbDialPart. Other pieces, of unknown types too, are kept. New digits go to `field`. */
GByteArray *sb_chain_rebuild(const SbRow *row, guint8 *field, SbFields fields, char *const *parts);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbChain, sb_chain_clear)
