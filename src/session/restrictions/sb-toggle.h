/* Switching single entries of fixed dialling or barring off and on, as jobs. A card has no such flag, so an
 * entry that is off leaves the card and is kept on this computer. */
#pragma once

#include "sb-job.h"
#include "sb-kept-store.h"

typedef enum {
    SB_TOGGLE_OFF, /* `numbers` are slots */
    SB_TOGGLE_ON,  /* here and below they are the ids of kept entries */
    SB_TOGGLE_FORGET,
} SbToggleKind;

typedef struct {
    SbToggleKind kind;
    SbListId list;
    GArray *numbers;     /* guint */
    GPtrArray *expected; /* the SbEntrys that the user saw in those slots, if any */
    /* Set by the job. */
    GArray *results; /* the ids of what was switched off, or the slots of what was switched on */
    char *title;
} SbToggle;

SbToggle *sb_toggle_new(SbToggleKind kind, SbListId list);
void sb_toggle_free(SbToggle *toggle);
/* An SbJobFunc for an SbToggle. */
gboolean sb_toggle_run(SbJob *job, gpointer data, GError **error);
/* The SbKepts of a list that are off. */
GPtrArray *sb_toggle_list(SbJob *job, SbListId list, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbToggle, sb_toggle_free)
