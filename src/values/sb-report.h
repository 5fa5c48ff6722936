/* What a job on many entries does and what it cannot do, as items of data.
 *
 * Totals, previews, JSON and the exit code all come from a report, so that no loss goes uncounted. Only
 * sb-report-words.h puts its items into words. */
#pragma once

#include "sb-entry.h"
#include "sb-event.h"
#include "sb-kind.h"
#include "sb-list-name.h"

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
    const char *file; /* which of several files or sheets that are read */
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

SbReport *sb_report_new(void);
void sb_report_free(SbReport *report);

/* Adds a copy of `item` and of all that it points to. `report` may be NULL where nobody is to be told. */
void sb_report_add(SbReport *report, const SbReportItem *item);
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
guint sb_report_count(const SbReport *report, SbKind kind);

static inline guint sb_report_length(const SbReport *report)
{
    return report->items->len;
}

static inline SbReportItem *sb_report_item(const SbReport *report, guint index)
{
    return g_ptr_array_index(report->items, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbReport, sb_report_free)
