/* One pass of reading a file and planning its import, which is done on the worker thread. */
#pragma once

#include "sb-gather.h"
#include "sb-import.h"
#include "sb-session.h"

typedef struct {
    SbListId list;
    char **filenames;
    char *encoding, *roles;
    SbImportChoices choices;
    SbContactFile *source; /* read by the job if it is NULL */
    /* Results. */
    GListStore *items; /* an SbItem for each contact */
    SbPlan *plan;
    guint adding, merging, shortfall;
    gboolean could_transliterate;
} SbImportPreview;

/* With empty tables of choices. */
SbImportPreview *sb_import_preview_new(SbListId list, const char *const *filenames);
void sb_import_preview_free(SbImportPreview *preview);
/* An SbJobFunc. A file that cannot be read is no failure: see the source's error. */
gboolean sb_import_preview_run(SbJob *job, gpointer data, GError **error);
