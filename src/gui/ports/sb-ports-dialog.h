/* Choosing the port of a serial reader or a modem, and forgetting it. Nothing is opened before the choice is
 * made. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_PORTS_DIALOG (sb_ports_dialog_get_type())
G_DECLARE_FINAL_TYPE(SbPortsDialog, sb_ports_dialog, SB, PORTS_DIALOG, AdwWindow)

void sb_ports_dialog_open(GtkWidget *window, SbConnection *connection);
