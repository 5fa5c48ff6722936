/* Lists the profiles, and makes, applies, edits, shares and deletes them. It needs no card. */
#pragma once

#include "sb-connection.h"

#include <gtk/gtk.h>

void sb_profiles_dialog_open(GtkWidget *window, SbConnection *connection);
