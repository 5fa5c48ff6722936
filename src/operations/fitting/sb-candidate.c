#include "sb-candidate.h"

SbCandidate *sb_candidate_new(SbEntry *entry, const SbSubject *subject)
{
    SbCandidate *candidate = g_new(SbCandidate, 1);

    *candidate = (SbCandidate){
        .entry = entry, .subject = *subject, .spilled = sb_entry_new(), .stored = sb_entry_array_new()};
    return candidate;
}

void sb_candidate_free(SbCandidate *candidate)
{
    sb_entry_free(candidate->entry);
    sb_entry_free(candidate->spilled);
    g_ptr_array_unref(candidate->stored);
    g_free(candidate);
}
