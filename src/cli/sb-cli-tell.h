/* Putting a command's report into words, on standard error. */
#pragma once

#include "sb-cli.h"

/* Prints the items of the command's report that have not been, and adds their sentences to the result under
 * `key` unless that is NULL. */
void sb_cli_tell(SbCli *cli, const char *key);
/* The same for the items before `end`. */
void sb_cli_tell_up_to(SbCli *cli, guint end, const char *key);
/* Drops the items after the first `length`, for a job that is about to be run again. */
void sb_cli_tell_rewind(SbCli *cli, guint length);
void sb_cli_tell_totals(SbCli *cli);
/* Prints sentences for people, and adds them to the result under `key`. */
void sb_cli_tell_notes(SbCli *cli, const char *key, const GPtrArray *notes);
