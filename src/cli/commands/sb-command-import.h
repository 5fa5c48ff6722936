/* The command "import". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_import(SbCli *cli, GError **error);
