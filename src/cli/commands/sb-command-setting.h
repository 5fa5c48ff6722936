/* The commands "get" and "set". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_setting_get(SbCli *cli, GError **error);
gboolean sb_command_setting_set(SbCli *cli, GError **error);
