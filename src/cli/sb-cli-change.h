/* Asking before a plan is written, writing it, and saying what was done. */
#pragma once

#include "sb-cli.h"

/* A change that is planned and shown before it is written. */
typedef struct {
    SbJobFunc plan; /* fills in `proposal` */
    SbProposal *proposal;
    gpointer data;
    /* Prints the command's report, and fails if the change must not be made. NULL only prints. */
    gboolean (*review)(SbCli *cli, gpointer data, GError **error);
    const char *question; /* NULL to go ahead unasked */
} SbCliChange;

/* Plans, shows, asks and writes; and all that again if the plan meets a worn record. */
gboolean sb_cli_change(SbCli *cli, const SbCliChange *change, GError **error);
/* Asks on the terminal, unless --yes or --dry-run is given. */
gboolean sb_cli_change_confirm(SbCli *cli, const char *question, GError **error);
/* Asks, unless `question` is NULL, and then writes a plan that an earlier job has made. */
gboolean sb_cli_change_write(SbCli *cli, SbPlan *plan, const char *question, const char *message,
                             GError **error);
/* Tells what the last job wrote, with `message`; or under --dry-run what it would write. */
gboolean sb_cli_change_report(SbCli *cli, const char *message, GError **error);
/* Prints the report, and fails if an entry does not fit and --partial is not given. */
gboolean sb_cli_change_check_whole(SbCli *cli, GError **error);
/* After a change that was to erase something: fails if the card has kept a part of it. */
gboolean sb_cli_change_check_erased(SbCli *cli, GError **error);
