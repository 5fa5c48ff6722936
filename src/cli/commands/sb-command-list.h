/* The command "list". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_list(SbCli *cli, GError **error);
