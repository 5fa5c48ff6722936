/* Undo and Redo, and the preference for keeping changes on disk. */
#pragma once

#include "sb-window.h"

void sb_undo_start(SbWindow *window);
void sb_redo_start(SbWindow *window);
/* Adds "win.keep-history", and has the window's connection follow it. */
void sb_undo_add_preference(SbWindow *window);
