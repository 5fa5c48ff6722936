/* The command "purge". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_purge(SbCli *cli, GError **error);
