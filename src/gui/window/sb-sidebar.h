/* Names the card, and lists the pages that it supports. */
#pragma once

#include "sb-connection.h"
#include "sb-page-info.h"

#include <adwaita.h>

#define SB_TYPE_SIDEBAR (sb_sidebar_get_type())
G_DECLARE_FINAL_TYPE(SbSidebar, sb_sidebar, SB, SIDEBAR, AdwBin)

/* Once. */
void sb_sidebar_follow(SbSidebar *self, SbConnection *connection);
/* Marks the row of the page on show. The rows themselves activate "win.show-page". */
void sb_sidebar_select(SbSidebar *self, const SbPageInfo *current);
/* Marks a page, by its index, as one with changes that are not applied. */
void sb_sidebar_mark_unsaved(SbSidebar *self, guint index, gboolean unsaved);
