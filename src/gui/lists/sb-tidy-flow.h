/* Tidying a list, in the window: the questions, the preview and the write. */
#pragma once

#include "sb-page.h"
#include "sb-tidy.h"

void sb_tidy_flow_start(SbPage *page, SbListId list, SbTidyKind kind);
