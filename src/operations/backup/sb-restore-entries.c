#include "sb-restore-entries.h"

#include "sb-book-delete.h"
#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-entry-text.h"
#include "sb-fitter.h"
#include "sb-row-flaw.h"

static SbSubject subject_for(const SbBook *book, const SbEntry *entry, const SbRestore *restore,
                             SbReport *report)
{
    return (SbSubject){.report = report,
                       .about = {.list = sb_list_name(book->id),
                                 .slot = entry->slot,
                                 .name = sb_entry_is_blank(entry) ? NULL : sb_entry_title(entry),
                                 .withheld = sb_entry_is_secret(entry, restore->reveal)}};
}

/* The slots in which the backup has a hole go to `holes`. */
static GPtrArray *make_candidates(const SbBook *book, const GPtrArray *wanted, const SbRestore *restore,
                                  GHashTable *holes, SbReport *report)
{
    GPtrArray *candidates = g_ptr_array_new_with_free_func((GDestroyNotify)sb_candidate_free);

    for (guint i = 0; i < wanted->len; i++) {
        const SbEntry *entry = wanted->pdata[i];
        SbSubject subject = subject_for(book, entry, restore, report);

        if (entry->unreadable) {
            g_hash_table_add(holes, GUINT_TO_POINTER(entry->slot));
            sb_subject_add(&subject, &(SbReportItem){.event = SB_EVENT_HOLE_IN_BACKUP});
        } else if (entry->damage) {
            sb_subject_add(&subject, &(SbReportItem){.event = SB_EVENT_INCOMPLETE});
        }
        if (sb_entry_is_blank(entry))
            continue;

        SbCandidate *candidate = sb_candidate_new(sb_entry_copy(entry), &subject);

        candidate->exact = TRUE;
        g_ptr_array_add(candidates, candidate);
    }
    return candidates;
}

/* Deletes the entries of `held` that serve no candidate. Those that stay and may serve one remain in `held`,
 * and `*used` counts all that stay. */
static gboolean delete_others(SbBook *book, GPtrArray *held, const GPtrArray *candidates, GHashTable *holes,
                              guint *used, GError **error)
{
    g_autoptr(SbFitter) fitter = sb_fitter_new(book, held, held->len);

    sb_fitter_claim(fitter, candidates);
    for (guint i = 0; i < held->len; i++) {
        const SbEntry *entry = held->pdata[i];
        SbRow row = sb_book_row(book, entry->slot);

        if (sb_roster_is_claimed(fitter->roster, entry->slot) ||
            g_hash_table_contains(holes, GUINT_TO_POINTER(entry->slot)))
            continue;
        if (sb_row_has_flaw(&row)) {
            sb_row_pass_over(&row);
            continue;
        }
        if (!sb_entry_is_secret(entry, book->reveal)) {
            if (!sb_book_delete(book, &entry->slot, 1, error))
                return FALSE;
            (*used)--;
        }
        g_ptr_array_remove_index(held, i--);
    }
    return TRUE;
}

/* That most entries are there already is what a restore expects, and not worth an item. */
static void put(SbFitter *fitter, SbCandidate *candidate)
{
    SbReport *report = candidate->subject.report;

    sb_fitter_put(fitter, candidate);
    if (sb_report_length(report) == 0)
        return;

    SbReportItem *last = sb_report_item(report, sb_report_length(report) - 1);

    if (last->event == SB_EVENT_ON_CARD)
        sb_report_rewind(report, sb_report_length(report) - 1);
    else if (last->event == SB_EVENT_INVALID || last->event == SB_EVENT_NOTHING_TO_STORE)
        last->blocks = TRUE;
}

gboolean sb_restore_entries(SbBook *book, SbBook *source, const SbRestore *restore, SbReport *report,
                            GError **error)
{
    if (!sb_book_check_editable(book, error))
        return FALSE;

    g_autoptr(GPtrArray) held = sb_book_read_revealed(book, error);
    g_autoptr(GPtrArray) wanted = held ? sb_book_read_revealed(source, error) : NULL;

    if (!wanted)
        return FALSE;

    g_autoptr(GHashTable) holes = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) candidates = make_candidates(book, wanted, restore, holes, report);
    guint used = held->len;

    /* Where the backup's index is damaged, there is no telling which entries it lacks. */
    if (source->unusable > 0)
        sb_report_add(report,
                      &(SbReportItem){.event = SB_EVENT_INDEX_DAMAGED, .list = sb_list_name(book->id)});
    else if (!restore->merge && !delete_others(book, held, candidates, holes, &used, error))
        return FALSE;

    g_autoptr(SbFitter) fitter = sb_fitter_new(book, held, used);

    /* Everyone gets a slot before anyone gets a second. */
    for (guint i = 0; i < candidates->len; i++)
        put(fitter, candidates->pdata[i]);
    for (guint i = 0; i < candidates->len; i++)
        sb_fitter_put_further(fitter, candidates->pdata[i]);
    return TRUE;
}
