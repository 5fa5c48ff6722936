/* The commands "add", "edit", "delete", "clear", "hide", "unhide" and "group". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_edit_add(SbCli *cli, GError **error);
gboolean sb_command_edit_change(SbCli *cli, GError **error);
gboolean sb_command_edit_delete(SbCli *cli, GError **error);
gboolean sb_command_edit_clear(SbCli *cli, GError **error);
gboolean sb_command_edit_hide(SbCli *cli, GError **error);
gboolean sb_command_edit_group(SbCli *cli, GError **error);
