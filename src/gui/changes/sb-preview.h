/* A proposal with its report made ready for a dialog, which is done on the worker thread. */
#pragma once

#include "sb-session.h"

typedef struct {
    SbProposal proposal;
    GListStore *items; /* an SbItem for each entry that is deleted, changed, added or moved */
    GPtrArray *notes;  /* sentences */
} SbPreview;

/* sb_job_propose(), and then sb_preview_prepare(). */
gboolean sb_preview_propose(SbJob *job, const char *title, SbPreview *preview, GError **error);
void sb_preview_prepare(SbPreview *preview);
void sb_preview_clear(SbPreview *preview);
