/* The command "erase-personal-data". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_erase(SbCli *cli, GError **error);
