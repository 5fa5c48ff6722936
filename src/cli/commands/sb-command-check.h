/* The command "check". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_check(SbCli *cli, GError **error);
