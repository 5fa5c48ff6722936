/* simbookctl's commands. Each has the type SbCommandFunc. */
#pragma once

#include "sb-cli.h"

gboolean sb_command_readers(SbCli *cli, GError **error);
gboolean sb_command_info(SbCli *cli, GError **error);
gboolean sb_command_list(SbCli *cli, GError **error);
gboolean sb_command_add(SbCli *cli, GError **error);
gboolean sb_command_edit(SbCli *cli, GError **error);
gboolean sb_command_delete(SbCli *cli, GError **error);
gboolean sb_command_clear(SbCli *cli, GError **error);
gboolean sb_command_hide(SbCli *cli, GError **error);
gboolean sb_command_group(SbCli *cli, GError **error);
gboolean sb_command_restrict(SbCli *cli, GError **error);
gboolean sb_command_pin(SbCli *cli, GError **error);
gboolean sb_command_purge(SbCli *cli, GError **error);
gboolean sb_command_get(SbCli *cli, GError **error);
gboolean sb_command_set(SbCli *cli, GError **error);
gboolean sb_command_backup(SbCli *cli, GError **error);
gboolean sb_command_restore(SbCli *cli, GError **error);
gboolean sb_command_copy(SbCli *cli, GError **error);
gboolean sb_command_check(SbCli *cli, GError **error);
gboolean sb_command_recover(SbCli *cli, GError **error);
gboolean sb_command_undo(SbCli *cli, GError **error);
gboolean sb_command_import(SbCli *cli, GError **error);
gboolean sb_command_export(SbCli *cli, GError **error);
gboolean sb_command_tidy(SbCli *cli, GError **error);
