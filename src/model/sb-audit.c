#include "sb-audit.h"

#include "sb-alpha.h"
#include "sb-chain.h"
#include "sb-change.h"
#include "sb-details.h"
#include "sb-read.h"
#include "sb-write.h"

#include <glib/gi18n.h>

static void finding_free(gpointer data)
{
    SbFinding *finding = data;

    g_free(finding->problem);
    g_free(finding->repair);
    g_free(finding);
}

/* Takes both strings. */
static void report(GPtrArray *findings, SbListId list, guint slot, char *problem, char *repair)
{
    g_ptr_array_add(findings, g_memdup2(&(SbFinding){list, slot, problem, repair}, sizeof(SbFinding)));
}

static void drop_garbled(char **text, gsize size)
{
    g_autoptr(GString) clean = g_string_new(*text);

    g_string_replace(clean, "\ufffd", "", 0);
    sb_take_string(text, sb_alpha_shorten(clean->str, size));
}

/* Stores the entry as it reads. Returns what that keeps, or NULL if it cannot be done. */
static char *repair_entry(const SbRow *row, SbEntry *entry)
{
    if (!entry->damaged)
        return NULL;
    if (entry->damaged & SB_FIELD_NAME)
        drop_garbled(&entry->name, row->set->name_size);
    if (entry->damaged & SB_FIELD_SECOND_NAME)
        drop_garbled(&entry->second_name, SB_RECORD_MAX);
    for (guint i = 0; i < entry->emails->len; i++)
        drop_garbled((char **)&entry->emails->pdata[i], SB_RECORD_MAX);

    g_autofree char *kept = sb_entry_summary(entry);

    if (*kept && !sb_list_info(row->book->id)->calls)
        return sb_book_edit(row->book, entry->slot, entry, entry->damaged, NULL)
                   ? g_strdup_printf(_("A repair keeps what can be read: %s."), kept)
                   : NULL;
    return sb_book_delete(row->book, &entry->slot, 1, NULL) ? g_strdup(_("A repair deletes it.")) : NULL;
}

static void check_pointers(const SbRow *row, gboolean may_change, GPtrArray *findings)
{
    for (guint i = 0; i < row->set->columns->len; i++) {
        const SbColumn *column = sb_set_column(row->set, i);
        const guint8 *pointers = column->link == SB_LINK_INDEXED
                                     ? sb_row_linked(row, row->set->iap, column->pointer + 1, NULL)
                                     : NULL;

        if (!pointers || !sb_pointer_is_set(pointers[column->pointer]) ||
            !sb_column_file(row->book->draft, column) || sb_cell_read(row, column).filled ||
            (sb_column_field(column) && sb_cell_read(row, column).damage))
            continue;
        if (may_change)
            sb_cell_clear(row, column);
        report(findings, row->book->id, sb_row_slot(row),
               g_strdup(_("It points to a detail that is not there.")),
               may_change ? g_strdup(_("A repair keeps the whole entry.")) : NULL);
    }
}

static void check_entry(const SbRow *row, SbEntry *entry, gboolean reveal, GPtrArray *findings)
{
    gboolean may_change = reveal || !entry->hidden;

    if (entry->damage) {
        char *problem =
            /* Translators: a contact's name, and a sentence that says how it is damaged. */
            g_strdup_printf(_("“%s” is damaged. %s"), may_change ? sb_entry_title(entry) : _("Hidden Entry"),
                            _(entry->damage));

        report(findings, row->book->id, entry->slot, problem, may_change ? repair_entry(row, entry) : NULL);
    }
    check_pointers(row, may_change, findings);
}

static void check_free_slot(const SbRow *row, GPtrArray *findings)
{
    guint length = sb_draft_length(row->book->draft);
    gboolean hidden = sb_row_is_hidden(row);
    g_autoptr(SbEntry) left = sb_entry_new();

    for (guint i = 0; i < row->set->columns->len; i++) {
        SbCell cell = sb_cell_read(row, sb_set_column(row->set, i));

        sb_cell_decode(row, sb_set_column(row->set, i), &cell, left);
    }
    sb_details_clear(row, SB_FIELDS_ALL);
    if (sb_draft_length(row->book->draft) == length)
        return;

    g_autofree char *summary = sb_entry_summary(left);

    report(findings, row->book->id, sb_row_slot(row),
           *summary && !hidden
               ? g_strdup_printf(
                     _("This empty slot has leftovers that a phone would give to the next contact: %s."),
                     summary)
               : g_strdup(_("This empty slot has leftovers.")),
           g_strdup(_("A repair erases them, and keeps every entry.")));
}

static void report_leak(GPtrArray *findings, SbListId list, guint count)
{
    if (count > 0)
        report(findings, list, 0,
               g_strdup_printf(ngettext("%u record takes up room, and belongs to no entry.",
                                        "%u records take up room, and belong to no entry.", count),
                               count),
               g_strdup(_("A repair frees that room, and keeps every entry.")));
}

static guint free_unused_cells(SbBook *book, const SbColumn *column)
{
    SbFile *file = column->link == SB_LINK_INDEXED ? sb_column_file(book->draft, column) : NULL;
    gboolean used[SB_RECORD_MAX + 1] = {0};
    guint count = 0;

    if (!file)
        return 0;
    sb_column_find_users(book, column, NULL, used);
    sb_image_survey(book->draft->image, file, SB_UNUSED, SB_UNUSED);
    for (guint record = 1; record <= file->header.count; record++) {
        if (!used[record] && sb_column_is_filled(column, sb_draft_get(book->draft, file, record),
                                                 sb_column_size(column, file))) {
            sb_draft_fill(book->draft, file, record, SB_UNUSED);
            count++;
        }
    }
    return count;
}

/* A repair that rests on a record which cannot be read is dropped. */
static void settle(SbBook *book, guint length, guint first_finding, GPtrArray *findings)
{
    if (sb_draft_forgive(book->draft, 0)) {
        sb_draft_rewind(book->draft, length);
        for (guint i = first_finding; i < findings->len; i++)
            g_clear_pointer(&((SbFinding *)findings->pdata[i])->repair, g_free);
    }
    sb_draft_end_group(book->draft);
}

static void check_book(SbBook *book, gboolean reveal, GPtrArray *findings)
{
    book->reveal = TRUE;
    if (book->unusable > 0)
        report(findings, book->id, 0,
               g_strdup(_("A part of the phonebook’s index is damaged, so some contacts may be missing.")),
               NULL);
    for (guint slot = 1; slot <= book->capacity; slot++) {
        SbRow row = sb_book_row(book, slot);
        guint length = sb_draft_length(book->draft), count = findings->len;

        if (row.record == 1)
            sb_set_survey(book, row.set);

        g_autoptr(SbEntry) entry = sb_row_read(&row, FALSE);

        if (entry)
            check_entry(&row, entry, reveal, findings);
        else
            check_free_slot(&row, findings);
        settle(book, length, count, findings);
    }
    for (guint i = 0; book->unusable == 0 && i < book->sets->len; i++) {
        for (guint j = 0; j < sb_book_set(book, i)->columns->len; j++) {
            guint length = sb_draft_length(book->draft), count = findings->len;

            report_leak(findings, book->id, free_unused_cells(book, sb_set_column(sb_book_set(book, i), j)));
            settle(book, length, count, findings);
        }
    }
}

/* Asks for the keys of the steps from `length` on; without them, the findings from `first` on get no repair.
 */
static gboolean permit(SbDraft *draft, guint length, SbListId list, GPtrArray *findings, guint first,
                       GPtrArray *skipped, GError **error)
{
    guint planned = sb_draft_length(draft);

    if (!sb_draft_permit(draft, length, sb_list_title(list), skipped, error))
        return FALSE;
    for (guint i = first; sb_draft_length(draft) < planned && i < findings->len; i++)
        g_clear_pointer(&((SbFinding *)findings->pdata[i])->repair, g_free);
    sb_draft_end_group(draft);
    return TRUE;
}

GPtrArray *sb_audit(SbDraft *draft, gboolean reveal, GPtrArray *skipped, GError **error)
{
    g_autoptr(GPtrArray) findings = g_ptr_array_new_with_free_func(finding_free);
    g_autoptr(GArray) pools = sb_ext_pools(draft);

    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        g_autoptr(SbBook) book = sb_book_open(draft, id, NULL);
        g_autoptr(GError) unreadable = NULL;
        guint length = sb_draft_length(draft), count = findings->len;

        if (book && sb_book_check_readable(book, &unreadable))
            check_book(book, reveal, findings);
        if (unreadable)
            sb_note_skipped(skipped, sb_list_title(id), unreadable->message);
        if (!permit(draft, length, id, findings, count, skipped, error))
            return NULL;
    }
    for (guint i = 0; i < pools->len; i++) {
        const SbExtPool *pool = &g_array_index(pools, SbExtPool, i);
        guint length = sb_draft_length(draft), count = findings->len;
        int freed = sb_chain_purge(draft, pool->file);

        report_leak(findings, pool->list, MAX(freed, 0));
        if (!permit(draft, length, pool->list, findings, count, skipped, error))
            return NULL;
    }
    return g_steal_pointer(&findings);
}

char *sb_finding_describe(const SbFinding *finding)
{
    const char *repair = finding->repair ? finding->repair : _("It is left as it is.");

    if (finding->slot)
        /* Translators: a list's name, a slot, a sentence on what is wrong, and one on its repair. */
        return g_strdup_printf(_("%s, slot %u: %s %s"), sb_list_title(finding->list), finding->slot,
                               finding->problem, repair);
    return g_strdup_printf("%s: %s %s", sb_list_title(finding->list), finding->problem, repair);
}
