/* Finishing, rolling back or discarding a change that was interrupted, in the window. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

/* Returns its dialog. */
GtkWindow *sb_recovery_flow_start(GtkWidget *parent, SbConnection *connection);
