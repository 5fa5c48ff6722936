#include "sb-export.h"

#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-entry-text.h"

#include <glib/gi18n.h>

static GPtrArray *read_slots(SbBook *book, const GArray *slots, GError **error)
{
    g_autoptr(GPtrArray) entries = sb_entry_array_new();
    g_autofree gboolean *wanted = g_new0(gboolean, book->capacity + 1);

    for (guint i = 0; i < slots->len; i++) {
        guint slot = g_array_index(slots, guint, i);

        if (!sb_book_check_slot(book, slot, error))
            return NULL;
        wanted[slot] = TRUE;
    }
    for (guint slot = 1; slot <= book->capacity; slot++)
        if (wanted[slot])
            sb_book_read_range(book, slot, 1, /* brief */ FALSE, entries);
    return g_steal_pointer(&entries);
}

/* Reports what is wrong with an entry, and says whether there is anything of it to export. */
static gboolean judge(const SbBook *book, const SbEntry *entry, SbReport *report)
{
    gboolean blank = sb_entry_fields(entry) == 0 || (entry->unreadable && sb_entry_is_blank(entry));
    SbReportItem item = {.list = sb_list_name(book->id), .slot = entry->slot};

    if (!entry->damage)
        return TRUE;
    if (blank) {
        item.event = SB_EVENT_UNREADABLE_LEFT_OUT;
    } else {
        item.event = entry->unreadable ? SB_EVENT_PARTLY_UNREADABLE : SB_EVENT_INCOMPLETE;
        item.name = sb_entry_title(entry);
    }
    sb_report_add(report, &item);
    return !blank;
}

GPtrArray *sb_export_collect(SbBook *book, const GArray *slots, SbFormat format, SbReport *report,
                             GError **error)
{
    GPtrArray *entries = slots->len > 0 ? read_slots(book, slots, error) : sb_book_read(book, error);
    const SbListName *list = sb_list_name(book->id);
    guint hidden = 0;

    if (!entries)
        return NULL;

    guint count = entries->len;

    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];

        hidden += entry->withheld;
        if (entry->withheld || !judge(book, entry, report))
            g_ptr_array_remove_index(entries, i--);
    }
    if (hidden > 0)
        sb_report_add(report,
                      &(SbReportItem){.event = SB_EVENT_HIDDEN_LEFT_OUT, .list = list, .count = hidden});
    if (entries->len == 0 && hidden < count) {
        g_ptr_array_unref(entries);
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE,
                    _("Nothing was exported, because the card cannot read any of these entries."));
        return NULL;
    }
    if (book->unusable > 0)
        sb_report_add(report, &(SbReportItem){.event = SB_EVENT_INDEX_DAMAGED, .list = list});
    sb_writer_note_losses(entries, format, list, report);
    return entries;
}

const char *sb_export_advice(SbFormat format)
{
    if (format == SB_FORMAT_VCARD)
        return NULL;
    return _("Phones cannot import CSV. For a phone, export as vCard.");
}

char *sb_export_title(guint count)
{
    return g_strdup_printf(ngettext("Exported %u entry", "Exported %u entries", count), count);
}
