/* The command "messages". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_messages(SbCli *cli, GError **error);

#define SB_COMMAND_MESSAGES_USAGE "list | delete SLOT… | clear | export FILE"
