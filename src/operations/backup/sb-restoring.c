#include "sb-restoring.h"

SbRestoringMark sb_restoring_mark(const SbRestoring *restoring)
{
    return (SbRestoringMark){.steps = sb_draft_length(restoring->card),
                             .items = sb_report_length(restoring->report)};
}

void sb_restoring_take_back(const SbRestoring *restoring, SbRestoringMark mark)
{
    sb_draft_rewind(restoring->card, mark.steps);
    sb_report_rewind(restoring->report, mark.items);
}

/* The one thing that was asked for is never skipped: its key is demanded when the plan is written. */
gboolean sb_restoring_permit(const SbRestoring *restoring, SbRestoringMark mark, char **refusal,
                             GError **error)
{
    if (restoring->wish->only)
        return TRUE;
    return sb_draft_permit(restoring->card, mark.steps, refusal, error);
}
