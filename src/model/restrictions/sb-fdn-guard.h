/* What stops working when fixed dialling is turned on. */
#pragma once

#include "sb-draft.h"
#include "sb-report.h"

/* From the SbEntrys of a list alone, so for any card. */
void sb_fdn_guard_list(const GPtrArray *entries, SbReport *report);
/* The same with the card's message centre, which takes few commands to read. */
void sb_fdn_guard_briefly(SbImage *image, const GPtrArray *entries, SbReport *report);
/* The same for the draft's list, with what the card knows of its message centre and its voicemail. Returns
 * SbEntrys for those, and for the provider's service numbers, that the list does not allow. */
GPtrArray *sb_fdn_guard_card(SbDraft *draft, SbReport *report, GError **error);
/* While fixed dialling is on: what works with the list that the card has, and would stop with the draft's. */
void sb_fdn_guard_change(SbDraft *draft, SbReport *report);
