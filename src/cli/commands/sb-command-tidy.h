/* The command "tidy". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_tidy(SbCli *cli, GError **error);
