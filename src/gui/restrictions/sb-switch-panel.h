/* The switch above the list of fixed dialling or of barred numbers. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_SWITCH_PANEL (sb_switch_panel_get_type())
G_DECLARE_FINAL_TYPE(SbSwitchPanel, sb_switch_panel, SB, SWITCH_PANEL, AdwBin)

GtkWidget *sb_switch_panel_new(SbConnection *connection, SbListId list);
void sb_switch_panel_refresh(SbSwitchPanel *self);
/* Writes the switch with no question asked. */
void sb_switch_panel_write(SbConnection *connection, SbListId list, gboolean on);
