#include "sb-import.h"

#include "sb-book-read.h"
#include "sb-fdn-rule.h"
#include "sb-fitter.h"
#include "sb-report-words.h"

#include <glib/gi18n.h>

static int rank_of(const SbContactNumber *number)
{
    int rank = number->preferred ? 0 : 1;

    if (number->kind == SB_NUMBER_MOBILE)
        return rank;
    return number->kind == SB_NUMBER_FAX ? rank + 4 : rank + 2;
}

static int compare_numbers(gconstpointer a, gconstpointer b)
{
    return rank_of(*(SbContactNumber *const *)a) - rank_of(*(SbContactNumber *const *)b);
}

static void set_main_number(SbEntry *entry, const SbContactNumber *number, const SbSubject *subject)
{
    sb_take_string(&entry->number, g_strdup(number->number));
    /* It has no label on a card, and a note may be a name. */
    if (number->noted)
        sb_subject_add(subject,
                       &(SbReportItem){.event = SB_EVENT_NO_PLACE, .field = "label", .value = number->label});
}

/* The mobile number first, then the preferred one, then the file's order. */
static void place_numbers(const SbImportChoices *choices, const SbContact *contact, SbEntry *entry,
                          const SbSubject *subject)
{
    g_autoptr(GPtrArray) numbers = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);

    for (guint i = 0; i < contact->numbers->len; i++)
        g_ptr_array_add(numbers, &g_array_index(contact->numbers, SbContactNumber, i));
    if (!contact->own)
        g_ptr_array_sort(numbers, compare_numbers);
    for (guint i = 0; i < numbers->len; i++) {
        const SbContactNumber *number = numbers->pdata[i];
        SbNumberKind kind = contact->own ? SB_NUMBER_OTHER : number->kind;
        const char *label = number->label ? number->label : sb_number_kind_label(kind);

        if (!g_hash_table_add(seen, number->number) && !contact->own)
            continue;
        if (number->kind == SB_NUMBER_FAX && !choices->fax)
            sb_subject_add(
                subject,
                &(SbReportItem){.event = SB_EVENT_FAX, .field = "extra_number", .value = number->number});
        else if (!*entry->number && (number->preferred || !contact->own))
            set_main_number(entry, number, subject);
        else
            sb_entry_add_number(entry, number->number, label);
    }
}

/* Marks the row's items that mean a loss for want of room, and says whether there are any. */
static gboolean mark_shortfall(SbReport *report, guint first_item, SbFitted fitted)
{
    gboolean any = FALSE;

    for (guint i = first_item; i < sb_report_length(report); i++) {
        SbReportItem *item = sb_report_item(report, i);
        gboolean address = item->event == SB_EVENT_NO_ROOM && g_str_equal(item->field, "email");

        /* A contact that the list has already never stands in the way of the others. */
        item->blocks = fitted != SB_FITTED_DUPLICATE && (item->blocks || address);
        any |= item->blocks;
    }
    return any;
}

static void warn_of_broad_entries(const GPtrArray *entries, const SbSubject *subject)
{
    g_autoptr(SbReport) warnings = sb_report_new();

    for (guint i = 0; i < entries->len; i++)
        sb_fdn_rule_warn_if_broad(entries->pdata[i], warnings);
    for (guint i = 0; i < sb_report_length(warnings); i++)
        sb_subject_add(subject, sb_report_item(warnings, i));
}

static void import_contact(SbFitter *fitter, const SbImportChoices *choices, const char *chosen_name,
                           const SbSubject *subject, SbImportRow *row)
{
    static const SbImportOutcome outcomes[] = {[SB_FITTED_ADDED] = SB_IMPORT_ADDED,
                                               [SB_FITTED_DUPLICATE] = SB_IMPORT_DUPLICATE,
                                               [SB_FITTED_NO_ROOM] = SB_IMPORT_NO_ROOM,
                                               [SB_FITTED_UNUSABLE] = SB_IMPORT_UNUSABLE};
    const SbContact *contact = row->contact;
    g_autoptr(SbCandidate) candidate = sb_candidate_new(sb_entry_copy(contact->entry), subject);

    candidate->exact = contact->own;
    if (chosen_name)
        sb_take_string(&candidate->entry->name, g_strdup(chosen_name));
    if (*contact->entry->name && g_str_equal(candidate->entry->name, contact->entry->name)) {
        candidate->core_name = contact->core_name;
        candidate->company = contact->company;
    }
    place_numbers(choices, contact, candidate->entry, subject);

    SbFitted fitted = sb_fitter_put(fitter, candidate);

    sb_fitter_put_further(fitter, candidate);
    row->outcome = outcomes[fitted];
    if (mark_shortfall(subject->report, row->first_item, fitted) && fitted == SB_FITTED_ADDED)
        row->outcome = SB_IMPORT_TRIMMED;
    if (fitted != SB_FITTED_ADDED)
        return;
    if (fitter->book->id == SB_LIST_FDN)
        warn_of_broad_entries(candidate->stored, subject);
    row->entry = g_ptr_array_steal_index(candidate->stored, 0);
}

static gboolean has_index(GHashTable *set, guint index)
{
    return set && g_hash_table_contains(set, GUINT_TO_POINTER(index));
}

static SbImportRow import_row(SbFitter *fitter, const GPtrArray *contacts, guint index,
                              const SbImportChoices *choices, SbReport *report)
{
    const SbContact *contact = contacts->pdata[index];
    const char *chosen_name =
        choices->names ? g_hash_table_lookup(choices->names, GUINT_TO_POINTER(index)) : NULL;
    SbImportRow row = {
        .contact = contact, .outcome = SB_IMPORT_DECLINED, .first_item = sb_report_length(report)};
    SbSubject subject = {.report = report,
                         .about = {.list = sb_list_name(fitter->book->id),
                                   .file = contact->file,
                                   .line = contact->line,
                                   .name = contact->entry->name}};
    guint length = sb_draft_length(fitter->book->draft);

    if (!has_index(choices->declined, index)) {
        for (guint i = 0; contact->notes && i < sb_report_length(contact->notes); i++)
            sb_subject_add(&subject, sb_report_item(contact->notes, i));
        import_contact(fitter, choices, chosen_name, &subject, &row);
    }
    row.merged = row.outcome == SB_IMPORT_DUPLICATE && sb_draft_length(fitter->book->draft) > length;
    sb_draft_join(fitter->book->draft, length);
    row.end_item = sb_report_length(report);
    return row;
}

static void set_row(SbImport *import, guint index, SbImportRow row)
{
    import->counts[row.outcome]++;
    import->merged += row.merged;
    g_array_index(import->rows, SbImportRow, index) = row;
}

static void row_clear(gpointer data)
{
    sb_entry_free(((SbImportRow *)data)->entry);
}

static SbFitter *fitter_for(SbBook *book, const GPtrArray *contacts, GError **error)
{
    if (!sb_book_check_editable(book, error))
        return NULL;

    g_autoptr(GPtrArray) entries = sb_book_read_revealed(book, error);
    gboolean own = contacts->len > 0;

    if (!entries)
        return NULL;

    guint used = entries->len;

    for (guint i = 0; i < contacts->len; i++)
        own &= ((SbContact *)contacts->pdata[i])->own;
    /* Whether a hidden entry is there may be told only to one who could see it. */
    for (guint i = entries->len; !own && i-- > 0;)
        if (sb_entry_is_secret(entries->pdata[i], book->reveal))
            g_ptr_array_remove_index(entries, i);
    return sb_fitter_new(book, entries, used);
}

SbImport *sb_import_plan(SbBook *book, const GPtrArray *contacts, const SbImportChoices *choices,
                         SbReport *report, GError **error)
{
    g_autoptr(SbFitter) fitter = fitter_for(book, contacts, error);

    if (!fitter)
        return NULL;

    SbImport *import = g_new0(SbImport, 1);

    fitter->transliterate = choices->transliterate;
    import->rows = g_array_new(FALSE, FALSE, sizeof(SbImportRow));
    g_array_set_clear_func(import->rows, row_clear);
    g_array_set_size(import->rows, contacts->len);
    for (guint i = 0; i < contacts->len; i++)
        if (!has_index(choices->last, i))
            set_row(import, i, import_row(fitter, contacts, i, choices, report));
    for (guint i = 0; i < contacts->len; i++)
        if (has_index(choices->last, i))
            set_row(import, i, import_row(fitter, contacts, i, choices, report));
    import->slots = (SbPool){.used = book->capacity - fitter->free_slots, .total = book->capacity};
    import->could_transliterate = fitter->could_transliterate;
    return import;
}

void sb_import_free(SbImport *import)
{
    g_array_unref(import->rows);
    g_free(import);
}

GPtrArray *sb_import_row_sentences(const SbImportRow *row, const SbReport *report)
{
    GPtrArray *sentences = g_ptr_array_new_with_free_func(g_free);

    for (guint i = row->first_item; i < row->end_item; i++)
        g_ptr_array_add(sentences, sb_report_item_sentence(sb_report_item(report, i)));
    return sentences;
}

char *sb_import_title(const SbImport *import)
{
    guint count = import->counts[SB_IMPORT_ADDED] + import->counts[SB_IMPORT_TRIMMED];

    if (count == 0 && import->merged > 0)
        return g_strdup_printf(
            ngettext("Added details to %u contact", "Added details to %u contacts", import->merged),
            import->merged);
    return g_strdup_printf(ngettext("Imported %u contact", "Imported %u contacts", count), count);
}
