#include "sb-preview.h"

#include "sb-entry-text.h"
#include "sb-report-words.h"
#include "sb-section.h"

#include <glib/gi18n.h>

/* The kinds of section, in their order. */
typedef enum {
    PART_DELETED,
    PART_LEFT_OUT,
    PART_DETAILS_LOST,
    PART_UNREPAIRED,
    PART_REPAIRED,
    PART_CHANGED,
    PART_MOVED,
    PART_ADDED,
    PART_REMARKS,
    N_PARTS
} Part;

/* Each part has a section for each list, one for the messages, and a last one for what is in none. */
#define NO_LIST (SB_LIST_MESSAGES + 1)
typedef SbSection *Sections[N_PARTS][NO_LIST + 1];

static Part part_for_damage(const SbReportItem *item)
{
    if (item->repair == SB_REPAIR_DELETES)
        return PART_DELETED;
    return item->repair == SB_REPAIR_NONE ? PART_UNREPAIRED : PART_REPAIRED;
}

static Part part_for(const SbReportItem *item)
{
    switch (sb_event_kind(item->event)) {
    case SB_KIND_DELETED:
        return PART_DELETED;
    case SB_KIND_LEFT_OUT:
    case SB_KIND_UNREADABLE:
        return PART_LEFT_OUT;
    case SB_KIND_DETAIL_LOST:
        return PART_DETAILS_LOST;
    case SB_KIND_DAMAGED:
        return part_for_damage(item);
    case SB_KIND_CHANGED:
    case SB_KIND_SETTING:
        return PART_CHANGED;
    case SB_KIND_MOVED:
        return PART_MOVED;
    case SB_KIND_ADDED:
        return PART_ADDED;
    default:
        return PART_REMARKS;
    }
}

SbTone sb_preview_tone(const SbReportItem *item)
{
    switch (part_for(item)) {
    case PART_DELETED:
    case PART_LEFT_OUT:
    case PART_DETAILS_LOST:
    case PART_UNREPAIRED:
        return SB_TONE_LOSS;
    default:
        return SB_TONE_PLAIN;
    }
}

static SbSection *section_for(Sections sections, const SbReportItem *item)
{
    static const char *const titles[N_PARTS] = {
        /* Translators: this and the next are headings over entries in the preview of a change. */
        [PART_DELETED] = N_("Deleted"),
        [PART_LEFT_OUT] = N_("Left Out"),
        [PART_DETAILS_LOST] = N_("Details Lost"),
        [PART_UNREPAIRED] = N_("Damaged, and Left as It Is"),
        [PART_REPAIRED] = N_("To Be Repaired"),
        [PART_CHANGED] = N_("Changed"),
        [PART_MOVED] = N_("Moved"),
        [PART_ADDED] = N_("Added"),
        [PART_REMARKS] = N_("Remarks"),
    };
    Part part = part_for(item);
    const SbListName *list = part == PART_REMARKS ? NULL : item->list;
    SbSection **section = &sections[part][list ? sb_list_id(list) : NO_LIST];

    if (!*section)
        *section = sb_section_new(_(titles[part]), list ? _(list->title) : NULL, sb_preview_tone(item));
    return *section;
}

/* Whether it tells what a plan does to an entry. */
static gboolean is_change(const SbReportItem *item)
{
    switch (item->event) {
    case SB_EVENT_ADDED:
    case SB_EVENT_CHANGED:
    case SB_EVENT_MOVED:
    case SB_EVENT_DELETED:
        return item->after || item->before;
    default:
        return FALSE;
    }
}

static void add_change(SbSection *section, const SbReportItem *item)
{
    g_autoptr(SbItem) row = sb_item_new(sb_entry_copy(item->after ? item->after : item->before));

    if (item->event == SB_EVENT_CHANGED && item->before) {
        g_autofree char *before = sb_entry_summary(item->before);
        /* Translators: %s is what an entry held before a change. */
        g_autofree char *note = g_strdup_printf(_("Before: %s"), before);

        sb_item_set_note(row, note);
    }
    sb_section_add(section, row, NULL, NULL);
}

static gboolean is_about_message(const SbReportItem *item)
{
    return item->list == sb_list_name(SB_LIST_MESSAGES) && item->slot > 0;
}

/* The entry that an item is about, as far as the item tells. */
static SbItem *row_about(const SbReportItem *item, const char *note)
{
    SbEntry *entry = sb_entry_new();
    gboolean named = item->name || item->withheld;

    entry->slot = item->slot;
    sb_take_string(&entry->name,
                   named ? g_strdup(sb_report_item_name(item)) : g_strdup_printf(_("Slot %u"), item->slot));
    if (item->value && !is_about_message(item) &&
        (item->event == SB_EVENT_NO_SLOT || item->event == SB_EVENT_LIST_LEFT_OUT))
        sb_take_string(&entry->number, g_strdup(item->value));

    SbItem *row = sb_item_new(entry);

    sb_item_set_note(row, note);
    sb_item_set_tone(row, sb_preview_tone(item));
    return row;
}

static void add_damage(SbSection *section, const SbReportItem *item)
{
    g_autofree char *problem = sb_report_item_sentence(item);
    g_autofree char *repair = sb_report_item_repair(item);
    g_autofree char *note = g_strjoin(" ", problem, repair, NULL);

    if (!item->slot) {
        sb_section_add_remark(section, note, SB_TONE_PLAIN);
        return;
    }

    g_autoptr(SbItem) row = row_about(item, note);

    if (item->repair != SB_REPAIR_KEEPS_READABLE) {
        sb_section_add(section, row, note, NULL);
        return;
    }

    /* Translators: sentences on how an entry is damaged, and what will be left of it. */
    g_autofree char *rest = g_strdup_printf(_("%s What stays: %s"), problem, item->new_value);

    sb_section_add(section, row, _("A repair keeps what can be read of these."), rest);
}

static void add_finding(SbSection *section, const SbReportItem *item)
{
    g_autofree char *sentence = sb_report_item_sentence(item);
    g_autofree char *gist = sb_report_item_gist(item);
    g_autofree char *rest = sb_report_item_rest(item);

    if (!item->name && !item->withheld && !item->slot) {
        if (sentence)
            sb_section_add_remark(section, sentence, sb_preview_tone(item));
        return;
    }

    g_autoptr(SbItem) row = row_about(item, sentence ? sentence : gist);

    sb_section_add(section, row, gist, rest);
}

static void add_message(SbSection *section, const SbReportItem *item)
{
    g_autofree char *sentence = sb_report_item_sentence(item);
    g_autofree char *gist = sb_report_item_gist(item);
    g_autoptr(SbItem) row = row_about(item, sentence ? sentence : item->value);

    sb_section_add(section, row, gist, item->value);
}

static void add_item(Sections sections, const SbReportItem *item)
{
    SbSection *section = section_for(sections, item);

    if (sb_event_kind(item->event) == SB_KIND_DAMAGED)
        add_damage(section, item);
    else if (is_about_message(item))
        add_message(section, item);
    else if (is_change(item))
        add_change(section, item);
    else
        add_finding(section, item);
}

static GListStore *items_of(const SbReport *report)
{
    GListStore *rows = g_list_store_new(SB_TYPE_ITEM);
    g_autoptr(GPtrArray) used = g_ptr_array_new_with_free_func((GDestroyNotify)sb_section_free);
    Sections sections = {0};

    for (guint i = 0; i < sb_report_length(report); i++)
        add_item(sections, sb_report_item(report, i));
    for (Part part = 0; part < N_PARTS; part++)
        for (guint list = 0; list <= NO_LIST; list++)
            if (sections[part][list])
                g_ptr_array_add(used, sections[part][list]);
    for (guint i = 0; i < used->len; i++)
        sb_section_append_to(used->pdata[i], rows, used->len > 1 ? SB_FOLD_IF_LONG : SB_FOLD_NEVER);
    return rows;
}

void sb_preview_clear(SbPreview *preview)
{
    sb_proposal_clear(&preview->proposal);
    g_clear_object(&preview->items);
}

void sb_preview_prepare(SbPreview *preview)
{
    g_clear_object(&preview->items);
    preview->items = items_of(preview->proposal.report);
}

gboolean sb_preview_propose(SbJob *job, const char *title, SbPreview *preview, GError **error)
{
    if (!sb_job_propose(job, title, &preview->proposal, error))
        return FALSE;
    sb_preview_prepare(preview);
    return TRUE;
}
