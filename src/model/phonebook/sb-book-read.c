#include "sb-book-read.h"

/* A search takes two commands, so it pays for more records than that. */
#define WORTH_A_SEARCH 2

/* Reads the records that these rows have in a type 1 file. */
static void fetch_linked(SbBook *book, const char *path, guint8 blank, const GByteArray *records)
{
    SbFile *file = records->len > 0 ? sb_book_linked_file(book->draft, path, 1) : NULL;

    if (records->len > WORTH_A_SEARCH)
        sb_image_survey(book->draft->image, file, blank, blank);
    for (guint i = 0; file && i < records->len; i++)
        sb_image_record(book->draft->image, file, records->data[i]);
}

static void fetch_columns(SbBook *book, SbSet *set, const GByteArray *records)
{
    guint misses = book->draft->misses;

    for (guint i = 0; i < set->columns->len; i++) {
        const SbColumn *column = sb_set_column(set, i);
        gboolean direct = column->link == SB_LINK_DIRECT;

        if (!sb_column_field(column))
            continue;
        fetch_linked(book, direct ? column->path : set->iap, sb_column_blank(column), records);
        for (guint j = 0; !direct && j < records->len; j++)
            sb_cell_read(&(SbRow){.book = book, .set = set, .record = records->data[j]}, column);
    }
    sb_draft_forgive(book->draft, misses);
}

static void read_set(SbBook *book, SbSet *set, guint first, guint last, gboolean brief, GPtrArray *entries)
{
    g_autoptr(GByteArray) records = g_byte_array_new();

    sb_image_survey(book->draft->image, set->adn, SB_UNUSED, SB_UNUSED);
    for (guint record = first; record <= last; record++)
        if (!sb_row_is_free(&(SbRow){.book = book, .set = set, .record = record}))
            sb_bytes_append(records, record);
    /* A brief reading comes a slot at a time, and goes on through the file. */
    if (brief && records->len > 0 && set->pbc)
        sb_image_survey(book->draft->image, sb_book_linked_file(book->draft, set->pbc, 1), 0, 0);
    fetch_linked(book, set->pbc, 0, records);
    if (!brief)
        fetch_columns(book, set, records);
    for (guint i = 0; i < records->len; i++)
        g_ptr_array_add(entries,
                        sb_row_read(&(SbRow){.book = book, .set = set, .record = records->data[i]}, brief));
}

void sb_book_read_range(SbBook *book, guint first, guint count, gboolean brief, GPtrArray *entries)
{
    guint last = MIN(first + count - 1, book->capacity);

    while (first <= last) {
        SbRow row = sb_book_row(book, first);
        guint end = MIN(row.set->adn->header.count, row.record + (last - first));

        read_set(book, row.set, row.record, end, brief, entries);
        first += end - row.record + 1;
    }
}

GPtrArray *sb_book_read(SbBook *book, GError **error)
{
    if (!sb_book_check_readable(book, error))
        return NULL;

    GPtrArray *entries = sb_entry_array_new();

    sb_book_read_range(book, 1, book->capacity, /* brief */ FALSE, entries);
    return entries;
}

GPtrArray *sb_book_read_revealed(SbBook *book, GError **error)
{
    SbBook seeing = *book;

    seeing.reveal = TRUE;
    seeing.bars_foreign = FALSE;
    return sb_book_read(&seeing, error);
}
