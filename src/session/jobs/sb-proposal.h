/* A plan that is shown to the user before it is written, and the report on it. */
#pragma once

#include "sb-plan.h"
#include "sb-report.h"

typedef struct {
    SbPlan *plan;
    SbReport *report;
} SbProposal;

void sb_proposal_clear(SbProposal *proposal);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbProposal, sb_proposal_clear)
