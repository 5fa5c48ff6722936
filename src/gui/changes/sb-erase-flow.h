/* Erasing all messages, or all that is personal, after a preview. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

void sb_erase_flow_personal_data(GtkWidget *window, SbConnection *connection);
void sb_erase_flow_messages(GtkWidget *parent, SbConnection *connection);
