/* What can be reported, each with its kind, its name in JSON and its sentence. */
#pragma once

#include "sb-kind.h"

/* What exactly has happened. The table in sb-event.c gives each its kind and its sentence. */
typedef enum {
    /* What a plan does to an entry. */
    SB_EVENT_ADDED,
    SB_EVENT_CHANGED,
    SB_EVENT_MOVED,
    SB_EVENT_DELETED,
    /* An entry that does not arrive. */
    SB_EVENT_NO_SLOT,
    SB_EVENT_DOES_NOT_FIT,
    SB_EVENT_INVALID,
    SB_EVENT_NOTHING_TO_STORE,
    SB_EVENT_LIST_LEFT_OUT,
    SB_EVENT_HIDDEN_LEFT_OUT,
    SB_EVENT_UNREADABLE_LEFT_OUT,
    SB_EVENT_FILE_LEFT_OUT,
    SB_EVENT_NOT_A_TEXT,
    /* A value that does not arrive. */
    SB_EVENT_NO_PLACE,
    SB_EVENT_NO_ROOM,
    SB_EVENT_CANNOT_HIDE,
    SB_EVENT_OTHER_VALUE,
    SB_EVENT_FAX,
    SB_EVENT_NOT_A_NUMBER,
    SB_EVENT_RUINED_NUMBER,
    SB_EVENT_NOT_AN_ADDRESS,
    SB_EVENT_ROW_TOO_LONG,
    SB_EVENT_LINE_UNREAD,
    SB_EVENT_VALUE_UNUSED,
    SB_EVENT_FORMAT_LACKS,
    SB_EVENT_RECORDS_LEFT_OUT,
    SB_EVENT_REPORT_LOST,
    SB_EVENT_CONTROLS_REPLACED,
    SB_EVENT_COLUMN_UNUSED,
    SB_EVENT_FILES_PASSED_OVER,
    /* What arrives in another form, or is there already. */
    SB_EVENT_SHORTENED,
    SB_EVENT_SPILLED,
    SB_EVENT_MERGED,
    SB_EVENT_ON_CARD,
    SB_EVENT_EARLIER_IN_FILE,
    /* Whole lists and settings. */
    SB_EVENT_SKIPPED,
    SB_EVENT_FDN_ON,
    SB_EVENT_FDN_OFF,
    SB_EVENT_BDN_ON,
    SB_EVENT_BDN_OFF,
    SB_EVENT_SETTING_RESTORED,
    /* What the card cannot read or write. */
    SB_EVENT_LIST_UNREADABLE,
    SB_EVENT_SLOT_UNREADABLE,
    SB_EVENT_PARTLY_UNREADABLE,
    SB_EVENT_FILE_UNREADABLE,
    SB_EVENT_RECORD_UNREADABLE,
    SB_EVENT_HOLE_IN_BACKUP,
    SB_EVENT_SLOT_PASSED_OVER,
    SB_EVENT_RECORD_PASSED_OVER,
    /* Damage. */
    SB_EVENT_INDEX_DAMAGED,
    SB_EVENT_ENTRY_DAMAGED,
    SB_EVENT_DANGLING_POINTER,
    SB_EVENT_LOOSE_DETAIL,
    SB_EVENT_LEFTOVERS,
    SB_EVENT_LEAK,
    SB_EVENT_INCOMPLETE,
    SB_EVENT_UNCLOSED,
    /* What was saved from being overwritten. */
    SB_EVENT_ENTRY_KEPT,
    SB_EVENT_RECORD_KEPT,
    SB_EVENT_FILE_KEPT,
    SB_EVENT_ENTRIES_RESCUED,
    SB_EVENT_JOURNAL_KEPT,
    SB_EVENT_PROFILE_KEPT,
    /* Guesses and notices. */
    SB_EVENT_ENCODING_GUESSED,
    SB_EVENT_COLUMNS_GUESSED,
    SB_EVENT_COLUMNS_REPEAT,
    SB_EVENT_NUMBER_GUESSED,
    SB_EVENT_LONG_NUMBER,
    SB_EVENT_ZERO_MAY_BE_LOST,
    SB_EVENT_HIDDEN_ROWS,
    SB_EVENT_DIAGNOSIS_CUT_SHORT,
    SB_EVENT_ROW_WITHOUT_NAME,
    SB_EVENT_ODD_ADDRESS,
    SB_EVENT_COULD_TRANSLITERATE,
    SB_EVENT_OTHER_CARD,
    SB_EVENT_UNFINISHED,
    SB_EVENT_KIND_GUESSED,
    SB_EVENT_NO_KIND,
    SB_EVENT_NO_HIDDEN_KEY,
    SB_EVENT_OLD_VOICEMAIL_STAYS,
    SB_EVENT_OLD_VOICEMAIL_REPLACED,
    SB_EVENT_NO_HISTORY,
    /* Messages, and erasing. */
    SB_EVENT_DATE_GUESSED,
    SB_EVENT_REMAINS_NOT_TAKEN,
    SB_EVENT_MESSAGES_RESCUED,
    SB_EVENT_NOT_ERASED,
    SB_EVENT_LOCATION_ERASED,
    SB_EVENT_REMAINS_ERASED,
    SB_EVENT_RESCUED_STAY,
    SB_EVENT_UNERASED_KEPT,
    /* What fixed dialling allows, and stops. */
    SB_EVENT_BROAD_ENTRY,
    SB_EVENT_EMPTY_FDN,
    SB_EVENT_TEXTS_STOP,
    SB_EVENT_TEXTS_MAY_STOP,
    SB_EVENT_DATA_STOPS,
    SB_EVENT_VOICEMAIL_STOPS,
    SB_EVENT_VOICEMAIL_MAY_STOP,
    SB_EVENT_SERVICE_CODES_STOP,
    SB_EVENT_CONTACTS_SEALED,
    SB_N_EVENTS
} SbEvent;

SbKind sb_event_kind(SbEvent event);
/* For JSON, such as "no-place". */
const char *sb_event_name(SbEvent event);
/* An untranslated format that may take an item's value and then its new value. Empty if the item's cause says
 * it all; NULL if there is no sentence, or one that needs more of the item. */
const char *sb_event_sentence(SbEvent event);
/* Untranslated; or NULL. */
const char *sb_event_hint(SbEvent event);
/* Whether an item adds its count to the totals, and not just one. */
gboolean sb_event_is_summed(SbEvent event);
/* An untranslated sentence that stands for many items of an event, and so has no values; or NULL. */
const char *sb_event_gist(SbEvent event);
