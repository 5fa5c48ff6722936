/* The commands for what a card says of itself, and what phones have noted on it. */
#pragma once

#include "sb-cli.h"

/* Whether it is a name that "get" takes and "set" does not. */
gboolean sb_command_state_has(const char *name);
gboolean sb_command_state_get(SbCli *cli, GError **error);
gboolean sb_command_state_forget_network(SbCli *cli, GError **error);
gboolean sb_command_state_clear_indicators(SbCli *cli, GError **error);
