/* "disable", "disabled", "enable" and "forget", for the entries of fdn and bdn. */
#pragma once

#include "sb-cli.h"

gboolean sb_command_toggle(SbCli *cli, SbListId list, GError **error);
