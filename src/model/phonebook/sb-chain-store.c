#include "sb-chain-store.h"

#include "sb-chain-users.h"
#include "sb-chain.h"

#include <glib/gi18n.h>
#include <string.h>

/* NULL if the record cannot be read, which is no reason to give up on the others. */
static const guint8 *try_record(SbDraft *draft, SbFile *ext, guint record)
{
    guint misses = draft->misses;
    const guint8 *bytes = sb_draft_get(draft, ext, record);

    return sb_draft_forgive(draft, misses) ? NULL : bytes;
}

static gboolean is_blank(const guint8 *bytes)
{
    if (sb_bytes_all(bytes, SB_EXT_SIZE, 0))
        return TRUE;
    return sb_dial_ext_is_free(bytes) && sb_bytes_all(bytes + 1, SB_EXT_SIZE - 1, SB_UNUSED);
}

static int purge(SbDraft *draft, SbFile *ext, const SbUsers *users)
{
    int count = 0;

    if (!users->complete)
        return -1;
    for (guint record = 1; record <= ext->header.count; record++) {
        if (users->used[record] || sb_file_is_worn(ext, record))
            continue;

        const guint8 *bytes = try_record(draft, ext, record);

        if (bytes && !is_blank(bytes)) {
            sb_draft_fill(draft, ext, record, SB_UNUSED);
            count++;
        }
    }
    return count;
}

/* A record in use that holds this piece and goes on to `next`, or 0. */
static guint8 find_shared(SbDraft *draft, SbFile *ext, const SbUsers *users, const guint8 *piece, guint8 next)
{
    for (guint record = 1; record <= ext->header.count; record++) {
        const guint8 *bytes = users->used[record] ? try_record(draft, ext, record) : NULL;

        if (bytes && memcmp(bytes, piece, SB_EXT_PIECE) == 0 && bytes[SB_EXT_PIECE] == next)
            return record;
    }
    return 0;
}

/* A free record that a damaged entry points to is passed over: its digits would join that entry's number. */
static gboolean find_free(SbDraft *draft, SbFile *ext, const SbUsers *users, guint count, guint8 *found)
{
    guint have = 0;

    for (guint record = 1; record <= ext->header.count && record < SB_UNUSED && have < count; record++) {
        const guint8 *bytes = users->used[record] ? NULL : try_record(draft, ext, record);

        if (bytes && sb_dial_ext_is_free(bytes) && !sb_file_is_worn(ext, record))
            found[have++] = record;
    }
    return have == count;
}

static gboolean make_room(SbDraft *draft, SbFile *ext, const SbUsers *users, guint count, guint8 *found)
{
    if (find_free(draft, ext, users, count, found))
        return TRUE;
    if (purge(draft, ext, users) <= 0)
        return FALSE;
    return find_free(draft, ext, users, count, found);
}

gboolean sb_chain_store(SbBook *book, const char *ext, const GByteArray *pieces, guint8 *first,
                        GError **error)
{
    SbDraft *draft = book->draft;
    gsize count = pieces->len / SB_EXT_PIECE;
    guint8 records[SB_RECORD_MAX], next = SB_UNUSED;
    SbUsers users;

    *first = SB_UNUSED;
    if (count == 0)
        return TRUE;

    SbFile *file = sb_chain_file(draft, ext);

    if (!file || !sb_catalog_has_service(draft->image, book->ext_service))
        return SB_MODEL_FAIL(
            error, NO_ROOM,
            _("This list has no extension records, so it holds numbers of up to 20 digits and nothing more."));
    sb_chain_find_users(draft, file, &users);
    for (; count > 0; count--) {
        const guint8 *last = pieces->data + (count - 1) * SB_EXT_PIECE;
        guint8 shared = find_shared(draft, file, &users, last, next);

        if (!shared)
            break;
        next = shared;
    }
    if (!make_room(draft, file, &users, count, records))
        return SB_MODEL_FAIL(
            error, NO_ROOM,
            _("The card’s room for long numbers is used up: too few extension records are free. Shorten or delete a number of more than 20 digits."));
    /* From the end, so that no record ever points to one that is not yet written. */
    while (count-- > 0) {
        guint8 bytes[SB_EXT_SIZE];

        memcpy(bytes, pieces->data + count * SB_EXT_PIECE, SB_EXT_PIECE);
        bytes[SB_EXT_PIECE] = next;
        next = records[count];
        sb_draft_put(draft, file, next, bytes);
    }
    *first = next;
    return TRUE;
}

void sb_chain_free_record(SbDraft *draft, SbFile *ext, guint record)
{
    guint8 bytes[SB_EXT_SIZE];

    /* TS 31.121 8.1.3.1.5 asks for 00FF…FF on a USIM; a SIM knows only FF (TS 51.011 11.5.1). */
    memset(bytes, SB_UNUSED, sizeof bytes);
    if (sb_catalog_has_usim(draft->image))
        bytes[0] = 0;
    sb_draft_put(draft, ext, record, bytes);
}

void sb_chain_release(SbDraft *draft, const char *ext, guint8 first)
{
    guint misses = draft->misses;
    g_auto(SbChain) chain = sb_chain_read(draft, ext, first);
    SbUsers users;

    sb_draft_forgive(draft, misses);
    if (chain.pieces->len == 0)
        return;

    SbFile *file = sb_chain_file(draft, ext);

    sb_chain_find_users(draft, file, &users);
    if (!users.complete)
        return;
    for (guint i = 0; i < chain.pieces->len / SB_EXT_PIECE; i++) {
        guint8 record = chain.records->data[i];

        if (!users.used[record] && !sb_file_is_worn(file, record))
            sb_chain_free_record(draft, file, record);
    }
}

int sb_chain_purge(SbDraft *draft, SbFile *ext)
{
    SbUsers users;

    sb_chain_find_users(draft, ext, &users);
    return purge(draft, ext, &users);
}
