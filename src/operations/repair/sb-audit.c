#include "sb-audit.h"

#include "sb-alpha.h"
#include "sb-book-delete.h"
#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-cell-write.h"
#include "sb-chain-store.h"
#include "sb-chain-users.h"
#include "sb-chain.h"
#include "sb-column-users.h"
#include "sb-details.h"
#include "sb-entry-text.h"

#include <glib/gi18n.h>
#include <string.h>

static void drop_garbled(char **text, gsize size)
{
    g_autoptr(GString) clean = g_string_new(*text);

    g_string_replace(clean, "\ufffd", "", 0);
    sb_take_string(text, sb_alpha_shorten(clean->str, size));
}

/* Stores the entry as it reads, if that can be done. `*kept` is what that keeps. */
static SbRepair repair_entry(const SbRow *row, SbEntry *entry, char **kept)
{
    if (!entry->damaged)
        return SB_REPAIR_NONE;
    if (entry->damaged & SB_FIELD_NAME)
        drop_garbled(&entry->name, row->set->name_size);
    if (entry->damaged & SB_FIELD_SECOND_NAME)
        drop_garbled(&entry->second_name, SB_RECORD_MAX);
    for (guint i = 0; i < entry->emails->len; i++)
        drop_garbled((char **)&entry->emails->pdata[i], SB_RECORD_MAX);
    *kept = sb_entry_summary(entry);
    if (**kept && !sb_list_info(row->book->id)->calls) {
        if (!sb_book_edit(row->book, entry->slot, entry, entry->damaged, NULL))
            return SB_REPAIR_NONE;
        return SB_REPAIR_KEEPS_READABLE;
    }
    if (!sb_book_delete(row->book, &entry->slot, 1, NULL))
        return SB_REPAIR_NONE;
    return SB_REPAIR_DELETES;
}

static SbReportItem fault_in(const SbRow *row, SbEvent event, SbRepair repair)
{
    return (SbReportItem){
        .event = event, .list = sb_list_name(row->book->id), .slot = sb_row_slot(row), .repair = repair};
}

/* Whether the row's pointer in EF_IAP leads to a record that holds nothing of the row's. */
static gboolean dangles(const SbRow *row, const SbColumn *column)
{
    if (column->link != SB_LINK_INDEXED)
        return FALSE;

    const guint8 *pointers = sb_row_linked(row, row->set->iap, column->pointer + 1, NULL);

    if (!pointers || !sb_dial_pointer_is_set(pointers[column->pointer]))
        return FALSE;
    if (!sb_column_file(row->book->draft, column) || sb_cell_read(row, column).filled)
        return FALSE;
    return !sb_column_field(column) || !sb_cell_read(row, column).damage;
}

static void check_pointers(const SbRow *row, gboolean may_change, SbReport *report)
{
    for (guint i = 0; i < row->set->columns->len; i++) {
        const SbColumn *column = sb_set_column(row->set, i);

        if (!dangles(row, column))
            continue;
        if (may_change)
            sb_cell_clear(row, column);

        SbReportItem fault =
            fault_in(row, SB_EVENT_DANGLING_POINTER, may_change ? SB_REPAIR_KEEPS_ENTRY : SB_REPAIR_NONE);

        sb_report_add(report, &fault);
    }
}

static void check_back_pointers(const SbRow *row, gboolean may_change, SbReport *report)
{
    for (guint i = 0; i < row->set->columns->len; i++) {
        const SbColumn *column = sb_set_column(row->set, i);
        SbCell cell = sb_cell_read(row, column);
        SbReportItem fault =
            fault_in(row, SB_EVENT_LOOSE_DETAIL, may_change ? SB_REPAIR_KEEPS_ENTRY : SB_REPAIR_NONE);

        if (!cell.loose)
            continue;
        if (may_change)
            sb_cell_write(row, column, cell.data);
        sb_report_add(report, &fault);
    }
}

static void check_entry(const SbRow *row, SbEntry *entry, gboolean reveal, SbReport *report)
{
    gboolean may_change = !sb_entry_is_secret(entry, reveal);

    if (entry->damage) {
        g_autofree char *name = g_strdup(sb_entry_title(entry));
        g_autofree char *kept = NULL;
        SbReportItem fault = fault_in(row, SB_EVENT_ENTRY_DAMAGED,
                                      may_change ? repair_entry(row, entry, &kept) : SB_REPAIR_NONE);

        fault.name = name;
        fault.new_value = kept;
        fault.cause = _(entry->damage);
        fault.withheld = !may_change;
        sb_report_add(report, &fault);
    }
    check_pointers(row, may_change, report);
    check_back_pointers(row, may_change, report);
}

static void check_free_slot(const SbRow *row, SbReport *report)
{
    guint length = sb_draft_length(row->book->draft);
    gboolean hidden = sb_row_is_hidden(row);
    g_autoptr(SbEntry) left = sb_entry_new();

    for (guint i = 0; i < row->set->columns->len; i++) {
        SbCell cell = sb_cell_read(row, sb_set_column(row->set, i));

        sb_row_decode_cell(row, sb_set_column(row->set, i), &cell, left);
    }
    sb_details_clear(row, SB_FIELDS_ALL);
    if (sb_draft_length(row->book->draft) == length)
        return;

    g_autofree char *summary = sb_entry_summary(left);
    SbReportItem fault = fault_in(row, SB_EVENT_LEFTOVERS, SB_REPAIR_ERASES_LEFTOVERS);

    fault.value = *summary && !hidden ? summary : NULL;
    sb_report_add(report, &fault);
}

/* `contents` may be NULL. */
static void report_leak(SbReport *report, SbListId list, guint count, const char *contents)
{
    if (count > 0)
        sb_report_add(report, &(SbReportItem){.event = SB_EVENT_LEAK,
                                              .list = sb_list_name(list),
                                              .count = count,
                                              .value = contents && *contents ? contents : NULL,
                                              .repair = SB_REPAIR_FREES_ROOM});
}

/* What these records hold may be someone's address or number, so it is shown before it goes. */
static void free_unused_cells(SbBook *book, SbSet *set, const SbColumn *column, SbReport *report)
{
    SbFile *file = column->link == SB_LINK_INDEXED ? sb_column_file(book->draft, column) : NULL;
    SbRow any_row = {.book = book, .set = set, .record = 1};
    g_autoptr(SbEntry) lost = sb_entry_new();
    gboolean used[SB_RECORD_MAX + 1] = {0};
    guint count = 0;

    if (!file)
        return;
    sb_column_find_users(book, column, NULL, used);
    sb_image_survey(book->draft->image, file, SB_UNUSED, SB_UNUSED);
    for (guint record = 1; record <= file->header.count; record++) {
        SbCell cell = {.file = file, .record = record, .size = sb_column_size(column, file), .filled = TRUE};

        if (used[record])
            continue;
        memcpy(cell.data, sb_draft_get(book->draft, file, record), cell.size);
        if (!sb_column_is_filled(column, cell.data, cell.size))
            continue;
        sb_row_decode_cell(&any_row, column, &cell, lost);
        sb_draft_fill(book->draft, file, record, SB_UNUSED);
        count++;
    }

    g_autofree char *contents = sb_entry_summary(lost);

    report_leak(report, book->id, count, contents);
}

static void drop_repairs(SbReport *report, guint first)
{
    for (guint i = first; i < sb_report_length(report); i++)
        sb_report_item(report, i)->repair = SB_REPAIR_NONE;
}

/* A repair that rests on a record which cannot be read or written is dropped. */
static void settle(SbBook *book, guint length, guint first_item, SbReport *report)
{
    if (sb_draft_forgive(book->draft, 0)) {
        sb_draft_rewind(book->draft, length);
        drop_repairs(report, first_item);
    }
    sb_draft_end_group(book->draft);
}

static void check_book(SbBook *book, gboolean reveal, SbReport *report)
{
    book->reveal = TRUE;
    if (book->unusable > 0)
        sb_report_add(report,
                      &(SbReportItem){.event = SB_EVENT_INDEX_DAMAGED, .list = sb_list_name(book->id)});
    for (guint slot = 1; slot <= book->capacity; slot++) {
        SbRow row = sb_book_row(book, slot);
        guint length = sb_draft_length(book->draft), count = sb_report_length(report);

        if (row.record == 1)
            sb_set_survey(book, row.set);

        g_autoptr(SbEntry) entry = sb_row_read(&row, /* brief */ FALSE);

        if (entry)
            check_entry(&row, entry, reveal, report);
        else
            check_free_slot(&row, report);
        settle(book, length, count, report);
    }
    for (guint i = 0; book->unusable == 0 && i < book->sets->len; i++) {
        SbSet *set = sb_book_set(book, i);

        for (guint j = 0; j < set->columns->len; j++) {
            guint length = sb_draft_length(book->draft), count = sb_report_length(report);

            free_unused_cells(book, set, sb_set_column(set, j), report);
            settle(book, length, count, report);
        }
    }
}

/* Asks for the keys of the steps from `length` on; without them, the items from `first` on get no repair. */
static gboolean permit(SbDraft *draft, guint length, SbListId list, SbReport *report, guint first,
                       GError **error)
{
    g_autofree char *refusal = NULL;

    if (!sb_draft_permit(draft, length, &refusal, error))
        return FALSE;
    if (refusal) {
        drop_repairs(report, first);
        sb_report_skip(report, sb_list_name(list), sb_list_title(list), refusal);
    }
    sb_draft_end_group(draft);
    return TRUE;
}

gboolean sb_audit(SbDraft *draft, gboolean reveal, SbReport *report, GError **error)
{
    g_autoptr(GArray) pools = sb_chain_pools(draft);

    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        g_autoptr(SbBook) book = sb_book_open(draft, id, NULL);
        g_autoptr(GError) unreadable = NULL;
        guint length = sb_draft_length(draft), count = sb_report_length(report);

        if (book && sb_book_check_readable(book, &unreadable))
            check_book(book, reveal, report);
        if (unreadable)
            sb_report_skip(report, sb_list_name(id), sb_list_title(id), unreadable->message);
        if (!permit(draft, length, id, report, count, error))
            return FALSE;
    }
    for (guint i = 0; i < pools->len; i++) {
        const SbExtPool *pool = &g_array_index(pools, SbExtPool, i);
        guint length = sb_draft_length(draft), count = sb_report_length(report);
        int freed = sb_chain_purge(draft, pool->file);

        report_leak(report, pool->list, MAX(freed, 0), NULL);
        if (!permit(draft, length, pool->list, report, count, error))
            return FALSE;
    }
    return TRUE;
}
