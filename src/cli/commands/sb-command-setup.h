/* "fdn apply --each": a profile for card after card. */
#pragma once

#include "sb-cli.h"
#include "sb-profile.h"

gboolean sb_command_setup(SbCli *cli, const SbProfile *profile, GError **error);
