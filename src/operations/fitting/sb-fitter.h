/* The one way by which entries from elsewhere come into a list, for import, restore and copy alike. */
#pragma once

#include "sb-book-usage.h"
#include "sb-candidate.h"
#include "sb-roster.h"

typedef enum {
    SB_FITTED_ADDED,
    SB_FITTED_DUPLICATE, /* the list has it, and now its details too as far as they fit */
    SB_FITTED_NO_ROOM,
    SB_FITTED_UNUSABLE,
} SbFitted;

typedef struct {
    SbBook *book;
    SbShape shape;
    SbRoster *roster;
    guint free_slots;
    gboolean transliterate;       /* set by the caller */
    gboolean could_transliterate; /* some name would have fitted in plain letters */
} SbFitter;

/* Of the list's SbEntrys, `known` are those that a candidate may be found among; `used` counts them all. */
SbFitter *sb_fitter_new(SbBook *book, const GPtrArray *known, guint used);
void sb_fitter_free(SbFitter *fitter);

/* Adds the candidate's own entry, or merges it into the one that the list has. */
SbFitted sb_fitter_put(SbFitter *fitter, SbCandidate *candidate);
/* Then makes an entry such as "Anna/W" of each of its numbers that is still without a place. */
void sb_fitter_put_further(SbFitter *fitter, SbCandidate *candidate);
/* Changes nothing, but claims in the roster the entries that would serve these SbCandidates as they are. */
void sb_fitter_claim(SbFitter *fitter, const GPtrArray *candidates);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbFitter, sb_fitter_free)
