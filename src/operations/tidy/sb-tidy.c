#include "sb-tidy.h"

#include "sb-book-delete.h"
#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-duplicate.h"
#include "sb-entry-text.h"
#include "sb-number.h"
#include "sb-row-flaw.h"
#include "sb-sort.h"

#include <glib/gi18n.h>
#include <string.h>

/* Shorter numbers are services, or local ones whose area we cannot know. */
#define NATIONAL_DIGITS_MIN 7
#define NORTH_AMERICAN_DIGITS 10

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
    /* A phone compares these lists with what was dialled, so a number's two forms are not the same there. */
    gboolean exact = book->id == SB_LIST_FDN || book->id == SB_LIST_BDN;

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

/* What national numbers begin with, where that is not 0. */
static const char *usual_trunk_prefix(const char *country)
{
    static const char *const none[] = {"1",   "30",  "34",  "39",  "45",  "47",  "48",  "52",
                                       "65",  "351", "352", "354", "356", "357", "371", "372",
                                       "420", "852", "965", "968", "973", "974", NULL};

    if (g_str_equal(country, "7"))
        return "8";
    if (g_str_equal(country, "36"))
        return "06";
    return g_strv_contains(none, country) ? "" : "0";
}

/* NULL if the number stays as it is. */
static char *rewrite(const SbTidy *tidy, const char *number)
{
    if (tidy->kind == SB_TIDY_PREFIX)
        return *number && g_str_has_prefix(number, tidy->first)
                   ? g_strconcat(tidy->second, number + strlen(tidy->first), NULL)
                   : NULL;

    gboolean american = g_str_equal(tidy->first, "1");
    const char *abroad = american ? "011" : "00", *trunk = tidy->second;
    gsize digits = strspn(number, "0123456789?");

    if (digits < NATIONAL_DIGITS_MIN)
        return NULL;
    if (g_str_has_prefix(number, abroad))
        return g_strconcat("+", number + strlen(abroad), NULL);
    if (american && digits == NORTH_AMERICAN_DIGITS + 1 && *number == '1')
        return g_strconcat("+", number, NULL);
    if (american && digits != NORTH_AMERICAN_DIGITS)
        return NULL;
    return g_str_has_prefix(number, trunk) ? g_strconcat("+", tidy->first, number + strlen(trunk), NULL)
                                           : NULL;
}

/* The new prefix, or the trunk prefix of the country with this `code`. */
static char *normalize_second(const SbTidy *typed, const char *code, GError **error)
{
    if (!typed->second)
        return sb_number_normalize(usual_trunk_prefix(code), error);
    if (g_str_equal(typed->second, "+"))
        return g_strdup("+");
    return sb_number_normalize(typed->second, error);
}

static gboolean rewrite_numbers(SbBook *book, const GPtrArray *entries, const SbTidy *typed, SbReport *report,
                                GError **error)
{
    gboolean international = typed->kind == SB_TIDY_INTERNATIONAL;
    g_autofree char *first = sb_number_normalize(typed->first, error);

    if (!first)
        return FALSE;

    const char *code = international ? first + strspn(first, "+0") : first;
    g_autofree char *second = normalize_second(typed, code, error);

    if (!second)
        return FALSE;
    if (international && !g_regex_match_simple("^[0-9]{1,3}$", code, 0, 0))
        return SB_MODEL_FAIL(error, INVALID, _("A country code has 1 to 3 digits, such as 44."));
    if (!*code)
        return SB_MODEL_FAIL(error, INVALID, _("Give the prefix that is to be replaced."));
    for (guint i = 0; i < entries->len; i++) {
        SbEntry *entry = entries->pdata[i];
        g_autoptr(GError) local = NULL;

        for (guint j = 0; j <= entry->extra_numbers->len; j++) {
            char **number =
                j == 0 ? &entry->number : &((SbExtraNumber *)entry->extra_numbers->pdata[j - 1])->number;
            char *rewritten =
                rewrite(&(SbTidy){.kind = typed->kind, .first = code, .second = second}, *number);

            if (rewritten)
                sb_take_string(number, rewritten);
        }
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
