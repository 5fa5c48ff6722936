/* The command "pin". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_pin(SbCli *cli, GError **error);
