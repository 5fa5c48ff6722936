/* The help: its pages in a list that can be searched, beside the one on show. It is not modal, so that its
 * steps can be followed. */
#pragma once

#include <adwaita.h>

#define SB_TYPE_HELP_WINDOW (sb_help_window_get_type())
G_DECLARE_FINAL_TYPE(SbHelpWindow, sb_help_window, SB, HELP_WINDOW, AdwWindow)

/* There is one at most. `chapter` is the name of one to turn to, or empty. */
void sb_help_window_open(const char *chapter);
