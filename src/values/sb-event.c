#include "sb-event.h"

#include <glib/gi18n.h>

/* The sentences that need more than two values are made in sb-report-words.c. */
static const struct {
    SbKind kind;
    const char *name, *sentence, *hint;
    gboolean summed;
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
         N_("It has no number or e-mail address that this list can store, so it is skipped.")},
    [SB_EVENT_LIST_LEFT_OUT] = {SB_KIND_LEFT_OUT, "list-left-out"},
    [SB_EVENT_HIDDEN_LEFT_OUT] = {SB_KIND_LEFT_OUT, "hidden-left-out", .summed = TRUE},
    [SB_EVENT_UNREADABLE_LEFT_OUT] = {SB_KIND_LEFT_OUT, "unreadable-left-out",
                                      N_("The card cannot read it, so it is left out.")},
    [SB_EVENT_FILE_LEFT_OUT] = {SB_KIND_LEFT_OUT, "file-left-out", N_("It is left out.")},
    [SB_EVENT_NOT_A_TEXT] = {SB_KIND_LEFT_OUT, "not-a-text",
                             N_("It has no text, so this format has no place for it.")},
    [SB_EVENT_RECORDS_LEFT_OUT] = {SB_KIND_DETAIL_LOST, "records-left-out",
                                   N_("This card has fewer slots for “%s”, so the last ones are left out.")},
    [SB_EVENT_REPORT_LOST] = {SB_KIND_DETAIL_LOST, "report-lost",
                              N_("There is no room for its delivery report.")},
    [SB_EVENT_CONTROLS_REPLACED] =
        {SB_KIND_DETAIL_LOST, "controls-replaced",
         N_("It has control characters that this format cannot hold, which are replaced.")},
    [SB_EVENT_NO_PLACE] = {SB_KIND_DETAIL_LOST, "no-place", N_("There is no room for “%s”."), .summed = TRUE},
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
    [SB_EVENT_LINE_UNREAD] = {SB_KIND_DETAIL_LOST, "line-unread",
                              N_("“%s” is not understood, so it is left out.")},
    [SB_EVENT_VALUE_UNUSED] =
        {SB_KIND_DETAIL_LOST, "value-unused",
         /* Translators: a number, name or address, and the text or field that it stands in. */
         N_("“%s” in “%s” is not imported.")},
    [SB_EVENT_FORMAT_LACKS] = {SB_KIND_DETAIL_LOST, "format-lacks", N_("This format has no place for “%s”.")},
    [SB_EVENT_FILES_PASSED_OVER] = {SB_KIND_SKIPPED, "files-passed-over"},
    [SB_EVENT_COLUMN_UNUSED] = {SB_KIND_SKIPPED, "column-unused",
                                N_("The column “%s” is not imported, though it has values such as “%s”."),
                                N_("--columns chooses what is imported.")},
    [SB_EVENT_SHORTENED] = {SB_KIND_SHORTENED, "shortened", N_("“%s” is shortened to “%s”.")},
    [SB_EVENT_SPILLED] = {SB_KIND_SPILLED, "spilled", N_("%s is stored as an entry of its own, “%s”.")},
    [SB_EVENT_MERGED] = {SB_KIND_MERGED, "merged",
                         /* Translators: a number or another detail, and a contact's name. */
                         N_("“%s” is added to the entry “%s”.")},
    [SB_EVENT_ON_CARD] = {SB_KIND_DUPLICATE, "on-card", N_("It is already on the card, so it is skipped.")},
    [SB_EVENT_EARLIER_IN_FILE] = {SB_KIND_DUPLICATE, "earlier-in-file",
                                  N_("It is earlier in the file too, so it is skipped.")},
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
    [SB_EVENT_PROFILE_KEPT] = {SB_KIND_KEPT, "profile-kept", N_("The profile as it was is kept in “%s”.")},
    [SB_EVENT_JOURNAL_KEPT] = {SB_KIND_KEPT, "journal-kept",
                               N_("What the journal holds cannot be made out here, so it is kept as “%s”.")},
    [SB_EVENT_ENCODING_GUESSED] = {SB_KIND_GUESSED, "encoding-guessed",
                                   N_("The file does not name its encoding, and was read as %s."),
                                   N_("If names look wrong, give --encoding.")},
    [SB_EVENT_COLUMNS_GUESSED] = {SB_KIND_GUESSED, "columns-guessed",
                                  N_("The columns were taken to be “%s”."),
                                  N_("If that is wrong, give --columns.")},
    [SB_EVENT_COLUMNS_REPEAT] =
        {SB_KIND_GUESSED, "columns-repeat",
         N_("The columns repeat from “%s” on, so a row is read as more than one contact.")},
    [SB_EVENT_NUMBER_GUESSED] = {SB_KIND_GUESSED, "number-guessed",
                                 /* Translators: a text from a file, and one or more phone numbers. */
                                 N_("“%s” is read as %s.")},
    [SB_EVENT_LONG_NUMBER] = {SB_KIND_NOTICE, "long-number",
                              N_("“%s” is longer than any phone number. Check whether it is two.")},
    [SB_EVENT_ZERO_MAY_BE_LOST] =
        {SB_KIND_NOTICE, "zero-may-be-lost",
         N_("The column “%s” holds quantities such as %s, not text, so the spreadsheet may have dropped a leading 0 or +.")},
    [SB_EVENT_HIDDEN_ROWS] =
        {SB_KIND_NOTICE, "hidden-rows",
         N_("Rows that are hidden or filtered out, such as row %s, are read like the others.")},
    [SB_EVENT_ROW_WITHOUT_NAME] =
        {SB_KIND_NOTICE, "row-without-name",
         N_("Some rows have no name, such as row %s. If one belongs to the row above, as with merged cells, repeat the name in it.")},
    [SB_EVENT_DIAGNOSIS_CUT_SHORT] = {SB_KIND_NOTICE, "diagnosis-cut-short",
                                      N_("The diagnosis covers only a part of the card.")},
    [SB_EVENT_ODD_ADDRESS] = {SB_KIND_NOTICE, "odd-address",
                              N_("“%s” has no “@”, so it is not an e-mail address.")},
    [SB_EVENT_COULD_TRANSLITERATE] =
        {SB_KIND_NOTICE, "could-transliterate",
         N_("With --transliterate, some names would fit whole in plain letters.")},
    [SB_EVENT_OTHER_CARD] = {SB_KIND_NOTICE, "other-card",
                             N_("The entries come from another card than this one.")},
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
    [SB_EVENT_DATE_GUESSED] =
        {SB_KIND_GUESSED, "date-guessed",
         N_("A card stores no time with a sent message, and phones need one. Messages without a time are dated %s.")},
    [SB_EVENT_REMAINS_NOT_TAKEN] = {SB_KIND_NOTICE, "remains-not-taken"},
    [SB_EVENT_MESSAGES_RESCUED] = {SB_KIND_KEPT, "messages-rescued"},
    [SB_EVENT_NOT_ERASED] = {SB_KIND_WORN, "not-erased"},
    [SB_EVENT_LOCATION_ERASED] = {SB_KIND_SETTING, "location-erased",
                                  N_("The card will forget where it was last used.")},
    [SB_EVENT_REMAINS_ERASED] =
        {SB_KIND_SETTING, "remains-erased",
         N_("What is left of deleted entries, and the names of groups, will be erased.")},
    [SB_EVENT_RESCUED_STAY] =
        {SB_KIND_NOTICE, "rescued-stay",
         N_("Entries that were once rescued from this card or another stay on this computer, in “%s”.")},
    [SB_EVENT_UNERASED_KEPT] = {SB_KIND_KEPT, "unerased-kept",
                                N_("The backup as it was, with its personal data, is kept as “%s”.")},
    [SB_EVENT_BROAD_ENTRY] =
        {SB_KIND_NOTICE, "broad-entry",
         N_("“%s” is so short that it allows many numbers: every one that begins with it.")},
    [SB_EVENT_EMPTY_FDN] = {SB_KIND_NOTICE, "empty-list",
                            N_("The list is empty, so only emergency calls will work.")},
    [SB_EVENT_TEXTS_STOP] =
        {SB_KIND_NOTICE, "texts-stop",
         N_("Text messages will stop, because the card’s message centre, %s, is not on the list.")},
    [SB_EVENT_TEXTS_MAY_STOP] =
        {SB_KIND_NOTICE, "texts-may-stop",
         N_("Text messages will stop unless the message centre’s number is on the list.")},
    [SB_EVENT_DATA_STOPS] = {SB_KIND_NOTICE, "data-stops", N_("Mobile data will stop on many phones.")},
    [SB_EVENT_VOICEMAIL_STOPS] = {SB_KIND_NOTICE, "voicemail-stops",
                                  N_("Voicemail cannot be called, because %s is not on the list.")},
    [SB_EVENT_VOICEMAIL_MAY_STOP] = {SB_KIND_NOTICE, "voicemail-may-stop",
                                     N_("Voicemail cannot be called unless its number is on the list.")},
    [SB_EVENT_SERVICE_CODES_STOP] =
        {SB_KIND_NOTICE, "service-codes-stop",
         N_("Service codes, such as balance checks and call forwarding, work only if they are on the list.")},
    [SB_EVENT_CONTACTS_SEALED] =
        {SB_KIND_NOTICE, "contacts-sealed",
         N_("The contacts cannot be read until fixed dialling is turned off again.")},
};

SbKind sb_event_kind(SbEvent event)
{
    return events[event].kind;
}

const char *sb_event_name(SbEvent event)
{
    return events[event].name;
}

const char *sb_event_sentence(SbEvent event)
{
    return events[event].sentence;
}

const char *sb_event_hint(SbEvent event)
{
    return events[event].hint;
}

gboolean sb_event_is_summed(SbEvent event)
{
    return events[event].summed;
}

const char *sb_event_gist(SbEvent event)
{
    switch (event) {
    case SB_EVENT_NO_SLOT:
        return N_("The card has no room for these.");
    case SB_EVENT_LIST_LEFT_OUT:
        return N_("These are in a list that cannot be written to this card.");
    case SB_EVENT_NO_PLACE:
        return N_("This card has no place for some details.");
    case SB_EVENT_NO_ROOM:
        return N_("The card has run out of room for some details.");
    case SB_EVENT_FAX:
        return N_("Fax and pager numbers are left out.");
    case SB_EVENT_NOT_A_NUMBER:
        return N_("What is not a phone number is left out.");
    case SB_EVENT_RUINED_NUMBER:
        return N_(
            "A spreadsheet has ruined some numbers, so they are left out. Format that column as text and type them again.");
    case SB_EVENT_NOT_AN_ADDRESS:
        return N_("What is not an e-mail address is left out.");
    default:
        return NULL;
    }
}
