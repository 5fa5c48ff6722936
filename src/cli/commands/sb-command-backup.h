/* The commands "backup", "restore" and "copy". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_backup_save(SbCli *cli, GError **error);
gboolean sb_command_backup_restore(SbCli *cli, GError **error);
gboolean sb_command_backup_copy(SbCli *cli, GError **error);
