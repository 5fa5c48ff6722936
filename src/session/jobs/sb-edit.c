#include "sb-edit.h"

#include "sb-alpha.h"
#include "sb-book-delete.h"
#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-entry-text.h"
#include "sb-fdn-guard.h"
#include "sb-group.h"
#include "sb-job-keys.h"
#include "sb-label.h"
#include "sb-mailbox.h"

#include <glib/gi18n.h>

SbEdit *sb_edit_new(SbEditKind kind, SbListId list)
{
    SbEdit *edit = g_new0(SbEdit, 1);

    edit->kind = kind;
    edit->list = list;
    edit->entries = sb_entry_array_new();
    edit->slots = g_array_new(FALSE, FALSE, sizeof(guint));
    edit->expected = sb_entry_array_new();
    return edit;
}

void sb_edit_free(SbEdit *edit)
{
    g_ptr_array_unref(edit->entries);
    g_array_unref(edit->slots);
    g_ptr_array_unref(edit->expected);
    g_free(edit->group);
    g_free(edit->new_group);
    g_free(edit->title);
    g_free(edit);
}

/* What to call the entry in the edit's first slot; NULL if it has none or several. */
static char *name_single(SbBook *book, const SbEdit *edit)
{
    guint slot = edit->slots->len == 1 ? g_array_index(edit->slots, guint, 0) : 0;

    if (slot < 1 || slot > book->capacity)
        return NULL;

    SbRow row = sb_book_row(book, slot);
    g_autoptr(SbEntry) entry = sb_row_read(&row, /* brief */ TRUE);

    /* The title outlasts the hidden key, in the history. */
    return entry && !entry->hidden ? g_strdup(sb_entry_title(entry)) : NULL;
}

static void tell_kind(SbBook *book, guint slot)
{
    SbRow row = sb_book_row(book, slot);
    g_autofree char *kinds = sb_mailbox_kinds_print(sb_mailbox_kinds_of(&row));
    g_autofree char *words = sb_mailbox_kinds_describe(kinds);

    sb_report_add(book->report, &(SbReportItem){.event = *kinds ? SB_EVENT_KIND_GUESSED : SB_EVENT_NO_KIND,
                                                .list = sb_list_name(book->id),
                                                .slot = slot,
                                                .field = "kind",
                                                .value = words});
}

static gboolean plan_add(SbBook *book, SbEdit *edit, GError **error)
{
    guint count = edit->entries->len;

    g_array_set_size(edit->slots, count);
    for (guint i = 0; edit->shorten && i < count; i++) {
        SbEntry *entry = edit->entries->pdata[i];

        sb_take_string(&entry->name,
                       g_strchomp(sb_alpha_shorten(entry->name, sb_book_set(book, 0)->name_size)));
    }
    for (guint i = 0; i < count; i++) {
        const SbEntry *entry = edit->entries->pdata[i];
        guint *slot = &g_array_index(edit->slots, guint, i);

        if (!sb_book_add(book, entry, slot, error))
            return FALSE;
        if (!*entry->kinds && sb_mailbox_offered(book))
            tell_kind(book, *slot);
    }

    g_autofree char *name = name_single(book, edit);

    edit->title = name ? g_strdup_printf(_("Added “%s”"), name)
                       : g_strdup_printf(ngettext("Added %u entry", "Added %u entries", count), count);
    return TRUE;
}

gboolean sb_edit_is_same_entry(const SbEntry *held, const SbEntry *seen)
{
    return !(sb_entry_differences(held, seen) & (SB_FIELD_NAME | SB_FIELD_NUMBER));
}

gboolean sb_edit_is_out_of_sight(const SbEntry *seen, const GError *error)
{
    return seen->hidden && g_error_matches(error, SB_MODEL_ERROR, SB_MODEL_ERROR_HIDDEN);
}

gboolean sb_edit_check_expected(SbBook *book, const GPtrArray *expected, GError **error)
{
    for (guint i = 0; i < expected->len; i++) {
        const SbEntry *seen = expected->pdata[i];
        g_autoptr(GError) refusal = NULL;
        g_autoptr(SbEntry) held = sb_book_get(book, seen->slot, &refusal);

        if (sb_edit_is_out_of_sight(seen, refusal)) {
            g_propagate_error(error, g_steal_pointer(&refusal));
            return FALSE;
        }
        if (!held || !sb_edit_is_same_entry(held, seen))
            return SB_MODEL_FAIL(
                error, INVALID,
                _("Nothing was written, because “%s” has been moved or changed meanwhile. Look at the list, and try again."),
                sb_entry_title(seen));
    }
    return TRUE;
}

static gboolean plan_change(SbBook *book, SbEdit *edit, GError **error)
{
    guint count = edit->slots->len;

    if (!sb_edit_check_expected(book, edit->expected, error))
        return FALSE;
    for (guint i = 0; i < count; i++)
        if (!sb_book_edit(book, g_array_index(edit->slots, guint, i), edit->entries->pdata[0], edit->fields,
                          error))
            return FALSE;

    g_autofree char *name = name_single(book, edit);

    edit->title = name ? g_strdup_printf(_("Changed “%s”"), name)
                       : g_strdup_printf(ngettext("Changed %u entry", "Changed %u entries", count), count);
    return TRUE;
}

static char *title_of_deleting(guint count)
{
    return g_strdup_printf(ngettext("Deleted %u entry", "Deleted %u entries", count), count);
}

static gboolean plan_delete(SbBook *book, SbEdit *edit, GError **error)
{
    g_autofree char *name = name_single(book, edit);
    guint count = edit->slots->len;
    gboolean planned;

    if (!sb_edit_check_expected(book, edit->expected, error))
        return FALSE;
    if (edit->kind == SB_EDIT_CLEAR)
        planned = sb_book_clear(book, &count, error);
    else
        planned = sb_book_delete(book, (const guint *)edit->slots->data, count, error);
    if (!planned)
        return FALSE;
    edit->title = name ? g_strdup_printf(_("Deleted “%s”"), name) : title_of_deleting(count);
    return TRUE;
}

gboolean sb_edit_plan(SbJob *job, gpointer data, GError **error)
{
    SbEdit *edit = data;
    g_autoptr(SbBook) book = sb_job_open(job, edit->list, error);

    g_clear_pointer(&edit->title, g_free);
    if (!book)
        return FALSE;
    switch (edit->kind) {
    case SB_EDIT_ADD:
        return plan_add(book, edit, error);
    case SB_EDIT_CHANGE:
        return plan_change(book, edit, error);
    case SB_EDIT_ADD_GROUP:
        edit->title = g_strdup_printf(_("Added the group “%s”"), edit->group);
        return sb_group_create(book, edit->group, error);
    case SB_EDIT_RENAME_GROUP:
        edit->title = g_strdup_printf(_("Renamed the group “%s”"), edit->group);
        return sb_group_rename(book, edit->group, edit->new_group, error);
    case SB_EDIT_DELETE_GROUP:
        edit->title = g_strdup_printf(_("Deleted the group “%s”"), edit->group);
        return sb_group_delete(book, edit->group, error);
    default:
        return plan_delete(book, edit, error);
    }
}

static gboolean hides(const SbEdit *edit)
{
    gboolean sets_it =
        edit->kind == SB_EDIT_ADD || (edit->kind == SB_EDIT_CHANGE && edit->fields & SB_FIELD_HIDDEN);

    return sets_it && edit->entries->len > 0 && ((SbEntry *)edit->entries->pdata[0])->hidden;
}

gboolean sb_edit_write(SbJob *job, gpointer data, GError **error)
{
    SbEdit *edit = data;

    if (!sb_edit_plan(job, edit, error))
        return FALSE;
    if (edit->kind == SB_EDIT_CLEAR || edit->kind == SB_EDIT_DELETE)
        sb_job_tally(job, job->draft->plan);
    if (edit->list == SB_LIST_FDN && edit->kind != SB_EDIT_ADD)
        sb_fdn_guard_change(job->draft, job->report);
    /* A backup never has the key. */
    if (hides(edit) && sb_session_kind(job->session) != SB_SESSION_FILE &&
        sb_job_hidden_key_state(job) != SB_HIDDEN_KEY_SET)
        sb_report_add(job->report, &(SbReportItem){.event = SB_EVENT_NO_HIDDEN_KEY});
    return sb_job_commit(job, edit->title, error);
}

gboolean sb_edit_write_deletions(SbJob *job, gpointer data, GError **error)
{
    const GPtrArray *edits = data;
    guint count = 0;

    if (edits->len == 1)
        return sb_edit_write(job, edits->pdata[0], error);
    for (guint i = 0; i < edits->len; i++) {
        SbEdit *edit = edits->pdata[i];

        if (!sb_edit_plan(job, edit, error))
            return FALSE;
        count += edit->slots->len;
    }

    g_autofree char *title = title_of_deleting(count);

    sb_job_tally(job, job->draft->plan);
    return sb_job_commit(job, title, error);
}
