/* The main window. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_WINDOW (sb_window_get_type())
G_DECLARE_FINAL_TYPE(SbWindow, sb_window, SB, WINDOW, AdwApplicationWindow)

SbWindow *sb_window_new(GtkApplication *application);
SbConnection *sb_window_connection(SbWindow *self);
