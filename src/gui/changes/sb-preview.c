#include "sb-preview.h"

#include "sb-entry-text.h"
#include "sb-item.h"
#include "sb-report-words.h"

#include <glib/gi18n.h>

static char *note_for(const SbReportItem *item)
{
    const char *list = _(item->list->title);
    g_autofree char *before = item->before ? sb_entry_summary(item->before) : NULL;

    switch (item->event) {
    case SB_EVENT_ADDED:
        /* Translators: %s is a list's name, such as Contacts. */
        return g_strdup_printf(_("%s: added"), list);
    case SB_EVENT_DELETED:
        return g_strdup_printf(_("%s: deleted"), list);
    case SB_EVENT_CHANGED:
        /* Translators: a list's name, such as Contacts, and what the entry held before. */
        return g_strdup_printf(_("%s: in place of %s"), list, before);
    default:
        return NULL;
    }
}

static void append_items(GListStore *rows, const SbReport *report, SbEvent event)
{
    for (guint i = 0; i < sb_report_length(report); i++) {
        const SbReportItem *item = sb_report_item(report, i);

        if (item->event != event)
            continue;

        g_autoptr(SbItem) row = sb_item_new(sb_entry_copy(item->after ? item->after : item->before));
        g_autofree char *note = note_for(item);

        sb_item_set_note(row, note);
        g_list_store_append(rows, row);
    }
}

/* The losses come first. */
static GListStore *items_of(const SbReport *report)
{
    GListStore *rows = g_list_store_new(SB_TYPE_ITEM);

    append_items(rows, report, SB_EVENT_DELETED);
    append_items(rows, report, SB_EVENT_CHANGED);
    append_items(rows, report, SB_EVENT_ADDED);
    append_items(rows, report, SB_EVENT_MOVED);
    return rows;
}

void sb_preview_clear(SbPreview *preview)
{
    sb_proposal_clear(&preview->proposal);
    g_clear_object(&preview->items);
    g_clear_pointer(&preview->notes, g_ptr_array_unref);
}

void sb_preview_prepare(SbPreview *preview)
{
    g_clear_object(&preview->items);
    g_clear_pointer(&preview->notes, g_ptr_array_unref);
    preview->items = items_of(preview->proposal.report);
    preview->notes = sb_report_describe(preview->proposal.report);
}

gboolean sb_preview_propose(SbJob *job, const char *title, SbPreview *preview, GError **error)
{
    if (!sb_job_propose(job, title, &preview->proposal, error))
        return FALSE;
    sb_preview_prepare(preview);
    return TRUE;
}
