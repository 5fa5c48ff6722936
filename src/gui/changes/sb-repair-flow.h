/* Check and Repair, in the window. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

void sb_repair_flow_start(GtkWidget *window, SbConnection *connection);
