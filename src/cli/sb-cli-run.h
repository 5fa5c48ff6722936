/* Running a job on the card. */
#pragma once

#include "sb-cli.h"

/* Runs a job, connecting first if need be, and gives it the keys that it asks for. */
gboolean sb_cli_run(SbCli *cli, SbJobFunc func, gpointer data, GError **error);
