#include "sb-cell.h"

#include "sb-capability.h"
#include "sb-chain.h"
#include "sb-label.h"

#include <glib/gi18n.h>
#include <string.h>

/* A type 2 record ends with its entry's SFI and record number. */
#define BACK_POINTER 2

SbFields sb_column_field(const SbColumn *column)
{
    switch (column->tag) {
    case SB_TAG_ANR:
        return SB_FIELD_EXTRA_NUMBERS;
    case SB_TAG_EMAIL:
        return SB_FIELD_EMAILS;
    case SB_TAG_SNE:
        return SB_FIELD_SECOND_NAME;
    case SB_TAG_GRP:
        return SB_FIELD_GROUPS;
    default:
        return 0;
    }
}

SbFile *sb_column_file(SbDraft *draft, const SbColumn *column)
{
    return sb_book_linked_file(draft, column->path,
                               (column->tag == SB_TAG_ANR ? SB_ANR_SIZE : 1) +
                                   (column->link == SB_LINK_INDEXED ? BACK_POINTER : 0));
}

gsize sb_column_size(const SbColumn *column, const SbFile *file)
{
    if (column->tag == SB_TAG_ANR)
        return SB_ANR_SIZE;
    return file->header.size - (column->link == SB_LINK_INDEXED ? BACK_POINTER : 0);
}

guint8 sb_column_blank(const SbColumn *column)
{
    return column->tag == SB_TAG_GRP && column->link == SB_LINK_DIRECT ? 0 : SB_UNUSED;
}

gboolean sb_column_is_filled(const SbColumn *column, const guint8 *data, gsize size)
{
    if (column->tag == SB_TAG_ANR && data[0] == SB_UNUSED)
        return FALSE;
    return !sb_bytes_all(data, size, SB_UNUSED) && !sb_bytes_all(data, size, 0);
}

void sb_set_survey(SbBook *book, const SbSet *set)
{
    SbDraft *draft = book->draft;

    sb_image_survey(draft->image, set->adn, SB_UNUSED, SB_UNUSED);
    sb_image_survey(draft->image, sb_book_linked_file(draft, set->iap, 1), SB_UNUSED, SB_UNUSED);
    sb_image_survey(draft->image, sb_book_linked_file(draft, set->pbc, 1), 0, 0);
    for (guint i = 0; i < set->columns->len; i++) {
        const SbColumn *column = sb_set_column(set, i);

        if (column->link == SB_LINK_DIRECT)
            sb_image_survey(draft->image, sb_column_file(draft, column), sb_column_blank(column),
                            sb_column_blank(column));
    }
}

static const SbColumn *find_column(const SbSet *set, const char *path)
{
    for (guint i = 0; i < set->columns->len; i++)
        if (sb_set_column(set, i)->path == path && sb_set_column(set, i)->link == SB_LINK_INDEXED)
            return sb_set_column(set, i);
    return NULL;
}

/* Phones do not all fill in the SFI, so it counts only where it names another set that shares the file. */
static gboolean points_back(const SbRow *row, const SbColumn *column, const guint8 *back)
{
    for (guint i = 0; back[0] != row->set->sfi && sb_dial_pointer_is_set(back[0]) && i < row->book->sets->len;
         i++)
        if (sb_book_set(row->book, i)->sfi == back[0] && find_column(sb_book_set(row->book, i), column->path))
            return FALSE;
    return back[1] == row->record;
}

/* Readers go by EF_IAP (TS 31.102 4.4.2.2), so a record that names no entry belongs to the one that names it.
 */
static gboolean is_loose(const SbRow *row, const SbColumn *column, const SbCell *cell, const guint8 *back)
{
    gboolean used[SB_RECORD_MAX + 1] = {0};
    guint misses = row->book->draft->misses;

    if (!cell->filled || sb_dial_pointer_is_set(back[1]))
        return FALSE;
    sb_column_find_users(row->book, column, row, used);
    sb_draft_forgive(row->book->draft, misses);
    return !used[cell->record];
}

SbCell sb_cell_read(const SbRow *row, const SbColumn *column)
{
    SbCell cell = {.file = sb_column_file(row->book->draft, column), .record = row->record};
    gboolean indexed = column->link == SB_LINK_INDEXED;
    const guint8 *pointers =
        cell.file && indexed ? sb_row_linked(row, row->set->iap, column->pointer + 1, NULL) : NULL;

    if (!cell.file || (indexed ? !pointers : row->record > cell.file->header.count))
        return (SbCell){0};
    cell.size = sb_column_size(column, cell.file);
    memset(cell.data, sb_column_blank(column), sizeof cell.data);
    if (indexed)
        cell.record = sb_dial_pointer_is_set(pointers[column->pointer]) ? pointers[column->pointer] : 0;
    if (cell.record > cell.file->header.count) {
        cell.damage = N_("One of its details is said to be in a place that does not exist.");
        cell.record = 0;
    }
    if (cell.record == 0)
        return cell;

    const guint8 *bytes = sb_draft_get(row->book->draft, cell.file, cell.record);

    cell.filled = sb_column_is_filled(column, bytes, cell.size);

    const guint8 *back = indexed ? bytes + cell.file->header.size - BACK_POINTER : NULL;

    cell.loose = back && is_loose(row, column, &cell, back);
    if (back && !cell.loose && !points_back(row, column, back)) {
        /* A pointer to a blank record is what the standard's order of writes leaves for a moment. */
        cell.damage = cell.filled ? N_("One of its details belongs to another entry.") : NULL;
        cell.filled = FALSE;
        cell.record = 0;
    } else if (cell.filled) {
        memcpy(cell.data, bytes, cell.size);
    }
    return cell;
}

static gboolean is_flawed(SbDraft *draft, SbFile *file, guint record)
{
    if (!file || record < 1 || record > file->header.count)
        return FALSE;
    if (sb_image_record(draft->image, file, record) && !sb_file_is_worn(file, record))
        return FALSE;
    draft->last_miss = (SbFlaw){.file = file, .record = record};
    return TRUE;
}

gboolean sb_row_has_flaw(const SbRow *row)
{
    SbDraft *draft = row->book->draft;
    guint misses = draft->misses;

    if (is_flawed(draft, row->set->adn, row->record) ||
        is_flawed(draft, sb_book_linked_file(draft, row->set->iap, 1), row->record) ||
        is_flawed(draft, sb_book_linked_file(draft, row->set->pbc, 1), row->record))
        return TRUE;
    for (guint i = 0; i < row->set->columns->len; i++) {
        SbCell cell = sb_cell_read(row, sb_set_column(row->set, i));

        if (sb_draft_forgive(draft, misses) || is_flawed(draft, cell.file, cell.record))
            return TRUE;
    }
    return FALSE;
}

void sb_column_find_users(SbBook *book, const SbColumn *column, const SbRow *except, gboolean *used)
{
    for (guint i = 0; i < book->sets->len; i++) {
        SbSet *set = sb_book_set(book, i);
        const SbColumn *same = find_column(set, column->path);
        SbFile *iap = same ? sb_book_linked_file(book->draft, set->iap, same->pointer + 1) : NULL;

        if (!iap)
            continue;
        sb_draft_depend(book->draft, iap);
        sb_image_survey(book->draft->image, iap, SB_UNUSED, SB_UNUSED);
        for (guint record = 1; record <= iap->header.count; record++)
            if (!except || except->set != set || except->record != record)
                used[sb_draft_get(book->draft, iap, record)[same->pointer]] = TRUE;
    }
}

static guint find_free(const SbRow *row, const SbColumn *column, const SbCell *cell)
{
    SbDraft *draft = row->book->draft;
    gboolean used[SB_RECORD_MAX + 1] = {0};
    guint misses = draft->misses;

    sb_column_find_users(row->book, column, row, used);
    sb_draft_forgive(draft, misses);
    for (guint record = 1; record <= cell->file->header.count && record < SB_UNUSED; record++) {
        gboolean taken = used[record] || sb_file_is_worn(cell->file, record) ||
                         sb_column_is_filled(column, sb_draft_get(draft, cell->file, record), cell->size);

        if (!sb_draft_forgive(draft, misses) && !taken)
            return record;
    }
    return 0;
}

static void set_pointer(const SbRow *row, const SbColumn *column, guint8 record)
{
    SbFile *iap;
    const guint8 *old = sb_row_linked(row, row->set->iap, column->pointer + 1, &iap);
    guint8 bytes[SB_RECORD_MAX];

    if (!old || (record == SB_UNUSED && !sb_dial_pointer_is_set(old[column->pointer])))
        return;
    memcpy(bytes, old, iap->header.size);
    bytes[column->pointer] = record;
    sb_draft_put(row->book->draft, iap, row->record, bytes);
}

static void release(const SbRow *row, const SbColumn *column, const SbCell *old)
{
    if (old->filled && column->tag == SB_TAG_ANR) {
        sb_chain_release(row->book->draft, row->set->ext, old->data[SB_ANR_NUMBER + SB_DIAL_EXT]);
        sb_label_release(row->book, row->set->aas, old->data[0]);
        sb_capability_release(row, old->data[SB_ANR_NUMBER + SB_DIAL_CCP]);
    }
    for (gsize i = 0; old->filled && column->tag == SB_TAG_GRP && i < old->size; i++)
        sb_label_release(row->book, row->set->gas, old->data[i]);
}

gboolean sb_cell_write(const SbRow *row, const SbColumn *column, const guint8 *data)
{
    SbCell old = sb_cell_read(row, column);
    guint record = old.record || old.size == 0 ? old.record : find_free(row, column, &old);
    guint8 bytes[SB_RECORD_MAX];

    if (record == 0)
        return FALSE;
    memcpy(bytes, sb_draft_get(row->book->draft, old.file, record), old.file->header.size);
    memcpy(bytes, data, old.size);
    if (column->link == SB_LINK_INDEXED && (!old.filled || old.loose)) {
        bytes[old.file->header.size - 2] = row->set->sfi ? row->set->sfi : SB_UNUSED;
        bytes[old.file->header.size - 1] = row->record;
        set_pointer(row, column, record);
    }
    sb_draft_put(row->book->draft, old.file, record, bytes);
    release(row, column, &old);
    return TRUE;
}

void sb_cell_detach(const SbRow *row, const SbColumn *column)
{
    SbCell old = sb_cell_read(row, column);
    const guint8 *bytes = old.record ? sb_draft_get(row->book->draft, old.file, old.record) : NULL;

    if (bytes && !sb_bytes_all(bytes, old.file->header.size, SB_UNUSED) &&
        !sb_bytes_all(bytes, old.file->header.size, 0))
        sb_draft_fill(row->book->draft, old.file, old.record, sb_column_blank(column));
    if (column->link == SB_LINK_INDEXED)
        set_pointer(row, column, SB_UNUSED);
}

void sb_cell_clear(const SbRow *row, const SbColumn *column)
{
    SbCell old = sb_cell_read(row, column);

    sb_cell_detach(row, column);
    release(row, column, &old);
}
