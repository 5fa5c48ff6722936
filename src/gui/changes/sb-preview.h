/* A proposal with its report made into rows for a dialog, which is done on the worker thread. */
#pragma once

#include "sb-item.h"
#include "sb-job.h"

typedef struct {
    SbProposal proposal;
    GListStore *items; /* SbItems in sections, the losses first */
} SbPreview;

/* sb_job_propose(), and then sb_preview_prepare(). */
gboolean sb_preview_propose(SbJob *job, const char *title, SbPreview *preview, GError **error);
void sb_preview_prepare(SbPreview *preview);
void sb_preview_clear(SbPreview *preview);
SbTone sb_preview_tone(const SbReportItem *item);
