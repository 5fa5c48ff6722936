#include "sb-chain.h"

#include <glib/gi18n.h>
#include <string.h>

SbFile *sb_chain_file(SbDraft *draft, const char *path)
{
    SbFile *file = sb_book_linked_file(draft, path, SB_EXT_SIZE);

    return file && file->header.size == SB_EXT_SIZE ? file : NULL;
}

SbChain sb_chain_read(SbDraft *draft, const char *ext, guint8 first)
{
    SbChain chain = {.records = g_byte_array_sized_new(4), .pieces = g_byte_array_new()};
    SbFile *file = sb_dial_pointer_is_set(first) ? sb_chain_file(draft, ext) : NULL;

    for (guint8 record = first; sb_dial_pointer_is_set(record) && !chain.damage;) {
        if (!file || record > file->header.count) {
            chain.damage = N_("The rest of a number is said to be in a place that does not exist.");
        } else if (memchr(chain.records->data, record, chain.records->len)) {
            chain.damage = N_("The rest of a number runs in a loop.");
        } else {
            const guint8 *bytes = sb_draft_get(draft, file, record);

            sb_bytes_append(chain.records, record);
            if (sb_dial_ext_is_free(bytes))
                chain.damage = N_("The rest of a number has been erased.");
            else
                g_byte_array_append(chain.pieces, bytes, SB_EXT_PIECE);
            record = bytes[SB_EXT_PIECE];
        }
    }
    return chain;
}

void sb_chain_clear(SbChain *chain)
{
    g_clear_pointer(&chain->records, g_byte_array_unref);
    g_clear_pointer(&chain->pieces, g_byte_array_unref);
}

/* Takes the pieces of one type out of `from`. They are dropped if `to` is NULL. */
static void move_pieces(GByteArray *from, guint8 type, GByteArray *to)
{
    guint at = 0;

    while (at < from->len) {
        if (from->data[at] != type) {
            at += SB_EXT_PIECE;
            continue;
        }
        if (to)
            g_byte_array_append(to, from->data + at, SB_EXT_PIECE);
        g_byte_array_remove_range(from, at, SB_EXT_PIECE);
    }
}

GByteArray *sb_chain_rebuild(const SbRow *row, guint8 *field, SbFields fields, char *const *parts)
{
    g_auto(SbChain) old = sb_chain_read(row->book->draft, row->set->ext, field[SB_DIAL_EXT]);
    GByteArray *pieces = g_byte_array_new();

    for (guint part = 0; part < SB_N_DIAL_PARTS; part++) {
        gboolean replaced = fields & 1U << part;

        if (replaced)
            sb_dial_encode(part, parts[part], field, pieces);
        move_pieces(old.pieces, sb_dial_part_type(part), replaced ? NULL : pieces);
    }
    if (old.pieces->len > 0)
        g_byte_array_append(pieces, old.pieces->data, old.pieces->len);
    return pieces;
}
