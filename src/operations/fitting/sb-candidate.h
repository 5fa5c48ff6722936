/* An entry on its way into a list. */
#pragma once

#include "sb-report.h"
#include "sb-subject.h"

typedef struct {
    SbEntry *entry;
    const char *core_name; /* see SbName for these two */
    gboolean company;
    /* From a card or from our own export. It may lack a number, and two that are equal both arrive. */
    gboolean exact;
    SbSubject subject;
    /* Set by the fitter. */
    SbEntry *spilled;  /* has the numbers that found no place beside the main one */
    GPtrArray *stored; /* the SbEntrys that were added for it: its own, then one for each further number */
} SbCandidate;

/* Takes `entry`. The subject's name must outlive the candidate. */
SbCandidate *sb_candidate_new(SbEntry *entry, const SbSubject *subject);
void sb_candidate_free(SbCandidate *candidate);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbCandidate, sb_candidate_free)
