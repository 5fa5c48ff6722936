/* The window's actions on the card, and when each is enabled. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

typedef struct SbWindowActions SbWindowActions;

/* Adds the actions to `window`, which owns the result. They follow the connection's properties. */
SbWindowActions *sb_window_actions_new(GtkApplicationWindow *window, SbConnection *connection);
void sb_window_actions_free(SbWindowActions *self);
