#include "sb-tidy.h"

#include "sb-book-delete.h"
#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-duplicate.h"
#include "sb-entry-text.h"
#include "sb-rewrite.h"
#include "sb-row-flaw.h"
#include "sb-sort.h"

#include <glib/gi18n.h>

const char *sb_tidy_title(SbTidyKind kind)
{
    const char *titles[] = {[SB_TIDY_MERGE] = _("Merged the duplicates"),
                            [SB_TIDY_INTERNATIONAL] = _("Made the numbers international"),
                            [SB_TIDY_PREFIX] = _("Replaced the prefix"),
                            [SB_TIDY_SORT] = _("Sorted the slots")};

    return titles[kind];
}

static void note_left(SbReport *report, const SbBook *book, const SbEntry *entry, const char *cause)
{
    sb_report_add(report, &(SbReportItem){.event = SB_EVENT_SKIPPED,
                                          .list = sb_list_name(book->id),
                                          .slot = entry->slot,
                                          .value = sb_entry_title(entry),
                                          .cause = cause});
}

/* The entry that stays gains its details first, unless it needs the room that the other one takes. */
static gboolean merge_pair(SbBook *book, SbEntry *kept, const SbEntry *other, SbReport *report)
{
    g_autoptr(SbEntry) united = sb_duplicate_unite(kept, other);
    g_autoptr(GError) error = NULL;
    guint length = sb_draft_length(book->draft);
    gboolean early = sb_book_edit(book, kept->slot, united, SB_FIELDS_ALL, NULL);
    gboolean done = sb_book_delete(book, &other->slot, 1, &error);

    if (done && !early)
        done = sb_book_edit(book, kept->slot, united, SB_FIELDS_ALL, &error);
    if (!done) {
        sb_draft_rewind(book->draft, length);
        note_left(report, book, other, error->message);
        return FALSE;
    }
    sb_draft_join(book->draft, length);
    sb_entry_assign(kept, united, SB_FIELDS_ALL);
    return TRUE;
}

/* Whether `entry` has been merged into one of the SbEntrys in `kept`. */
static gboolean merge_into_any(SbBook *book, const GPtrArray *kept, const SbEntry *entry, gboolean same_name,
                               SbReport *report)
{
    gboolean exact = sb_list_is_restriction(book->id);

    for (guint i = 0; i < kept->len; i++) {
        SbEntry *other = kept->pdata[i];

        if (exact && !g_str_equal(other->number, entry->number))
            continue;
        if (!sb_duplicate_is_pair(other, entry, same_name))
            continue;
        if (merge_pair(book, other, entry, report))
            return TRUE;
    }
    return FALSE;
}

static char *folded_name(const SbEntry *entry)
{
    return g_strstrip(g_utf8_casefold(entry->name, -1));
}

/* Those that stay go to `kept`. */
static void merge_named(SbBook *book, const GPtrArray *entries, GPtrArray *kept, SbReport *report)
{
    g_autoptr(GHashTable) by_name =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);

    for (guint i = 0; i < entries->len; i++) {
        SbEntry *entry = entries->pdata[i];
        g_autofree char *name = folded_name(entry);

        if (!*name)
            continue;
        if (!g_hash_table_contains(by_name, name))
            g_hash_table_insert(by_name, g_strdup(name), g_ptr_array_new());

        GPtrArray *namesakes = g_hash_table_lookup(by_name, name);

        if (merge_into_any(book, namesakes, entry, /* same_name */ TRUE, report))
            continue;
        g_ptr_array_add(namesakes, entry);
        g_ptr_array_add(kept, entry);
    }
}

static void merge_nameless(SbBook *book, const GPtrArray *entries, GPtrArray *kept, SbReport *report)
{
    for (guint i = 0; i < entries->len; i++) {
        SbEntry *entry = entries->pdata[i];
        g_autofree char *name = folded_name(entry);

        if (*name)
            continue;
        if (!merge_into_any(book, kept, entry, /* same_name */ FALSE, report))
            g_ptr_array_add(kept, entry);
    }
}

static void merge_duplicates(SbBook *book, const GPtrArray *entries, SbReport *report)
{
    g_autoptr(GPtrArray) kept = g_ptr_array_new();

    /* Entries with names first, so that one without can join any of them. */
    merge_named(book, entries, kept, report);
    merge_nameless(book, entries, kept, report);
}

static gboolean rewrite_numbers(SbBook *book, const GPtrArray *entries, const SbTidy *tidy, SbReport *report,
                                GError **error)
{
    g_autoptr(SbRewrite) rewrite =
        tidy->kind == SB_TIDY_PREFIX ? sb_rewrite_new_prefix(tidy->first, tidy->second, error)
                                     : sb_rewrite_new_international(tidy->first, tidy->second,
                                                                    sb_list_is_restriction(book->id), error);

    if (!rewrite)
        return FALSE;
    for (guint i = 0; i < entries->len; i++) {
        SbEntry *entry = entries->pdata[i];
        g_autoptr(GError) local = NULL;

        sb_rewrite_entry(rewrite, entry);
        if (!sb_book_edit(book, entry->slot, entry, SB_FIELD_NUMBER | SB_FIELD_EXTRA_NUMBERS, &local))
            note_left(report, book, entry, local->message);
    }
    return TRUE;
}

static gboolean may_touch(SbBook *book, const SbEntry *entry, SbReport *report)
{
    SbRow row = sb_book_row(book, entry->slot);

    if (entry->withheld)
        return FALSE;
    if (sb_row_has_flaw(&row)) {
        sb_row_pass_over(&row);
        return FALSE;
    }
    if (entry->damage)
        note_left(report, book, entry, _(entry->damage));
    return !entry->damage;
}

gboolean sb_tidy_plan(SbBook *book, const SbTidy *tidy, SbReport *report, GError **error)
{
    /* EF_MBI refers to them by record (TS 31.102 4.2.62). */
    if (book->id == SB_LIST_MAILBOX && (tidy->kind == SB_TIDY_SORT || tidy->kind == SB_TIDY_MERGE))
        return SB_MODEL_FAIL(error, INVALID,
                             _("Phones know mailbox numbers by their slots, so they cannot be moved."));
    if (!sb_book_check_editable(book, error))
        return FALSE;

    g_autoptr(GPtrArray) entries = sb_book_read(book, error);

    if (!entries)
        return FALSE;
    for (guint i = 0; i < entries->len; i++)
        if (!may_touch(book, entries->pdata[i], report))
            g_ptr_array_remove_index(entries, i--);
    if (tidy->kind == SB_TIDY_SORT)
        return sb_sort_plan(book, entries, error);
    if (tidy->kind != SB_TIDY_MERGE)
        return rewrite_numbers(book, entries, tidy, report, error);
    merge_duplicates(book, entries, report);
    return TRUE;
}
