/* Saving entries to a file that the user chooses, and telling how that went. */
#pragma once

#include "sb-item.h"
#include "sb-page.h"
#include "sb-writer.h"

/* Saves these SbItems; or if there are none, the whole of `list`. */
void sb_export_flow_start(SbPage *page, SbListId list, const GPtrArray *items, SbFormat format);
