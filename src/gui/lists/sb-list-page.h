/* The page for any list of entries, or for a few: phonebooks to choose among, or short lists under
 * headings. */
#pragma once

#include "sb-entry-store.h"
#include "sb-page.h"

#define SB_TYPE_LIST_PAGE (sb_list_page_get_type())
G_DECLARE_FINAL_TYPE(SbListPage, sb_list_page, SB, LIST_PAGE, SbPage)

/* The current list. */
SbEntryStore *sb_list_page_store(SbListPage *self);
