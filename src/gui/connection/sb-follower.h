/* Only one window follows the readers, or each would ask for the PIN, and they would shut each other out of a
 * serial port. Whatever would turn a window to the readers asks here first. */
#pragma once

#include "sb-connection.h"

#include <gtk/gtk.h>

typedef struct {
    GtkWindow *window; /* NULL if there is none */
    SbConnection *connection;
} SbFollower;

/* Says which connection a window of the application has; NULL once that has gone. */
void sb_follower_set_connection(GtkWindow *window, SbConnection *connection);
/* The window that follows the readers, unless that is the one with `own`. */
SbFollower sb_follower_find_other(SbConnection *own);
