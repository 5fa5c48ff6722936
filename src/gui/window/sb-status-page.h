/* What the window shows while there is no card to work on, and what to do about it. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_STATUS_PAGE (sb_status_page_get_type())
G_DECLARE_FINAL_TYPE(SbStatusPage, sb_status_page, SB, STATUS_PAGE, AdwBin)

/* Once. */
void sb_status_page_follow(SbStatusPage *self, SbConnection *connection);
