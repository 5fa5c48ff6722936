/* Set Up Cards: gives card after card a profile, with a result that can be read from across a desk. */
#pragma once

#include "sb-connection.h"

#include <gtk/gtk.h>

/* While it runs, every window has its action "lend-readers" set. */
void sb_setup_dialog_open(GtkWidget *window, SbConnection *connection);
