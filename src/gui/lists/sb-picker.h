/* Adds entries to a list by picking them from the contacts. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

void sb_picker_open(GtkWidget *parent, SbConnection *connection, SbListId list);
