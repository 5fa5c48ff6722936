#include "sb-report.h"

static void item_free(gpointer data)
{
    SbReportItem *item = data;

    g_free((char *)item->name);
    g_free((char *)item->value);
    g_free((char *)item->new_value);
    g_free((char *)item->cause);
    sb_entry_free(item->before);
    sb_entry_free(item->after);
    g_free(item);
}

SbReport *sb_report_new(void)
{
    SbReport *report = g_new(SbReport, 1);

    report->items = g_ptr_array_new_with_free_func(item_free);
    return report;
}

void sb_report_free(SbReport *report)
{
    g_ptr_array_unref(report->items);
    g_free(report);
}

static SbEntry *copy_entry(const SbEntry *entry, gboolean withheld)
{
    if (!entry)
        return NULL;
    return withheld ? sb_entry_new_withheld(entry->slot) : sb_entry_copy(entry);
}

void sb_report_add(SbReport *report, const SbReportItem *item)
{
    if (!report)
        return;

    SbReportItem *copy = g_memdup2(item, sizeof *item);

    copy->path = g_intern_string(item->path);
    copy->file = g_intern_string(item->file);
    if (item->withheld) {
        copy->name = copy->value = copy->new_value = NULL;
    } else {
        copy->name = g_strdup(item->name);
        copy->value = g_strdup(item->value);
        copy->new_value = g_strdup(item->new_value);
    }
    copy->cause = g_strdup(item->cause);
    copy->before = copy_entry(item->before, item->withheld);
    copy->after = copy_entry(item->after, item->withheld);
    g_ptr_array_add(report->items, copy);
}

void sb_report_extend(SbReport *report, const SbReport *other)
{
    for (guint i = 0; i < sb_report_length(other); i++)
        sb_report_add(report, sb_report_item(other, i));
}

void sb_report_take(SbReport *report, SbReport *other)
{
    g_ptr_array_extend_and_steal(report->items, other->items);
    other->items = g_ptr_array_new_with_free_func(item_free);
}

void sb_report_skip(SbReport *report, const SbListName *list, const char *title, const char *cause)
{
    sb_report_add(report,
                  &(SbReportItem){.event = SB_EVENT_SKIPPED, .list = list, .value = title, .cause = cause});
}

void sb_report_rewind(SbReport *report, guint length)
{
    g_ptr_array_set_size(report->items, (int)length);
}

gboolean sb_report_has(const SbReport *report, SbEvent event)
{
    for (guint i = 0; i < sb_report_length(report); i++)
        if (sb_report_item(report, i)->event == event)
            return TRUE;
    return FALSE;
}

guint sb_report_shortfall(const SbReport *report)
{
    const SbReportItem *last = NULL;
    guint count = 0;

    for (guint i = 0; i < sb_report_length(report); i++) {
        const SbReportItem *item = sb_report_item(report, i);

        if (!item->blocks)
            continue;
        if (!last || last->list != item->list || last->slot != item->slot || last->line != item->line ||
            last->file != item->file)
            count++;
        last = item;
    }
    return count;
}

guint sb_report_count(const SbReport *report, SbKind kind)
{
    guint count = 0;

    for (guint i = 0; i < sb_report_length(report); i++) {
        const SbReportItem *item = sb_report_item(report, i);

        if (sb_event_kind(item->event) == kind)
            count += sb_event_is_summed(item->event) ? MAX(item->count, 1) : 1;
    }
    return count;
}
