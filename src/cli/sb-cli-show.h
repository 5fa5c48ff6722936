/* Showing plans and files on standard output. */
#pragma once

#include "sb-cli.h"

/* Writes a file's text to standard output. */
void sb_cli_show_data(SbCli *cli, const char *text);
/* Prints what a plan does to each slot, and adds that to the result. */
gboolean sb_cli_show_plan(SbCli *cli, const SbPlan *plan, GError **error);
/* Prints SbChanges for people, and adds them to the result. */
void sb_cli_show_changes(SbCli *cli, const GPtrArray *changes);
/* After that, the same for the messages that a plan deletes and adds. */
void sb_cli_show_messages(SbCli *cli, const SbPlan *plan);
/* The same for its steps, with their old and new bytes. */
gboolean sb_cli_show_steps(SbCli *cli, const SbPlan *plan, GError **error);
