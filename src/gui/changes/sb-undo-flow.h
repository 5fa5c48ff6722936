/* Undo and Redo, and the preference for keeping changes on disk. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

void sb_undo_flow_undo(GtkWidget *window, SbConnection *connection);
void sb_undo_flow_redo(GtkWidget *window, SbConnection *connection);
/* Asks, and then turns the preference off and deletes the changes that are kept. */
void sb_undo_flow_stop_keeping(GtkWidget *window, SbConnection *connection);
