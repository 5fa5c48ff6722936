/* The command "export". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_export(SbCli *cli, GError **error);
