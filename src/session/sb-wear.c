#include "sb-wear.h"

#include "sb-session-error.h"
#include "sb-tally.h"

#include <glib/gi18n.h>

struct SbWear {
    GArray *flaws; /* SbFlaw, in the order in which they were found */
    guint told;    /* how many of them a report has named */
};

SbWear *sb_wear_new(void)
{
    SbWear *wear = g_new0(SbWear, 1);

    wear->flaws = g_array_new(FALSE, FALSE, sizeof(SbFlaw));
    return wear;
}

void sb_wear_free(SbWear *wear)
{
    g_array_unref(wear->flaws);
    g_free(wear);
}

guint sb_wear_count(const SbWear *wear)
{
    return wear->flaws->len;
}

gboolean sb_wear_fail(SbWear *wear, SbFile *file, guint record, GError **error)
{
    SbFlaw flaw = {.file = file, .record = record};

    if (!sb_file_is_worn(file, record))
        g_array_append_val(wear->flaws, flaw);
    file->worn[record - 1] = TRUE;
    return SB_SESSION_FAIL(
        error, WORN,
        _("Nothing was changed, because record %u of the card’s file %s is worn out. Do it again, and that record is passed over."),
        record, file->path);
}

static gboolean is_named(const SbReport *report, SbFlaw flaw)
{
    for (guint i = 0; i < sb_report_length(report); i++) {
        const SbReportItem *item = sb_report_item(report, i);

        if (item->record == flaw.record && g_strcmp0(item->path, flaw.file->path) == 0)
            return TRUE;
    }
    return FALSE;
}

void sb_wear_tell(SbWear *wear, SbReport *report)
{
    for (; wear->told < wear->flaws->len; wear->told++) {
        SbFlaw flaw = g_array_index(wear->flaws, SbFlaw, wear->told);

        if (!is_named(report, flaw))
            sb_report_add(report, &(SbReportItem){.event = SB_EVENT_RECORD_PASSED_OVER,
                                                  .path = flaw.file->path,
                                                  .record = flaw.record});
    }
}
