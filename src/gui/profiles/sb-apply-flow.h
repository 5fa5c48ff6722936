/* Shows how the card differs from a profile, and writes that difference. */
#pragma once

#include "sb-connection.h"
#include "sb-profile.h"

#include <gtk/gtk.h>

/* Takes `profile`. */
void sb_apply_flow_start(GtkWidget *parent, SbConnection *connection, SbProfile *profile);
