/* Backing up, restoring and copying a card, in the window. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

/* Each of these begins with a file chooser. */
void sb_backup_flow_open(GtkWidget *window, SbConnection *connection);
void sb_backup_flow_save(GtkWidget *window, SbConnection *connection);
void sb_backup_flow_restore(GtkWidget *window, SbConnection *connection);
/* Reads this card, waits for another, and offers to restore onto that. */
void sb_backup_flow_copy(GtkWidget *window, SbConnection *connection);
