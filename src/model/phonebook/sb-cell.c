#include "sb-cell.h"

#include "sb-column-users.h"

#include <glib/gi18n.h>
#include <string.h>

/* Phones do not all fill in the SFI, so it counts only where it names another set that shares the file. */
static gboolean points_back(const SbRow *row, const SbColumn *column, const guint8 *back)
{
    guint8 sfi = back[0], record = back[1];

    if (record != row->record)
        return FALSE;
    if (sfi == row->set->sfi || !sb_dial_pointer_is_set(sfi))
        return TRUE;
    for (guint i = 0; i < row->book->sets->len; i++) {
        const SbSet *other = sb_book_set(row->book, i);

        if (other->sfi == sfi && sb_set_find_indexed(other, column->path))
            return FALSE;
    }
    return TRUE;
}

/* Readers go by EF_IAP (TS 31.102 4.4.2.2), so a record that names no entry goes to the one that names it. */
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

/* The record that the row names, which is 0 for none. FALSE if the row can have none in this file. */
static gboolean locate(const SbRow *row, const SbColumn *column, const SbFile *file, guint *record)
{
    if (column->link != SB_LINK_INDEXED) {
        *record = row->record;
        return row->record <= file->header.count;
    }

    const guint8 *pointers = sb_row_linked(row, row->set->iap, column->pointer + 1, NULL);

    if (!pointers)
        return FALSE;
    *record = sb_dial_pointer_is_set(pointers[column->pointer]) ? pointers[column->pointer] : 0;
    return TRUE;
}

/* Gives up a type 2 record that is not the row's after all. */
static void check_owner(const SbRow *row, const SbColumn *column, const guint8 *bytes, SbCell *cell)
{
    const guint8 *back = bytes + cell->file->header.size - SB_BACK_POINTER_SIZE;

    cell->loose = is_loose(row, column, cell, back);
    if (cell->loose || points_back(row, column, back))
        return;
    /* A pointer to a blank record is what the standard's order of writes leaves for a moment. */
    if (cell->filled)
        cell->damage = N_("One of its details belongs to another entry.");
    cell->filled = FALSE;
    cell->record = 0;
}

SbCell sb_cell_read(const SbRow *row, const SbColumn *column)
{
    SbCell cell = {.file = sb_column_file(row->book->draft, column)};

    if (!cell.file || !locate(row, column, cell.file, &cell.record))
        return (SbCell){0};
    cell.size = sb_column_size(column, cell.file);
    memset(cell.data, sb_column_blank(column), sizeof cell.data);
    if (cell.record > cell.file->header.count) {
        cell.damage = N_("One of its details is said to be in a place that does not exist.");
        cell.record = 0;
    }
    if (cell.record == 0)
        return cell;

    const guint8 *bytes = sb_draft_get(row->book->draft, cell.file, cell.record);

    cell.filled = sb_column_is_filled(column, bytes, cell.size);
    if (column->link == SB_LINK_INDEXED)
        check_owner(row, column, bytes, &cell);
    if (cell.filled)
        memcpy(cell.data, bytes, cell.size);
    return cell;
}
