/* Turning fixed dialling on: says what stops working, and offers the numbers that would keep it working. */
#pragma once

#include "sb-connection.h"

#include <gtk/gtk.h>

void sb_guard_flow_start(GtkWidget *parent, SbConnection *connection);
