/* Backing up, restoring and copying a card, in the window. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

typedef void (*SbBackupSavedFunc)(GtkWidget *window, SbConnection *connection);

/* Each of these begins with a file chooser. */
void sb_backup_flow_open(GtkWidget *window, SbConnection *connection);
void sb_backup_flow_save(GtkWidget *window, SbConnection *connection);
/* `then` is called once the backup is saved, if its card is still the current one. */
void sb_backup_flow_save_then(GtkWidget *window, SbConnection *connection, SbBackupSavedFunc then);
void sb_backup_flow_restore(GtkWidget *window, SbConnection *connection);
/* Reads this card, waits for another, and offers to restore onto that. */
void sb_backup_flow_copy(GtkWidget *window, SbConnection *connection);
