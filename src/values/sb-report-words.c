#include "sb-report-words.h"

#include <glib/gi18n.h>
#include <string.h>

/* A sentence may take the item's value and then its new value, and is followed by its cause. Those that need
 * more are made in special_sentence(). */
static const struct {
    SbKind kind;
    const char *name, *sentence, *hint;
} events[SB_N_EVENTS] = {
    [SB_EVENT_ADDED] = {SB_KIND_ADDED, "added"},
    [SB_EVENT_CHANGED] = {SB_KIND_CHANGED, "changed"},
    [SB_EVENT_MOVED] = {SB_KIND_MOVED, "moved"},
    [SB_EVENT_DELETED] = {SB_KIND_DELETED, "deleted"},
    [SB_EVENT_NO_SLOT] = {SB_KIND_LEFT_OUT, "no-slot", N_("There is no room for “%s”.")},
    [SB_EVENT_DOES_NOT_FIT] = {SB_KIND_LEFT_OUT, "does-not-fit", ""},
    [SB_EVENT_INVALID] = {SB_KIND_LEFT_OUT, "invalid", ""},
    [SB_EVENT_NOTHING_TO_STORE] =
        {SB_KIND_LEFT_OUT, "nothing-to-store",
         N_("Skipped: it has no number or e-mail address that this list can store.")},
    [SB_EVENT_LIST_LEFT_OUT] = {SB_KIND_LEFT_OUT, "list-left-out"},
    [SB_EVENT_HIDDEN_LEFT_OUT] = {SB_KIND_LEFT_OUT, "hidden-left-out"},
    [SB_EVENT_UNREADABLE_LEFT_OUT] = {SB_KIND_LEFT_OUT, "unreadable-left-out",
                                      N_("The card cannot read it, so it is left out.")},
    [SB_EVENT_NO_PLACE] = {SB_KIND_DETAIL_LOST, "no-place", N_("There is no room for “%s”.")},
    [SB_EVENT_NO_ROOM] = {SB_KIND_DETAIL_LOST, "no-room", N_("There is no room for “%s”.")},
    [SB_EVENT_CANNOT_HIDE] = {SB_KIND_DETAIL_LOST, "cannot-hide",
                              N_("This list cannot hide entries, so it will be on show.")},
    [SB_EVENT_OTHER_VALUE] = {SB_KIND_DETAIL_LOST, "other-value",
                              N_("“%s” is left out, because the entry on the card has “%s” in its place.")},
    [SB_EVENT_FAX] = {SB_KIND_DETAIL_LOST, "fax", N_("The fax or pager number %s is left out.")},
    [SB_EVENT_NOT_A_NUMBER] = {SB_KIND_DETAIL_LOST, "not-a-number",
                               N_("“%s” is not a phone number, so it is left out.")},
    [SB_EVENT_RUINED_NUMBER] =
        {SB_KIND_DETAIL_LOST, "ruined-number",
         N_("A spreadsheet has ruined the number “%s”, so it is left out. Format that column as text and type it again.")},
    [SB_EVENT_NOT_AN_ADDRESS] = {SB_KIND_DETAIL_LOST, "not-an-address",
                                 N_("“%s” is not an e-mail address, so it is left out.")},
    [SB_EVENT_ROW_TOO_LONG] =
        {SB_KIND_DETAIL_LOST, "row-too-long",
         N_("The row has more cells than the table has columns, so its numbers are left out.")},
    [SB_EVENT_COLUMN_UNUSED] = {SB_KIND_SKIPPED, "column-unused",
                                N_("The column “%s” is not imported, though it has values such as “%s”.")},
    [SB_EVENT_SHORTENED] = {SB_KIND_SHORTENED, "shortened", N_("“%s” is shortened to “%s”.")},
    [SB_EVENT_SPILLED] = {SB_KIND_SPILLED, "spilled", N_("%s is stored as an entry of its own, “%s”.")},
    [SB_EVENT_MERGED] = {SB_KIND_MERGED, "merged",
                         /* Translators: a number or another detail, and a contact's name. */
                         N_("“%s” is added to the entry “%s”.")},
    [SB_EVENT_ON_CARD] = {SB_KIND_DUPLICATE, "on-card", N_("Skipped: it is already on the card.")},
    [SB_EVENT_EARLIER_IN_FILE] = {SB_KIND_DUPLICATE, "earlier-in-file",
                                  N_("Skipped: it is earlier in the file too.")},
    [SB_EVENT_SKIPPED] = {SB_KIND_SKIPPED, "skipped",
                          /* Translators: %s names a list, a setting or an entry. The reason follows. */
                          N_("“%s” is skipped.")},
    [SB_EVENT_FDN_ON] = {SB_KIND_SETTING, "fdn-on", N_("Fixed dialling will be turned on.")},
    [SB_EVENT_FDN_OFF] = {SB_KIND_SETTING, "fdn-off", N_("Fixed dialling will be turned off.")},
    [SB_EVENT_BDN_ON] = {SB_KIND_SETTING, "bdn-on", N_("Barring will be turned on.")},
    [SB_EVENT_BDN_OFF] = {SB_KIND_SETTING, "bdn-off", N_("Barring will be turned off.")},
    [SB_EVENT_SETTING_RESTORED] = {SB_KIND_SETTING, "setting-restored",
                                   N_("The setting “%s” will be restored.")},
    [SB_EVENT_LIST_UNREADABLE] = {SB_KIND_UNREADABLE, "list-unreadable",
                                  N_("The backup lacks the list “%s”.")},
    [SB_EVENT_SLOT_UNREADABLE] = {SB_KIND_UNREADABLE, "slot-unreadable",
                                  N_("The card cannot read this slot, so the backup lacks it.")},
    [SB_EVENT_PARTLY_UNREADABLE] = {SB_KIND_UNREADABLE, "partly-unreadable",
                                    N_("The card cannot read a part of it.")},
    [SB_EVENT_FILE_UNREADABLE] = {SB_KIND_UNREADABLE, "file-unreadable"},
    [SB_EVENT_RECORD_UNREADABLE] = {SB_KIND_UNREADABLE, "record-unreadable"},
    [SB_EVENT_HOLE_IN_BACKUP] =
        {SB_KIND_UNREADABLE, "hole-in-backup",
         N_("The backup lacks this slot or a part of it, so nothing that the card has there is deleted.")},
    [SB_EVENT_SLOT_PASSED_OVER] =
        {SB_KIND_WORN, "slot-passed-over",
         N_("The card cannot read or write all of this slot, so it is passed over.")},
    [SB_EVENT_RECORD_PASSED_OVER] = {SB_KIND_WORN, "record-passed-over"},
    [SB_EVENT_INDEX_DAMAGED] =
        {SB_KIND_DAMAGED, "index-damaged",
         N_("A part of the phonebook’s index is damaged, so some contacts may be missing.")},
    [SB_EVENT_ENTRY_DAMAGED] = {SB_KIND_DAMAGED, "entry-damaged"},
    [SB_EVENT_DANGLING_POINTER] = {SB_KIND_DAMAGED, "dangling-pointer",
                                   N_("It points to a detail that is not there.")},
    [SB_EVENT_LOOSE_DETAIL] =
        {SB_KIND_DAMAGED, "loose-detail",
         N_("One of its details does not point back to it, so some phones do not show that.")},
    [SB_EVENT_LEFTOVERS] = {SB_KIND_DAMAGED, "leftovers"},
    [SB_EVENT_LEAK] = {SB_KIND_DAMAGED, "leak"},
    [SB_EVENT_INCOMPLETE] = {SB_KIND_DAMAGED, "incomplete", N_("It is damaged, and may be incomplete.")},
    [SB_EVENT_UNCLOSED] = {SB_KIND_DAMAGED, "unclosed",
                           N_("The contact has no proper end, so a part of it may be missing.")},
    [SB_EVENT_ENTRY_KEPT] = {SB_KIND_KEPT, "entry-kept",
                             N_("“%s” was stored here since, by a phone or another program. It is kept.")},
    [SB_EVENT_RECORD_KEPT] = {SB_KIND_KEPT, "record-kept"},
    [SB_EVENT_FILE_KEPT] =
        {SB_KIND_KEPT, "file-kept",
         N_("The file that was there holds something that the new one lacks. It is kept as “%s”.")},
    [SB_EVENT_ENTRIES_RESCUED] = {SB_KIND_KEPT, "entries-rescued"},
    [SB_EVENT_JOURNAL_KEPT] = {SB_KIND_KEPT, "journal-kept",
                               N_("What the journal holds cannot be made out here, so it is kept as “%s”.")},
    [SB_EVENT_ENCODING_GUESSED] = {SB_KIND_GUESSED, "encoding-guessed",
                                   N_("The file does not name its encoding, and was read as %s."),
                                   N_("If names look wrong, give --encoding.")},
    [SB_EVENT_COLUMNS_GUESSED] = {SB_KIND_GUESSED, "columns-guessed",
                                  N_("The columns were taken to be “%s”."),
                                  N_("If that is wrong, give --columns.")},
    [SB_EVENT_COULD_TRANSLITERATE] =
        {SB_KIND_NOTICE, "could-transliterate",
         N_("With --transliterate, some names would fit whole in plain letters.")},
    [SB_EVENT_OTHER_CARD] = {SB_KIND_NOTICE, "other-card",
                             N_("This is not the card that the entries come from.")},
    [SB_EVENT_UNFINISHED] =
        {SB_KIND_NOTICE, "unfinished",
         N_("An earlier change to this card is unfinished, so entries may be missing or half written. Finish it or roll it back, then do this again.")},
    [SB_EVENT_KIND_GUESSED] = {SB_KIND_GUESSED, "kind-guessed",
                               N_("The number was given no use, so phones will take it for this: %s."),
                               N_("--kind chooses another.")},
    [SB_EVENT_NO_KIND] = {SB_KIND_NOTICE, "no-kind",
                          N_("The number was given no use, so phones will not call it."),
                          N_("--kind chooses one.")},
    [SB_EVENT_NO_HIDDEN_KEY] = {SB_KIND_NOTICE, "no-hidden-key",
                                N_("This card has no hidden key set, so anyone can show its hidden entries."),
                                N_("“simbookctl pin change --hidden-key” sets one.")},
    [SB_EVENT_OLD_VOICEMAIL_STAYS] =
        {SB_KIND_NOTICE, "old-voicemail-stays",
         N_("The card keeps a second voicemail number for some phones, which could not be changed.")},
    [SB_EVENT_OLD_VOICEMAIL_REPLACED] =
        {SB_KIND_NOTICE, "old-voicemail-replaced",
         N_("The card keeps a second voicemail number for some phones. That one changes too, from %s to %s.")},
    [SB_EVENT_NO_HISTORY] = {SB_KIND_NOTICE, "no-history",
                             N_("The change was made, but it cannot be undone once Simbook has closed.")},
};

SbKind sb_event_kind(SbEvent event)
{
    return events[event].kind;
}

const char *sb_event_name(SbEvent event)
{
    return events[event].name;
}

const char *sb_kind_name(SbKind kind)
{
    static const char *const names[SB_N_KINDS] = {
        [SB_KIND_ADDED] = "added",           [SB_KIND_CHANGED] = "changed",
        [SB_KIND_MOVED] = "moved",           [SB_KIND_DELETED] = "deleted",
        [SB_KIND_LEFT_OUT] = "left-out",     [SB_KIND_DETAIL_LOST] = "detail-lost",
        [SB_KIND_SHORTENED] = "shortened",   [SB_KIND_SPILLED] = "spilled",
        [SB_KIND_MERGED] = "merged",         [SB_KIND_DUPLICATE] = "duplicate",
        [SB_KIND_SKIPPED] = "skipped",       [SB_KIND_SETTING] = "setting",
        [SB_KIND_UNREADABLE] = "unreadable", [SB_KIND_WORN] = "worn",
        [SB_KIND_DAMAGED] = "damaged",       [SB_KIND_KEPT] = "kept",
        [SB_KIND_GUESSED] = "guessed",       [SB_KIND_NOTICE] = "notice",
    };

    return names[kind];
}

guint sb_report_count(const SbReport *report, SbKind kind)
{
    guint count = 0;

    for (guint i = 0; i < sb_report_length(report); i++) {
        const SbReportItem *item = sb_report_item(report, i);

        if (sb_event_kind(item->event) == kind)
            count += item->event == SB_EVENT_HIDDEN_LEFT_OUT ? item->count : 1;
    }
    return count;
}

static const char *name_of(const SbReportItem *item)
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
        return g_strdup_printf(_("“%s” is damaged."), name_of(item));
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
    const char *sentence = events[item->event].sentence;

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

char *sb_report_item_describe(const SbReportItem *item)
{
    g_autofree char *sentence = sb_report_item_sentence(item);

    if (!sentence)
        return NULL;
    if (item->line)
        /* Translators: a line of a file, a contact's name, and a sentence about that contact. */
        return g_strdup_printf(_("Line %u, “%s”: %s"), item->line, name_of(item), sentence);
    if (item->list && (item->name || item->withheld))
        /* Translators: a list's name, a contact's name, and a sentence about that contact. */
        return g_strdup_printf(_("%s, “%s”: %s"), _(item->list->title), name_of(item), sentence);
    if (item->list && item->slot)
        /* Translators: a list's name, a slot, and a sentence about that slot. */
        return g_strdup_printf(_("%s, slot %u: %s"), _(item->list->title), item->slot, sentence);
    return g_steal_pointer(&sentence);
}

const char *sb_report_item_hint(const SbReportItem *item)
{
    return events[item->event].hint ? _(events[item->event].hint) : NULL;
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
