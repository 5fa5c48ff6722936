/* The commands "undo" and "redo". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_undo(SbCli *cli, GError **error);
