#include "sb-report-words.h"

#include <glib/gi18n.h>
#include <string.h>

const char *sb_report_item_name(const SbReportItem *item)
{
    if (item->withheld)
        return _("Hidden Entry");
    return item->name && *item->name ? item->name : _("No Name");
}

static char *describe_leak(const SbReportItem *item)
{
    g_autofree char *leak =
        g_strdup_printf(ngettext("%u record takes up room, and belongs to no entry.",
                                 "%u records take up room, and belong to no entry.", item->count),
                        item->count);

    if (!item->value)
        return g_steal_pointer(&leak);
    /* Translators: a sentence on records that belong to no entry, and the addresses or numbers in them. */
    return g_strdup_printf(_("%s This is stored there: %s."), leak, item->value);
}

static char *special_sentence(const SbReportItem *item)
{
    switch (item->event) {
    case SB_EVENT_HIDDEN_LEFT_OUT:
        return g_strdup_printf(
            ngettext("%u hidden entry is left out.", "%u hidden entries are left out.", item->count),
            item->count);
    case SB_EVENT_FILES_PASSED_OVER:
        return g_strdup_printf(
            /* Translators: %s is the name of one such file. */
            ngettext("%u file is passed over, since it is no file of contacts: “%s”.",
                     "%u files are passed over, since they are no files of contacts, such as “%s”.",
                     item->count),
            item->count, item->value);
    case SB_EVENT_FILE_UNREADABLE:
        return g_strdup_printf(_("The card does not let its file %s be read, so the backup lacks it."),
                               item->path);
    case SB_EVENT_RECORD_UNREADABLE:
        return g_strdup_printf(_("The card cannot read record %u of its file %s, so the backup lacks it."),
                               item->record, item->path);
    case SB_EVENT_RECORD_PASSED_OVER:
        return g_strdup_printf(_("Record %u of the card’s file %s is worn out, so it is passed over."),
                               item->record, item->path);
    case SB_EVENT_RECORD_KEPT:
        return g_strdup_printf(_("The card’s file %s has been changed since, and is left as it is."),
                               item->path);
    case SB_EVENT_ENTRY_DAMAGED:
        /* Translators: a contact's name. A sentence that says how it is damaged follows. */
        return g_strdup_printf(_("“%s” is damaged."), sb_report_item_name(item));
    case SB_EVENT_LEFTOVERS:
        if (!item->value)
            return g_strdup(_("This empty slot has leftovers."));
        return g_strdup_printf(
            _("This empty slot has leftovers that a phone would give to the next contact: %s."), item->value);
    case SB_EVENT_LEAK:
        return describe_leak(item);
    case SB_EVENT_ENTRIES_RESCUED:
        return g_strdup_printf(
            ngettext(
                "%u entry of that change is not on the card. It is saved in “%s”, which can be imported.",
                "%u entries of that change are not on the card. They are saved in “%s”, which can be imported.",
                item->count),
            item->count, item->value);
    case SB_EVENT_MESSAGES_RESCUED:
        return g_strdup_printf(
            ngettext("%u message of that change is not on the card. It is saved in “%s”.",
                     "%u messages of that change are not on the card. They are saved in “%s”.", item->count),
            item->count, item->value);
    case SB_EVENT_REMAINS_NOT_TAKEN:
        return g_strdup_printf(ngettext("%u message that a phone had deleted is not taken.",
                                        "%u messages that a phone had deleted are not taken.", item->count),
                               item->count);
    case SB_EVENT_NOT_ERASED:
        if (!item->record)
            return g_strdup_printf(_("The card does not let its file %s be erased."), item->path);
        return g_strdup_printf(_("The card cannot erase record %u of its file %s."), item->record,
                               item->path);
    default:
        return NULL;
    }
}

/* For a sentence that would show a hidden entry's value. */
static const char *discreet_sentence(SbKind kind)
{
    switch (kind) {
    case SB_KIND_LEFT_OUT:
        return _("There is no room for it.");
    case SB_KIND_DETAIL_LOST:
        return _("One of its details is left out.");
    case SB_KIND_SPILLED:
        return _("One of its numbers is stored as an entry of its own.");
    case SB_KIND_KEPT:
    case SB_KIND_SKIPPED:
        return _("It is left as it is.");
    default:
        return _("It is changed to suit the card.");
    }
}

static char *plain_sentence(const SbReportItem *item)
{
    const char *sentence = sb_event_sentence(item->event);

    if (!sentence)
        return special_sentence(item);
    if (!*sentence)
        return NULL;
    if (item->withheld && strchr(sentence, '%'))
        return g_strdup(discreet_sentence(sb_event_kind(item->event)));
    return g_strdup_printf(_(sentence), item->value, item->new_value);
}

char *sb_report_item_sentence(const SbReportItem *item)
{
    g_autofree char *sentence = plain_sentence(item);

    if (!sentence)
        return g_strdup(item->cause);
    return g_strjoin(" ", sentence, item->cause, NULL);
}

char *sb_report_item_gist(const SbReportItem *item)
{
    const char *gist = sb_event_gist(item->event), *sentence = sb_event_sentence(item->event);

    if (gist)
        return g_strdup(_(gist));
    if (!sentence || strchr(sentence, '%'))
        return NULL;
    return sb_report_item_sentence(item);
}

char *sb_report_item_rest(const SbReportItem *item)
{
    if (!sb_event_gist(item->event) || sb_event_kind(item->event) != SB_KIND_DETAIL_LOST || item->withheld)
        return NULL;
    /* Translators: under a contact. %s is a number or an address that it will lack. */
    return g_strdup_printf(_("Without “%s”."), item->value);
}

char *sb_report_describe_source(const char *file, guint line)
{
    if (file && line)
        /* Translators: the name of a file, and a line in it. */
        return g_strdup_printf(_("%s, line %u"), file, line);
    return file ? g_strdup(file) : g_strdup_printf(_("Line %u"), line);
}

static char *describe_in_source(const SbReportItem *item, const char *sentence)
{
    g_autofree char *source = sb_report_describe_source(item->file, item->line);

    if (!item->name && !item->withheld)
        /* Translators: a place such as "Line 3", and a sentence about it. */
        return g_strdup_printf(C_("place and sentence", "%s: %s"), source, sentence);
    /* Translators: a place such as "Line 3", a contact's name, and a sentence about that contact. */
    return g_strdup_printf(_("%s, “%s”: %s"), source, sb_report_item_name(item), sentence);
}

char *sb_report_item_describe(const SbReportItem *item)
{
    g_autofree char *sentence = sb_report_item_sentence(item);

    if (!sentence)
        return NULL;
    if (item->line || item->file)
        return describe_in_source(item, sentence);
    /* One person may have sent many messages, so only its slot tells which is meant. */
    if (item->list && item->list != sb_list_name(SB_LIST_MESSAGES) && (item->name || item->withheld))
        return g_strdup_printf(_("%s, “%s”: %s"), _(item->list->title), sb_report_item_name(item), sentence);
    if (item->list && item->slot)
        /* Translators: a list's name, a slot, and a sentence about that slot. */
        return g_strdup_printf(_("%s, slot %u: %s"), _(item->list->title), item->slot, sentence);
    return g_steal_pointer(&sentence);
}

const char *sb_report_item_hint(const SbReportItem *item)
{
    const char *hint = sb_event_hint(item->event);

    return hint ? _(hint) : NULL;
}

char *sb_report_item_repair(const SbReportItem *item)
{
    switch (item->repair) {
    case SB_REPAIR_KEEPS_READABLE:
        return g_strdup_printf(_("A repair keeps what can be read: %s."), item->new_value);
    case SB_REPAIR_DELETES:
        return g_strdup(_("A repair deletes it."));
    case SB_REPAIR_KEEPS_ENTRY:
        return g_strdup(_("A repair keeps the whole entry."));
    case SB_REPAIR_ERASES_LEFTOVERS:
        return g_strdup(_("A repair erases them, and keeps every entry."));
    case SB_REPAIR_FREES_ROOM:
        return g_strdup(_("A repair frees that room, and keeps every entry."));
    default:
        return NULL;
    }
}

char *sb_report_item_describe_damage(const SbReportItem *item)
{
    g_autofree char *problem = sb_report_item_sentence(item);
    g_autofree char *planned = sb_report_item_repair(item);
    const char *repair = planned ? planned : _("It is left as it is.");

    if (item->slot)
        /* Translators: a list's name, a slot, a sentence on what is wrong, and one on its repair. */
        return g_strdup_printf(_("%s, slot %u: %s %s"), _(item->list->title), item->slot, problem, repair);
    return g_strdup_printf("%s: %s %s", _(item->list->title), problem, repair);
}

GPtrArray *sb_report_describe(const SbReport *report)
{
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; i < sb_report_length(report); i++) {
        char *line = sb_report_item_describe(sb_report_item(report, i));

        if (line)
            g_ptr_array_add(lines, line);
    }
    return lines;
}

static const char *total_format(SbKind kind, guint count)
{
    switch (kind) {
    case SB_KIND_DELETED:
        /* Translators: this and the next five count entries, in a line such as: 43 deleted, 11 added */
        return ngettext("%u deleted", "%u deleted", count);
    case SB_KIND_LEFT_OUT:
        return ngettext("%u left out", "%u left out", count);
    case SB_KIND_DETAIL_LOST:
        return ngettext("%u detail lost", "%u details lost", count);
    case SB_KIND_CHANGED:
        return ngettext("%u changed", "%u changed", count);
    case SB_KIND_MOVED:
        return ngettext("%u moved", "%u moved", count);
    default:
        return ngettext("%u added", "%u added", count);
    }
}

char *sb_report_describe_totals(const SbReport *report)
{
    static const SbKind losses_first[] = {SB_KIND_DELETED, SB_KIND_LEFT_OUT, SB_KIND_DETAIL_LOST,
                                          SB_KIND_CHANGED, SB_KIND_MOVED,    SB_KIND_ADDED};
    GString *text = g_string_new(NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(losses_first); i++) {
        guint count = sb_report_count(report, losses_first[i]);

        if (count == 0)
            continue;
        if (text->len > 0)
            /* Translators: what stands between the parts of: 43 deleted, 11 added */
            g_string_append(text, C_("between totals", ", "));
        g_string_append_printf(text, total_format(losses_first[i], count), count);
    }
    return g_string_free(text, FALSE);
}
