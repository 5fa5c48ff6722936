/* What a job on many entries does and what it cannot do, as items of data.
 *
 * Totals, previews, JSON and the exit code all come from a report, so that no loss goes uncounted. Only
 * sb-report-words.h puts its items into words. */
#pragma once

#include "sb-entry.h"
#include "sb-list-name.h"

/* What an item counts as. */
typedef enum {
    SB_KIND_ADDED,
    SB_KIND_CHANGED,
    SB_KIND_MOVED,
    SB_KIND_DELETED,
    SB_KIND_LEFT_OUT,
    SB_KIND_DETAIL_LOST,
    SB_KIND_SHORTENED,
    SB_KIND_SPILLED,
    SB_KIND_MERGED,
    SB_KIND_DUPLICATE,
    SB_KIND_SKIPPED,
    SB_KIND_SETTING,
    SB_KIND_UNREADABLE,
    SB_KIND_WORN,
    SB_KIND_DAMAGED,
    SB_KIND_KEPT,
    SB_KIND_GUESSED,
    SB_KIND_NOTICE,
    SB_N_KINDS
} SbKind;

/* What exactly has happened. The table in sb-report-words.c gives each its kind and its sentence. */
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
    SB_EVENT_COLUMN_UNUSED,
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
    /* Guesses and notices. */
    SB_EVENT_ENCODING_GUESSED,
    SB_EVENT_COLUMNS_GUESSED,
    SB_EVENT_COULD_TRANSLITERATE,
    SB_EVENT_OTHER_CARD,
    SB_EVENT_UNFINISHED,
    SB_EVENT_KIND_GUESSED,
    SB_EVENT_NO_KIND,
    SB_EVENT_NO_HIDDEN_KEY,
    SB_EVENT_OLD_VOICEMAIL_STAYS,
    SB_EVENT_OLD_VOICEMAIL_REPLACED,
    SB_EVENT_NO_HISTORY,
    SB_N_EVENTS
} SbEvent;

/* What a repair does about an item of damage. */
typedef enum {
    SB_REPAIR_NONE,
    SB_REPAIR_KEEPS_READABLE, /* which is the item's new value */
    SB_REPAIR_DELETES,
    SB_REPAIR_KEEPS_ENTRY,
    SB_REPAIR_ERASES_LEFTOVERS,
    SB_REPAIR_FREES_ROOM,
} SbRepair;

/* Members that do not apply are 0 or NULL. */
typedef struct {
    SbEvent event;
    /* Its place: a list and slot, a line of the file that is read, or a record of the card. */
    const SbListName *list;
    guint slot, line, record;
    const char *path;
    /* Its subject. */
    const char *name;  /* of the entry */
    const char *field; /* a static string, as in JSON */
    const char *value, *new_value;
    guint count;       /* where it stands for several things */
    const char *cause; /* the message of an error from a lower layer */
    SbEntry *before, *after;
    SbRepair repair;
    gboolean withheld; /* about a hidden entry, so the name and the values are not kept */
    gboolean blocks;   /* the job goes ahead only if the user asks for what fits */
} SbReportItem;

typedef struct SbReport {
    GPtrArray *items; /* SbReportItem */
} SbReport;

/* Whom a run of items is about. */
typedef struct {
    SbReport *report;
    SbReportItem about; /* its place, name and `withheld` go into each */
} SbSubject;

SbReport *sb_report_new(void);
void sb_report_free(SbReport *report);

/* Adds a copy of `item` and of all that it points to. `report` may be NULL where nobody is to be told. */
void sb_report_add(SbReport *report, const SbReportItem *item);
void sb_subject_add(const SbSubject *subject, const SbReportItem *item);
/* Adds copies of all of `other`'s items. */
void sb_report_extend(SbReport *report, const SbReport *other);
/* Moves them instead. */
void sb_report_take(SbReport *report, SbReport *other);
/* Says that a whole list or setting, called `title`, is left as it is. `list` may be NULL. */
void sb_report_skip(SbReport *report, const SbListName *list, const char *title, const char *cause);
/* Takes back the items made since the report had `length` of them. */
void sb_report_rewind(SbReport *report, guint length);

gboolean sb_report_has(const SbReport *report, SbEvent event);
/* How many entries have an item that blocks the job. */
guint sb_report_shortfall(const SbReport *report);

static inline guint sb_report_length(const SbReport *report)
{
    return report->items->len;
}

static inline SbReportItem *sb_report_item(const SbReport *report, guint index)
{
    return g_ptr_array_index(report->items, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbReport, sb_report_free)
