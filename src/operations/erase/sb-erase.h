/* Planning to clear a card of what is personal, before it is passed on. */
#pragma once

#include "sb-draft.h"
#include "sb-report.h"

/* Erases the contacts, hidden ones too, the messages, the call logs, the locations, and all remains of them.
 * What the card will not let go is in `report` as SB_EVENT_NOT_ERASED. The plan ends the history. */
gboolean sb_erase_plan(SbDraft *draft, SbReport *report, GError **error);
/* What goes and what stays, in whole sentences. */
const char *sb_erase_describe(void);
