/* The table of commands, and the help that is made from it. */
#pragma once

#include "sb-cli.h"

/* Runs the command that the parsed options name, or prints the help or the version. */
gboolean sb_commands_dispatch(SbCli *cli, GError **error);
