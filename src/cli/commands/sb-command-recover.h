/* The command "recover". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_recover(SbCli *cli, GError **error);
