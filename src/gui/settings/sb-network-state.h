/* What phones have noted on the card: the last network, and the icons. Each can be cleared at once. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_NETWORK_STATE (sb_network_state_get_type())
G_DECLARE_FINAL_TYPE(SbNetworkState, sb_network_state, SB, NETWORK_STATE, GtkBox)

SbNetworkState *sb_network_state_new(SbConnection *connection);
void sb_network_state_refresh(SbNetworkState *self);
