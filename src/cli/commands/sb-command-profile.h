/* "fdn profile", "fdn apply" and "fdn compare". */
#pragma once

#include "sb-cli.h"

gboolean sb_command_profile(SbCli *cli, GError **error);
