#include "sb-profile-plan.h"

#include "sb-book-delete.h"
#include "sb-book-open.h"
#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-entry-text.h"
#include "sb-fitter.h"
#include "sb-switch.h"

#include <glib/gi18n.h>
#include <string.h>

/* TS 31.102 4.4.2.3. */
#define DIGITS_IN_RECORD 20

/* Goes through the steps of filling the list afresh. They are of no use but to show what would be stored. */
static gboolean rehearse(SbBook *book, const SbProfile *profile, GPtrArray *fitted, SbReport *report,
                         GError **error)
{
    g_autoptr(GPtrArray) none = sb_entry_array_new();
    guint count;

    if (!sb_book_clear(book, &count, error))
        return FALSE;

    g_autoptr(SbFitter) fitter = sb_fitter_new(book, none, 0);

    for (guint i = 0; i < profile->entries->len; i++) {
        const SbEntry *entry = profile->entries->pdata[i];
        SbSubject subject = {.report = report,
                             .about = {.list = sb_list_name(book->id), .name = sb_entry_title(entry)}};
        g_autoptr(SbCandidate) candidate = sb_candidate_new(sb_entry_copy(entry), &subject);
        guint first = sb_report_length(report);

        candidate->exact = TRUE;
        candidate->entry->slot = 0;

        gboolean added = sb_fitter_put(fitter, candidate) == SB_FITTED_ADDED;

        /* Any detail that is lost changes what the entry allows. */
        for (guint j = first; j < sb_report_length(report); j++) {
            SbReportItem *item = sb_report_item(report, j);
            SbKind kind = sb_event_kind(item->event);

            item->blocks = kind == SB_KIND_LEFT_OUT || kind == SB_KIND_DETAIL_LOST;
            item->slot = i + 1;
        }
        if (added)
            g_ptr_array_add(fitted, g_ptr_array_steal_index(candidate->stored, 0));
    }
    return TRUE;
}

/* The profile's entries as this card would store them. */
static GPtrArray *fit(SbDraft *draft, const SbProfile *profile, SbReport *report, GError **error)
{
    /* A book remembers which slots it has filled, so this one is of no use once the draft is rewound. */
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_FDN, error);
    g_autoptr(GPtrArray) fitted = sb_entry_array_new();
    guint length = sb_draft_length(draft);
    gboolean done = book && rehearse(book, profile, fitted, report, error);

    sb_draft_rewind(draft, length);
    return done ? g_steal_pointer(&fitted) : NULL;
}

/* Takes from `held` the first sound entry that differs from `wanted` in no more than these fields. */
static SbEntry *take_match(GPtrArray *held, const SbEntry *wanted, SbFields ignored)
{
    for (guint i = 0; i < held->len; i++) {
        const SbEntry *entry = held->pdata[i];

        if (!entry->damage && !(sb_entry_differences(entry, wanted) & ~ignored))
            return g_ptr_array_steal_index(held, i);
    }
    return NULL;
}

static void drop_equal(GPtrArray *held, GPtrArray *wanted)
{
    for (guint i = 0; i < wanted->len;) {
        g_autoptr(SbEntry) match = take_match(held, wanted->pdata[i], 0);

        if (match)
            g_ptr_array_remove_index(wanted, i);
        else
            i++;
    }
}

static gboolean rename_entries(SbBook *book, GPtrArray *held, GPtrArray *wanted, guint *count, GError **error)
{
    for (guint i = 0; i < wanted->len;) {
        g_autoptr(SbEntry) match = take_match(held, wanted->pdata[i], SB_FIELD_NAME);

        if (!match) {
            i++;
            continue;
        }
        if (!sb_book_edit(book, match->slot, wanted->pdata[i], SB_FIELD_NAME, error))
            return FALSE;
        g_ptr_array_remove_index(wanted, i);
        (*count)++;
    }
    return TRUE;
}

/* Whether it has just its one record, and so holds nothing that another entry could need. */
static gboolean is_simple(const SbEntry *entry)
{
    return !entry->damage && !(sb_entry_fields(entry) & ~(SB_FIELD_NAME | SB_FIELD_NUMBER)) &&
           strlen(entry->number) <= DIGITS_IN_RECORD;
}

/* A simple entry is written over, which saves a write. */
static gboolean replace_entries(SbBook *book, const GPtrArray *old, const GPtrArray *wanted, GError **error)
{
    g_autoptr(GArray) reused = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint i = 0; i < old->len; i++) {
        const SbEntry *entry = old->pdata[i];

        if (reused->len < wanted->len && is_simple(entry))
            g_array_append_val(reused, entry->slot);
        else if (!sb_book_delete(book, &entry->slot, 1, error))
            return FALSE;
    }
    for (guint i = 0; i < reused->len; i++)
        if (!sb_book_edit(book, g_array_index(reused, guint, i), wanted->pdata[i], SB_FIELDS_ALL, error))
            return FALSE;
    for (guint i = reused->len; i < wanted->len; i++) {
        ((SbEntry *)wanted->pdata[i])->slot = 0;
        if (!sb_book_add(book, wanted->pdata[i], NULL, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean plan_entries(SbBook *book, const SbProfile *profile, SbReport *report,
                             SbProfileDifference *difference, GError **error)
{
    g_autoptr(GPtrArray) held = sb_book_read(book, error);
    g_autoptr(GPtrArray) wanted = held ? fit(book->draft, profile, report, error) : NULL;

    if (!wanted)
        return FALSE;
    drop_equal(held, wanted);
    if (!rename_entries(book, held, wanted, &difference->renamed, error))
        return FALSE;
    difference->extra = held->len;
    difference->missing = wanted->len + sb_report_shortfall(report);
    return replace_entries(book, held, wanted, error);
}

static gboolean plan_switch(SbDraft *draft, gboolean on, SbReport *report, GError **error)
{
    if (!sb_switch_set(draft, SB_LIST_FDN, on, error))
        return FALSE;
    sb_draft_end_group(draft);
    sb_report_add(report, &(SbReportItem){.event = on ? SB_EVENT_FDN_ON : SB_EVENT_FDN_OFF,
                                          .list = sb_list_name(SB_LIST_FDN)});
    return TRUE;
}

gboolean sb_profile_plan(SbDraft *draft, const SbProfile *profile, SbReport *report,
                         SbProfileDifference *difference, GError **error)
{
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_FDN, error);
    gboolean on;

    *difference = (SbProfileDifference){0};
    if (!book || !sb_book_check_editable(book, error))
        return FALSE;
    if (!sb_switch_get(draft, SB_LIST_FDN, &on, error))
        return FALSE;
    difference->switch_differs = !on != !profile->on;
    /* It goes off first and on last, so that a list that is half written restricts nothing anew. */
    if (on && !profile->on && !plan_switch(draft, /* on */ FALSE, report, error))
        return FALSE;
    if (!plan_entries(book, profile, report, difference, error))
        return FALSE;
    if (!on && profile->on)
        return plan_switch(draft, /* on */ TRUE, report, error);
    return TRUE;
}

guint sb_profile_difference_size(const SbProfileDifference *difference)
{
    return difference->missing + difference->extra + difference->renamed +
           (difference->switch_differs ? 1 : 0);
}

static void append_part(GString *text, const char *format, guint count)
{
    if (count == 0)
        return;
    if (text->len > 0)
        g_string_append(text, C_("between totals", ", "));
    g_string_append_printf(text, format, count);
}

char *sb_profile_difference_describe(const SbProfileDifference *difference, const SbProfile *profile)
{
    g_autoptr(GString) parts = g_string_new(NULL);

    if (sb_profile_difference_size(difference) == 0)
        /* Translators: the card matches a profile of this name. */
        return g_strdup_printf(_("Matches “%s”"), profile->name);
    /* Translators: this and the next two count entries, as in: Differs from “Drivers”: 2 missing, 1 extra */
    append_part(parts, ngettext("%u missing", "%u missing", difference->missing), difference->missing);
    append_part(parts, ngettext("%u extra", "%u extra", difference->extra), difference->extra);
    append_part(parts, ngettext("%u named otherwise", "%u named otherwise", difference->renamed),
                difference->renamed);
    if (difference->switch_differs)
        g_string_append_printf(parts, "%s%s", parts->len > 0 ? C_("between totals", ", ") : "",
                               profile->on ? _("switched off") : _("switched on"));
    return g_strdup_printf(_("Differs from “%s”: %s"), profile->name, parts->str);
}

char *sb_profile_plan_title(const SbProfile *profile)
{
    return g_strdup_printf(_("Applied the profile “%s”"), profile->name);
}
