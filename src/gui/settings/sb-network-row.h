/* One entry of a list of networks, with its operators' names, its technologies and its buttons. */
#pragma once

#include <adwaita.h>

typedef enum {
    SB_NETWORKS_UNORDERED,
    SB_NETWORKS_ORDERED,
    SB_NETWORKS_WITH_TECHNOLOGIES /* and ordered */
} SbNetworksKind;

#define SB_TYPE_NETWORK_ROW (sb_network_row_get_type())
G_DECLARE_FINAL_TYPE(SbNetworkRow, sb_network_row, SB, NETWORK_ROW, AdwActionRow)

/* `entry` is as in sb-networks.h. Emits "changed" for a technology, "remove", and "move" with the number of
 * places, which is negative for upward. */
SbNetworkRow *sb_network_row_new(const char *entry, SbNetworksKind kind);
const char *sb_network_row_entry(SbNetworkRow *self);
void sb_network_row_set_entry(SbNetworkRow *self, const char *entry);
void sb_network_row_focus_menu(SbNetworkRow *self);
