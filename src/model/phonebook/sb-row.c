#include "sb-row.h"

#include "sb-book.h"

guint sb_row_slot(const SbRow *row)
{
    return row->set->first_slot + row->record - 1;
}

const guint8 *sb_row_bytes(const SbRow *row)
{
    return sb_draft_get(row->book->draft, row->set->adn, row->record);
}

gboolean sb_row_is_free(const SbRow *row)
{
    guint misses = row->book->draft->misses;
    gboolean blank = sb_dial_record_is_free(sb_row_bytes(row), row->set->name_size);

    if (sb_draft_forgive(row->book->draft, misses))
        return FALSE;
    return blank;
}

gboolean sb_row_is_hidden(const SbRow *row)
{
    const guint8 *control = sb_row_linked(row, row->set->pbc, 2, NULL);

    return control && sb_dial_pointer_is_set(control[1]);
}

gboolean sb_row_is_foreign(const SbRow *row)
{
    return sb_row_is_hidden(row) &&
           sb_row_linked(row, row->set->pbc, 2, NULL)[1] != sb_book_hiding_mark(row->book);
}

gboolean sb_row_is_withheld(const SbRow *row)
{
    if (!row->book->reveal)
        return sb_row_is_hidden(row);
    return row->book->bars_foreign && sb_row_is_foreign(row);
}

void sb_row_pass_over(const SbRow *row)
{
    SbReport *report = row->book->report;
    SbFlaw flaw = row->book->draft->last_miss;
    SbReportItem item = {.event = SB_EVENT_SLOT_PASSED_OVER,
                         .list = sb_list_name(row->book->id),
                         .slot = sb_row_slot(row),
                         .path = flaw.file->path,
                         .record = flaw.record};

    for (guint i = 0; report && i < sb_report_length(report); i++) {
        const SbReportItem *told = sb_report_item(report, i);

        if (told->event == item.event && told->list == item.list && told->slot == item.slot)
            return;
    }
    sb_report_add(report, &item);
}

const guint8 *sb_row_linked(const SbRow *row, const char *path, gsize size, SbFile **file)
{
    SbFile *linked = sb_book_linked_file(row->book->draft, path, size);

    if (file)
        *file = linked;
    if (!linked || row->record > linked->header.count)
        return NULL;
    return sb_draft_get(row->book->draft, linked, row->record);
}

guint8 sb_row_first_extension(const SbRow *row)
{
    return sb_row_bytes(row)[row->set->name_size + SB_DIAL_EXT];
}
