/* Switching entries of fixed dialling or barring off and on, in the window. */
#pragma once

#include "sb-item.h"
#include "sb-page.h"

/* Passes over those of the SbItems that are so already. */
void sb_toggle_flow_switch(SbPage *page, const GPtrArray *items, gboolean on);
/* Asks, and then deletes entries that are switched off from this computer. */
void sb_toggle_flow_forget(SbPage *page, const GPtrArray *items);
