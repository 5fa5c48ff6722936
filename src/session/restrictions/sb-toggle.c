#include "sb-toggle.h"

#include "sb-book-delete.h"
#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-edit.h"
#include "sb-entry-document.h"
#include "sb-entry-text.h"
#include "sb-fdn-guard.h"
#include "sb-job-keys.h"
#include "sb-job-write.h"
#include "sb-kept-upkeep.h"
#include "sb-model-error.h"
#include "sb-session.h"

#include <glib/gi18n.h>

SbToggle *sb_toggle_new(SbToggleKind kind, SbListId list)
{
    SbToggle *toggle = g_new(SbToggle, 1);

    *toggle = (SbToggle){.kind = kind,
                         .list = list,
                         .numbers = g_array_new(FALSE, FALSE, sizeof(guint)),
                         .expected = sb_entry_array_new(),
                         .results = g_array_new(FALSE, FALSE, sizeof(guint))};
    return toggle;
}

void sb_toggle_free(SbToggle *toggle)
{
    g_array_unref(toggle->numbers);
    g_ptr_array_unref(toggle->expected);
    g_array_unref(toggle->results);
    g_free(toggle->title);
    g_free(toggle);
}

static gboolean is_off(SbBook *book, const SbKept *kept)
{
    return kept->list == book->id && !kept->dormant_since && !sb_kept_upkeep_is_on_card(book, kept);
}

GPtrArray *sb_toggle_list(SbJob *job, SbListId list, GError **error)
{
    SbKeptStore *store = sb_session_kept(job->session);
    g_autoptr(SbBook) book = sb_job_open(job, list, error);

    if (!book)
        return NULL;

    GPtrArray *all = store ? sb_kept_store_load(store, error) : g_ptr_array_new();

    for (guint i = all ? all->len : 0; i-- > 0;)
        if (!is_off(book, all->pdata[i]))
            g_ptr_array_remove_index(all, i);
    return all;
}

/* Whether it would come back from the file and go onto the card as it is. The draft has deleted it. */
static gboolean could_come_back(SbBook *book, const SbEntry *entry)
{
    g_autoptr(JsonObject) object = sb_entry_document_print(entry);
    g_autoptr(SbEntry) copy = sb_entry_document_parse(object);
    guint length = sb_draft_length(book->draft);
    gboolean fits = FALSE;

    if (copy && !entry->damage && !sb_entry_differences(copy, entry))
        fits = sb_book_add(book, copy, NULL, NULL);
    sb_draft_rewind(book->draft, length);
    return fits;
}

/* An entry that has been here before keeps its id. */
static SbKept *keep(GPtrArray *all, SbListId list, const SbEntry *entry)
{
    for (guint i = 0; i < all->len; i++) {
        SbKept *kept = all->pdata[i];

        if (kept->list == list && kept->entry->slot == entry->slot &&
            !sb_entry_differences(kept->entry, entry)) {
            kept->dormant_since = 0;
            return kept;
        }
    }
    return sb_kept_add(all, list, entry);
}

static SbKept *plan_off(SbBook *book, GPtrArray *all, guint slot, GError **error)
{
    g_autoptr(SbEntry) entry = sb_book_get(book, slot, error);

    if (!entry || !sb_book_delete(book, &slot, 1, error))
        return NULL;
    if (could_come_back(book, entry))
        return keep(all, book->id, entry);
    g_set_error(
        error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID,
        _("The entry in slot %u is damaged or could not be put back as it is, so it stays on. Edit it first."),
        slot);
    return NULL;
}

static SbKept *find_off(SbBook *book, GPtrArray *all, guint id, GError **error)
{
    for (guint i = 0; i < all->len; i++)
        if (((SbKept *)all->pdata[i])->id == id && is_off(book, all->pdata[i]))
            return all->pdata[i];
    g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID,
                _("No entry with the id %u is switched off on this card."), id);
    return NULL;
}

/* It is stored as off, with the slot that it is to take, until the write has succeeded. */
static SbKept *plan_on(SbBook *book, GPtrArray *all, guint id, GError **error)
{
    SbKept *kept = find_off(book, all, id, error);

    if (!kept)
        return NULL;
    if (kept->entry->slot > book->capacity)
        kept->entry->slot = 0;
    return sb_book_add(book, kept->entry, &kept->entry->slot, error) ? kept : NULL;
}

static SbKept *plan_one(SbBook *book, GPtrArray *all, SbToggleKind kind, guint number, GError **error)
{
    if (kind == SB_TOGGLE_OFF)
        return plan_off(book, all, number, error);
    if (kind == SB_TOGGLE_ON)
        return plan_on(book, all, number, error);

    SbKept *kept = find_off(book, all, number, error);

    if (kept)
        sb_kept_put_to_rest(kept);
    return kept;
}

static char *title_for(SbToggleKind kind, guint count, const char *name)
{
    if (kind == SB_TOGGLE_FORGET)
        return g_strdup_printf(ngettext("Forgot %u entry", "Forgot %u entries", count), count);
    if (count == 1)
        return g_strdup_printf(kind == SB_TOGGLE_ON ? _("Switched “%s” on") : _("Switched “%s” off"), name);
    if (kind == SB_TOGGLE_ON)
        return g_strdup_printf(ngettext("Switched %u entry on", "Switched %u entries on", count), count);
    return g_strdup_printf(ngettext("Switched %u entry off", "Switched %u entries off", count), count);
}

static gboolean is_repeat(const GArray *numbers, guint index)
{
    for (guint i = 0; i < index; i++)
        if (g_array_index(numbers, guint, i) == g_array_index(numbers, guint, index))
            return TRUE;
    return FALSE;
}

static gboolean plan_all(SbJob *job, SbToggle *toggle, GPtrArray *all, GError **error)
{
    g_autoptr(SbBook) book = sb_job_open(job, toggle->list, error);

    g_array_set_size(toggle->results, 0);
    if (!book || !sb_book_check_readable(book, error))
        return FALSE;
    if (!sb_edit_check_expected(book, toggle->expected, error))
        return FALSE;
    for (guint i = 0; i < toggle->numbers->len; i++) {
        if (is_repeat(toggle->numbers, i))
            continue;

        const SbKept *kept =
            plan_one(book, all, toggle->kind, g_array_index(toggle->numbers, guint, i), error);

        if (!kept)
            return FALSE;

        guint result = toggle->kind == SB_TOGGLE_ON ? kept->entry->slot : kept->id;

        g_array_append_val(toggle->results, result);
        sb_take_string(&toggle->title,
                       title_for(toggle->kind, toggle->results->len, sb_entry_title(kept->entry)));
    }
    if (toggle->list == SB_LIST_FDN && toggle->kind == SB_TOGGLE_OFF)
        sb_fdn_guard_change(job->draft, job->report);
    return sb_job_is_sound(job, error);
}

gboolean sb_toggle_run(SbJob *job, gpointer data, GError **error)
{
    SbToggle *toggle = data;
    SbKeptStore *store = sb_session_kept(job->session);

    if (!store)
        return SB_MODEL_FAIL(
            error, UNAVAILABLE,
            _("This has no card number (ICCID) to keep its entries under, so they cannot be switched off."));

    g_autoptr(GPtrArray) all = sb_kept_store_load(store, error);

    if (!all)
        return FALSE;
    if (!sb_job_check_no_journal(job, error))
        return FALSE;
    if (!plan_all(job, toggle, all, error))
        return FALSE;
    if (!job->dry_run && !job->read_only) {
        if (!sb_job_unlock_plan(job, job->draft->plan, error))
            return FALSE;
        if (!sb_kept_store_save(store, all, error))
            return FALSE;
    }
    return sb_job_commit(job, toggle->title, error);
}
