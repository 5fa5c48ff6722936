/* Deleting entries, with a question first where a slip would cost much. */
#pragma once

#include "sb-item.h"
#include "sb-page.h"

/* `unseen` of the SbItems are hidden by a search, a group or a fold. The page's action "end-selection" is
 * activated when the deleting goes ahead. */
void sb_delete_flow_start(SbPage *page, const GPtrArray *items, guint unseen);
void sb_delete_flow_clear(SbPage *page, SbListId list);
/* A sentence on how long a deletion can be undone. */
const char *sb_delete_flow_describe_undo(SbPage *page);
