/* simbookctl diagnose. */
#pragma once

#include "sb-cli.h"

gboolean sb_command_diagnose(SbCli *cli, GError **error);
