/* A page of settings, whose changes are gathered and written on Apply. */
#pragma once

#include "sb-page.h"

#define SB_TYPE_SETTINGS_PAGE (sb_settings_page_get_type())
G_DECLARE_FINAL_TYPE(SbSettingsPage, sb_settings_page, SB, SETTINGS_PAGE, SbPage)
