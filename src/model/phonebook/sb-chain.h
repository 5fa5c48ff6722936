/* Chains of extension records: reading, storing, sharing, freeing and purging (TS 31.102 5.3.2). */
#pragma once

#include "sb-book.h"

typedef struct {
    GByteArray *records; /* every record that the chain names, a free one at a broken end included */
    GByteArray *pieces;
    const char *damage; /* untranslated, or NULL */
} SbChain;

typedef struct {
    gboolean used[SB_RECORD_MAX + 1];
    gboolean complete; /* every file that can refer to a record was read */
} SbUsers;

typedef struct {
    SbFile *file;
    SbListId list; /* the first that uses it */
} SbExtPool;

/* The SbExtPools of the lists that the card offers, and of a USIM's GSM side where those are files of their
 * own. */
GArray *sb_chain_pools(SbDraft *draft);
/* An extension file, if it is there and well formed. */
SbFile *sb_chain_file(SbDraft *draft, const char *path);
SbChain sb_chain_read(SbDraft *draft, const char *ext, guint8 first);
void sb_chain_clear(SbChain *chain);

/* The pieces that a number needs once the parts in `fields` are replaced by those of `parts`, an array in the
 * order of SbDialPart. Other pieces, of unknown types too, are kept. New digits go to `field`. */
GByteArray *sb_chain_rebuild(const SbRow *row, guint8 *field, SbFields fields, char *const *parts);

/* Which records of `ext` are referred to from anywhere on the card, its GSM side included. */
void sb_chain_find_users(SbDraft *draft, SbFile *ext, SbUsers *users);

/* Stores pieces in free records, sharing a tail that is there already and purging if it must.
 * `*first` is what the dialling record is to point to. */
gboolean sb_chain_store(SbBook *book, const char *ext, const GByteArray *pieces, guint8 *first,
                        GError **error);
/* Frees what nothing uses any more of the chain that began at `first`. */
void sb_chain_release(SbDraft *draft, const char *ext, guint8 first);
/* Writes a record as free, in this kind of card's spelling. */
void sb_chain_free_record(SbDraft *draft, SbFile *ext, guint record);
/* Frees every record that nothing uses, and returns how many; or -1 if some user could not be read. */
int sb_chain_purge(SbDraft *draft, SbFile *ext);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbChain, sb_chain_clear)
