#include "sb-book-delete.h"

#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-call.h"
#include "sb-capability.h"
#include "sb-chain-store.h"
#include "sb-details.h"
#include "sb-row-flaw.h"

#include <string.h>

static void blank_record(const SbSet *set, guint8 *bytes)
{
    gsize rest = set->adn->header.size - set->name_size - SB_DIAL_SIZE;

    memset(bytes, SB_UNUSED, set->adn->header.size);
    if (rest >= SB_CALL_OUTGOING_SIZE)
        sb_call_blank(bytes + set->name_size + SB_DIAL_SIZE, rest);
}

/* Linked data first and the entry's own record last (TS 31.102 5.3.1.2). Its UID stays (4.4.2.12.1). */
static void delete_row(const SbRow *row)
{
    guint8 bytes[SB_RECORD_MAX];
    guint8 first = sb_row_first_extension(row);
    guint8 capability = sb_row_bytes(row)[row->set->name_size + SB_DIAL_CCP];

    sb_details_clear(row, SB_FIELDS_ALL);
    blank_record(row->set, bytes);
    sb_draft_put(row->book->draft, row->set->adn, row->record, bytes);
    sb_chain_release(row->book->draft, row->set->ext, first);
    sb_capability_release(row, capability);
    row->set->used_up_to = MIN(row->set->used_up_to, row->record - 1);
    sb_draft_end_group(row->book->draft);
}

/* A cyclic file can only be written from end to end, so all its deletions are one step. */
static void delete_cyclic(SbBook *book, const guint *slots, guint count)
{
    const SbSet *set = sb_book_set(book, 0);
    g_autofree guint8 *bytes = sb_draft_get_all(book->draft, set->adn);
    g_autoptr(GByteArray) chains = g_byte_array_new();

    for (guint i = 0; i < count; i++) {
        SbRow row = sb_book_row(book, slots[i]);

        sb_bytes_append(chains, sb_row_first_extension(&row));
        blank_record(set, bytes + (gsize)(row.record - 1) * set->adn->header.size);
    }
    sb_draft_put_all(book->draft, set->adn, bytes);
    for (guint i = 0; i < chains->len; i++)
        sb_chain_release(book->draft, set->ext, chains->data[i]);
    sb_draft_end_group(book->draft);
}

gboolean sb_book_delete(SbBook *book, const guint *slots, guint count, GError **error)
{
    for (guint i = 0; i < count; i++)
        if (!sb_book_check_slot(book, slots[i], error))
            return FALSE;
    if (sb_book_set(book, 0)->adn->header.structure == SB_CYCLIC) {
        delete_cyclic(book, slots, count);
        return TRUE;
    }
    for (guint i = 0; i < count; i++) {
        SbRow row = sb_book_row(book, slots[i]);

        delete_row(&row);
    }
    return TRUE;
}

gboolean sb_book_clear(SbBook *book, guint *count, GError **error)
{
    g_autoptr(GPtrArray) entries = sb_book_read(book, error);
    g_autoptr(GArray) slots = g_array_new(FALSE, FALSE, sizeof(guint));

    if (!entries)
        return FALSE;
    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];
        SbRow row = sb_book_row(book, entry->slot);

        if (sb_row_is_withheld(&row))
            continue;
        if (sb_row_has_flaw(&row))
            sb_row_pass_over(&row);
        else
            g_array_append_val(slots, entry->slot);
    }
    *count = slots->len;
    if (slots->len == entries->len)
        book->draft->plan->erases = book->directory;
    return sb_book_delete(book, (const guint *)slots->data, slots->len, error);
}
