/* The commands "fdn" and "bdn". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_restrict(SbCli *cli, GError **error);
