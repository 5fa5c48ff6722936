#include "sb-proposal.h"

void sb_proposal_clear(SbProposal *proposal)
{
    g_clear_pointer(&proposal->plan, sb_plan_free);
    g_clear_pointer(&proposal->report, sb_report_free);
}
