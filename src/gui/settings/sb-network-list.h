/* A list of networks with a row for each, and one for adding another. */
#pragma once

#include "sb-network-row.h"

#define SB_TYPE_NETWORK_LIST (sb_network_list_get_type())
G_DECLARE_FINAL_TYPE(SbNetworkList, sb_network_list, SB, NETWORK_LIST, GtkBox)

/* `room` is how many entries the card can hold, or 0 if that is not known. */
GtkWidget *sb_network_list_new(SbNetworksKind kind, guint room);
/* The text is as in sb-networks.h, and includes a network that is typed and not yet added. The list emits
 * "changed" when the user changes it. */
const char *sb_network_list_text(SbNetworkList *self);
void sb_network_list_set_text(SbNetworkList *self, const char *text);
