/* The one question before the first write through a modem. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

/* For "consent-needed". */
void sb_first_write_flow_start(GtkWindow *window, SbConnection *connection);
