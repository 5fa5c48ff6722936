/* Notices that the card in a serial reader or a modem has gone. No event tells of that, so the card is asked
 * now and then. */
#pragma once

#include "sb-connection.h"

typedef struct SbPortWatch SbPortWatch;

SbPortWatch *sb_port_watch_new(SbConnection *connection);
void sb_port_watch_free(SbPortWatch *self);
