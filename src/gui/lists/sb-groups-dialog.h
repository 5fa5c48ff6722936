/* Creates, renames and deletes a phonebook's groups. */
#pragma once

#include "sb-entry-store.h"

#include <adwaita.h>

#define SB_TYPE_GROUPS_DIALOG (sb_groups_dialog_get_type())
G_DECLARE_FINAL_TYPE(SbGroupsDialog, sb_groups_dialog, SB, GROUPS_DIALOG, AdwWindow)

SbGroupsDialog *sb_groups_dialog_new(SbConnection *connection, SbEntryStore *store);
