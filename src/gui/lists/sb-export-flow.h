/* Saving a list's entries to a file, and telling how that went. */
#pragma once

#include "sb-page.h"
#include "sb-writer.h"

/* Takes `slots`, an array of guint; with none in it, the whole list is saved. */
void sb_export_flow_start(SbPage *page, SbListId list, GArray *slots, SbFormat format, const char *filename);
