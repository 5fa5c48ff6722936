#include "sb-cell.h"

#include "sb-column-users.h"

#include <glib/gi18n.h>
#include <string.h>

/* Phones do not all fill in the SFI, so it counts only where it names another set that shares the file. */
static gboolean points_back(const SbRow *row, const SbColumn *column, const guint8 *back)
{
    for (guint i = 0; back[0] != row->set->sfi && sb_dial_pointer_is_set(back[0]) && i < row->book->sets->len;
         i++)
        if (sb_book_set(row->book, i)->sfi == back[0] &&
            sb_set_find_indexed(sb_book_set(row->book, i), column->path))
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

    const guint8 *back = indexed ? bytes + cell.file->header.size - SB_BACK_POINTER_SIZE : NULL;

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
