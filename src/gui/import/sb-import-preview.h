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
    guint passed_over;     /* how many of the declined had no tick box */
    SbContactFile *source; /* read by the job if it is NULL */
    /* The gists that stand once above the rows. If it is NULL, the job finds them and makes `items`. */
    GHashTable *gists;

    /* Results. */
    GPtrArray *rows;   /* an SbItem for each contact; it is fixed if it cannot be chosen */
    GListStore *items; /* the same in sections, with remarks */
    GArray *outcomes;  /* the SbImportOutcome of each contact */
    SbPlan *plan;
    char *totals;
    SbPool slots;
    guint crowded; /* contacts that have found no slot */
    gboolean whole, could_transliterate;
} SbImportPreview;

/* With empty tables of choices. */
SbImportPreview *sb_import_preview_new(SbListId list, const char *const *filenames);
void sb_import_preview_free(SbImportPreview *preview);
/* An SbJobFunc. A file that cannot be read is no failure: see the source's error. */
gboolean sb_import_preview_run(SbJob *job, gpointer data, GError **error);
