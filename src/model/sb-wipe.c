#include "sb-wipe.h"

#include <string.h>

static gboolean is_empty(const guint8 *bytes, gsize size)
{
    gboolean marked_empty = bytes[0] == 0 || bytes[0] == SB_UNUSED;

    return sb_bytes_all(bytes, size, 0) || (marked_empty && sb_bytes_all(bytes + 1, size - 1, SB_UNUSED));
}

void sb_wipe_tell_failure(SbReport *report, const char *path, guint record)
{
    sb_report_add(report, &(SbReportItem){.event = SB_EVENT_NOT_ERASED, .path = path, .record = record});
}

void sb_wipe_record(SbDraft *draft, SbFile *file, guint record, SbWipe wipe, SbReport *report)
{
    gboolean readable = sb_image_record(draft->image, file, record) != NULL;
    guint8 empty[SB_RECORD_MAX];

    if (readable && is_empty(sb_draft_get(draft, file, record), file->header.size))
        return;
    if (!readable || sb_file_is_worn(file, record)) {
        sb_wipe_tell_failure(report, file->path, record);
        return;
    }
    memset(empty, wipe.fill, sizeof empty);
    memset(empty, wipe.first, 1 + wipe.repeats);
    sb_draft_put(draft, file, record, empty);
}

void sb_wipe_file(SbDraft *draft, SbFile *file, SbWipe wipe, SbReport *report)
{
    if (!file || file->header.structure != SB_LINEAR)
        return;
    sb_image_survey(draft->image, file, wipe.first, wipe.fill);
    if (!sb_image_record(draft->image, file, 1) && (file->denied || !sb_file_is_usable(file))) {
        sb_wipe_tell_failure(report, file->path, 0);
        return;
    }
    for (guint record = 1; record <= file->header.count; record++)
        sb_wipe_record(draft, file, record, wipe, report);
    sb_draft_end_group(draft);
}
