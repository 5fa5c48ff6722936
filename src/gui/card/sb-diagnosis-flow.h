/* Saving a diagnosis of the card, in the window. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

void sb_diagnosis_flow_start(GtkWidget *window, SbConnection *connection);
