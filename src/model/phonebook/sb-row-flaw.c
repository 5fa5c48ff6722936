#include "sb-row-flaw.h"

#include "sb-cell.h"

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

    if (is_flawed(draft, row->set->adn, row->record))
        return TRUE;
    if (is_flawed(draft, sb_book_linked_file(draft, row->set->iap, 1), row->record))
        return TRUE;
    if (is_flawed(draft, sb_book_linked_file(draft, row->set->pbc, 1), row->record))
        return TRUE;
    for (guint i = 0; i < row->set->columns->len; i++) {
        SbCell cell = sb_cell_read(row, sb_set_column(row->set, i));

        if (sb_draft_forgive(draft, misses) || is_flawed(draft, cell.file, cell.record))
            return TRUE;
    }
    return FALSE;
}
