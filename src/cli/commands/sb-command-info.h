/* The command "info". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_info(SbCli *cli, GError **error);
