/* The command "readers". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_readers(SbCli *cli, GError **error);
