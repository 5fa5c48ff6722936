#include "sb-mirror.h"

#include "sb-book-delete.h"
#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-cell-write.h"
#include "sb-chain-store.h"
#include "sb-chain-users.h"
#include "sb-chain.h"
#include "sb-mailbox.h"
#include "sb-mirror-layout.h"
#include "sb-row-write.h"

#include <string.h>

typedef struct {
    SbBook *book, *source;
    /* Entries were taken down or share new records, so the plan cannot stop part of the way. */
    gboolean entangled;
} Mirror;

/* Which of the source's records are copied. */
typedef enum {
    FILLED_RECORDS,
    ALL_RECORDS
} Records;

/* The source's record if it differs from the card's, else NULL. */
static const guint8 *difference(const Mirror *mirror, SbFile *file, guint record)
{
    if (!file || record < 1 || record > file->header.count)
        return NULL;

    const guint8 *wanted =
        sb_draft_get(mirror->source->draft, sb_image_file(mirror->source->draft->image, file->path), record);

    if (memcmp(wanted, sb_draft_get(mirror->book->draft, file, record), file->header.size) == 0)
        return NULL;
    return wanted;
}

static void copy_record(const Mirror *mirror, SbFile *file, guint record)
{
    const guint8 *wanted = difference(mirror, file, record);

    if (wanted)
        sb_draft_put(mirror->book->draft, file, record, wanted);
}

/* Whether the chain that a number has on the card runs through a record that is to hold something else. */
static gboolean chain_is_doomed(const Mirror *mirror, const SbRow *row, const guint8 *field)
{
    g_auto(SbChain) chain = sb_chain_read(row->book->draft, row->set->ext, field[SB_DIAL_EXT]);

    for (guint i = 0; i < chain.records->len; i++) {
        const guint8 *wanted =
            difference(mirror, sb_chain_file(row->book->draft, row->set->ext), chain.records->data[i]);

        if (wanted && !sb_dial_ext_is_free(wanted))
            return TRUE;
    }
    return FALSE;
}

static SbEntry *read_revealed(const SbRow *row)
{
    SbBook seeing = *row->book;

    seeing.reveal = TRUE;
    seeing.bars_foreign = FALSE;
    return sb_row_read(&(SbRow){.book = &seeing, .set = row->set, .record = row->record}, /* brief */ FALSE);
}

static gboolean is_protected(const SbRow *row, const SbRow *source)
{
    if (sb_row_is_free(row) || !sb_row_is_withheld(row))
        return FALSE;

    g_autoptr(SbEntry) held = read_revealed(row);
    g_autoptr(SbEntry) wanted = read_revealed(source);

    return !wanted || sb_entry_differences(held, wanted);
}

/* Whether the row's entry makes way for another, which must not inherit its UID (TS 31.102 4.4.2.12.1). */
static gboolean changes_hands(const Mirror *mirror, const SbRow *row, const SbRow *source)
{
    const guint8 *wanted = row->set->uid ? difference(mirror, row->set->adn, row->record) : NULL;
    gsize at = row->set->name_size;

    if (!wanted || sb_row_is_free(row) || sb_row_is_free(source))
        return FALSE;

    const guint8 *held = sb_row_bytes(row);
    const guint8 *uid = sb_image_record(row->book->draft->image,
                                        sb_book_linked_file(row->book->draft, row->set->uid, 2), row->record);
    const guint8 *source_uid =
        sb_image_record(source->book->draft->image,
                        sb_book_linked_file(source->book->draft, source->set->uid, 2), row->record);

    if (uid && source_uid && memcmp(uid, source_uid, 2) != 0)
        return TRUE;
    return memcmp(held, wanted, at) != 0 && memcmp(held + at, wanted + at, SB_DIAL_CCP) != 0;
}

/* Takes from a row whatever would be wrong, for it or for its successor, while other records change. */
static void take_down(Mirror *mirror, const SbRow *row, const SbRow *source)
{
    gboolean replaced = difference(mirror, row->set->adn, row->record) != NULL, goes = sb_row_is_free(source);
    gboolean makes_way = changes_hands(mirror, row, source);
    guint length = sb_draft_length(row->book->draft);

    for (guint i = 0; i < row->set->columns->len; i++) {
        const SbColumn *column = sb_set_column(row->set, i);
        SbCell held = sb_cell_read(row, column), wanted = sb_cell_read(source, column);
        gboolean differs =
            held.record != wanted.record || (replaced && memcmp(held.data, wanted.data, held.size) != 0);

        if (!held.filled)
            continue;
        if (makes_way || differs ||
            (column->tag == SB_TAG_ANR && chain_is_doomed(mirror, row, held.data + SB_ANR_NUMBER)))
            sb_cell_detach(row, column);
    }
    if (goes && replaced)
        sb_mailbox_unlink(row);
    if (goes)
        copy_record(mirror, row->set->adn, row->record);
    else if (chain_is_doomed(mirror, row, sb_row_bytes(row) + row->set->name_size))
        sb_row_blank_number(row);
    mirror->entangled |= !goes && sb_draft_length(row->book->draft) > length;
}

static void mark_chain(const SbRow *source, const guint8 *field, gboolean *needed)
{
    g_auto(SbChain) chain = sb_chain_read(source->book->draft, source->set->ext, field[SB_DIAL_EXT]);

    for (guint i = 0; i < chain.records->len; i++)
        needed[chain.records->data[i]] = TRUE;
}

/* Writes the extension records that a set of the source uses. FALSE if another list has one of them. */
static gboolean copy_chains(Mirror *mirror, SbSet *set)
{
    SbFile *ext = sb_chain_file(mirror->book->draft, set->ext);
    gboolean needed[SB_RECORD_MAX + 1] = {0}, searched = FALSE;
    SbUsers users;

    for (SbRow row = {.book = mirror->source, .set = set, .record = 1};
         ext && row.record <= set->adn->header.count; row.record++) {
        mark_chain(&row, sb_row_bytes(&row) + set->name_size, needed);
        for (guint i = 0; i < set->columns->len; i++) {
            SbCell cell = sb_cell_read(&row, sb_set_column(set, i));

            if (cell.filled && sb_set_column(set, i)->tag == SB_TAG_ANR)
                mark_chain(&row, cell.data + SB_ANR_NUMBER, needed);
        }
    }
    for (guint record = 1; ext && record <= ext->header.count; record++) {
        if (!needed[record] || !difference(mirror, ext, record))
            continue;
        if (!searched)
            sb_chain_find_users(mirror->book->draft, ext, &users);
        searched = TRUE;
        mirror->entangled = TRUE;
        if (users.used[record] ||
            (!users.complete && !sb_dial_ext_is_free(sb_draft_get(mirror->book->draft, ext, record))))
            return FALSE;
        copy_record(mirror, ext, record);
    }
    return TRUE;
}

static void copy_file(const Mirror *mirror, const char *path, Records which)
{
    SbFile *file = sb_book_linked_file(mirror->book->draft, path, 1);

    sb_image_survey(mirror->book->draft->image, file, SB_UNUSED, SB_UNUSED);
    for (guint record = 1; file && record <= file->header.count; record++) {
        const guint8 *wanted = difference(mirror, file, record);

        if (wanted && (which == ALL_RECORDS || !sb_bytes_all(wanted, file->header.size, SB_UNUSED)))
            copy_record(mirror, file, record);
    }
}

static void put_up(const Mirror *mirror, const SbRow *row, const SbRow *source)
{
    SbDraft *draft = row->book->draft;
    SbFile *pbc;
    const guint8 *control = sb_row_linked(row, row->set->pbc, 2, &pbc);

    /* An entry that is written into a free slot gets a new UID, and so does the old one on undo. */
    if (changes_hands(mirror, row, source))
        sb_draft_fill(draft, row->set->adn, row->record, SB_UNUSED);
    copy_record(mirror, row->set->adn, row->record);
    if (control) {
        guint8 bytes[SB_RECORD_MAX];

        /* The first byte is the card's own flag. */
        memcpy(bytes, sb_row_linked(source, row->set->pbc, 2, NULL), pbc->header.size);
        bytes[0] = control[0];
        if (bytes[1] == sb_book_hiding_mark(source->book))
            bytes[1] = sb_book_hiding_mark(row->book);
        sb_draft_put(draft, pbc, row->record, bytes);
    }
    for (guint i = 0; i < row->set->columns->len; i++) {
        const SbColumn *column = sb_set_column(row->set, i);
        SbCell wanted = sb_cell_read(source, column);
        SbFile *file = sb_column_file(draft, column);

        /* A pointer must never lead to what someone else left there. */
        if (column->link == SB_LINK_INDEXED && !sb_cell_read(row, column).filled &&
            difference(mirror, file, wanted.record))
            sb_draft_fill(draft, file, wanted.record, SB_UNUSED);
    }
    copy_record(mirror, sb_book_linked_file(draft, row->set->iap, 1), row->record);
    for (guint i = 0; i < row->set->columns->len; i++)
        copy_record(mirror, sb_column_file(draft, sb_set_column(row->set, i)),
                    sb_cell_read(source, sb_set_column(row->set, i)).record);
    if (!mirror->entangled)
        sb_draft_end_group(draft);
}

static void sweep(const Mirror *mirror, const SbSet *set)
{
    SbDraft *draft = mirror->book->draft;
    SbFile *ext = sb_chain_file(draft, set->ext);
    gboolean searched = FALSE;
    SbUsers users;

    for (guint i = 0; i < set->columns->len; i++)
        copy_file(mirror, sb_set_column(set, i)->path, ALL_RECORDS);
    copy_file(mirror, set->aas, ALL_RECORDS);
    copy_file(mirror, set->gas, ALL_RECORDS);
    copy_file(mirror, set->ccp, ALL_RECORDS);
    for (guint record = 1; ext && record <= ext->header.count; record++) {
        const guint8 *wanted = difference(mirror, ext, record);

        if (wanted && !searched)
            sb_chain_find_users(draft, ext, &users);
        searched |= wanted != NULL;
        if (!wanted || !users.complete || users.used[record])
            continue;
        if (sb_dial_ext_is_free(wanted))
            copy_record(mirror, ext, record);
        else if (!sb_dial_ext_is_free(sb_draft_get(draft, ext, record)))
            sb_chain_free_record(draft, ext, record);
    }
}

static gboolean mirror_cyclic(Mirror *mirror)
{
    SbSet *set = sb_book_set(mirror->book, 0);
    g_autofree guint8 *wanted = sb_draft_get_all(mirror->source->draft, sb_book_set(mirror->source, 0)->adn);
    gboolean doomed = FALSE;
    guint count;

    for (SbRow row = {.book = mirror->book, .set = set, .record = 1}; row.record <= set->adn->header.count;
         row.record++)
        doomed |= chain_is_doomed(mirror, &row, sb_row_bytes(&row) + set->name_size);
    if (doomed && !sb_book_clear(mirror->book, &count, NULL))
        return FALSE;
    if (!copy_chains(mirror, sb_book_set(mirror->source, 0)))
        return FALSE;
    sb_draft_put_all(mirror->book->draft, set->adn, wanted);
    return TRUE;
}

/* A backup without an index tells no kinds, so voicemail, if it has no number, gets the first without one. */
static void give_voicemail_a_number(SbBook *book)
{
    for (guint slot = 1; slot <= book->capacity && sb_mailbox_vacant(book) & 1U << SB_MAILBOX_VOICEMAIL;
         slot++) {
        SbRow row = sb_book_row(book, slot);

        if (!sb_row_is_free(&row) && sb_mailbox_kinds_of(&row) == 0)
            sb_mailbox_assign(&row, 1U << SB_MAILBOX_VOICEMAIL, NULL);
    }
}

static gboolean copy_mailbox_index(const Mirror *mirror, gboolean list_changes)
{
    SbFile *index = sb_mailbox_index(mirror->book), *wanted = sb_mailbox_index(mirror->source);

    if (!wanted && list_changes)
        give_voicemail_a_number(mirror->book);
    if (!wanted || (index && !sb_draft_can_keep_up(mirror->book->draft, index, 1)))
        return TRUE;
    if (!index || !sb_file_same_shape(index, wanted))
        return FALSE;
    copy_file(mirror, index->path, ALL_RECORDS);
    return TRUE;
}

static gboolean mirror_linear(Mirror *mirror)
{
    SbBook *book = mirror->book;
    guint length = sb_draft_length(book->draft);

    for (guint slot = 1; slot <= book->capacity; slot++) {
        SbRow row = sb_book_row(book, slot), source = sb_book_row(mirror->source, slot);

        if (row.record == 1)
            sb_set_survey(book, row.set);
        if (is_protected(&row, &source))
            return FALSE;
        take_down(mirror, &row, &source);
    }
    for (guint i = 0; i < book->sets->len; i++) {
        const SbSet *set = sb_book_set(book, i);

        if (!copy_chains(mirror, sb_book_set(mirror->source, i)))
            return FALSE;
        copy_file(mirror, set->aas, FILLED_RECORDS);
        copy_file(mirror, set->gas, FILLED_RECORDS);
        copy_file(mirror, set->ccp, FILLED_RECORDS);
    }
    for (guint slot = 1; slot <= book->capacity; slot++) {
        SbRow row = sb_book_row(book, slot), source = sb_book_row(mirror->source, slot);

        put_up(mirror, &row, &source);
    }
    if (!copy_mailbox_index(mirror, sb_draft_length(book->draft) > length))
        return FALSE;
    return sb_mirror_layout_has_capabilities(book, mirror->source);
}

static gboolean mirror_list(Mirror *mirror)
{
    SbBook *book = mirror->book;

    if (!sb_mirror_layout_is_same(book, mirror->source))
        return FALSE;

    gboolean cyclic = sb_book_set(book, 0)->adn->header.structure == SB_CYCLIC;
    gboolean done = cyclic ? mirror_cyclic(mirror) : mirror_linear(mirror);

    if (!done)
        return FALSE;
    for (guint i = 0; i < book->sets->len; i++)
        sweep(mirror, sb_book_set(book, i));
    return TRUE;
}

gboolean sb_mirror_plan(SbBook *book, SbBook *source)
{
    Mirror mirror = {.book = book, .source = source};
    guint length = sb_draft_length(book->draft), misses = book->draft->misses;
    guint source_misses = source->draft->misses;
    gboolean done = mirror_list(&mirror);

    if (sb_draft_forgive(source->draft, source_misses))
        done = FALSE;
    if (sb_draft_forgive(book->draft, misses) || !done) {
        sb_draft_rewind(book->draft, length);
        return FALSE;
    }
    sb_draft_end_group(book->draft);
    return TRUE;
}
