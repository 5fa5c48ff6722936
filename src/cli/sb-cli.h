/* What all of simbookctl's commands share. */
#pragma once

#include "sb-cli-error.h"
#include "sb-job-keys.h"
#include "sb-json.h"
#include "sb-options.h"
#include "sb-print.h"
#include "sb-session.h"

typedef struct {
    SbOptions options;
    char **args; /* those after the command's name */
    guint n_args;
    SbSession *session;
    const char *other_reader; /* that a copy goes to */
    char *unidentified;       /* a reader whose card may be the one that the user means */
    SbJob job;
    JsonObject *result;      /* printed under --json */
    SbLongArray long_result; /* one more member of it */
    SbReport *report;        /* the items of all the command's jobs */
    guint told;              /* how many of them have been printed */
    gboolean has_report;     /* the result gets it even if it is empty */
    gboolean may_write;      /* the command, with these arguments, can change a card */
    gboolean answer_is_no;
    gboolean modem_told;  /* what its modem cannot do */
    gboolean key_missing; /* a job asked for a key that there was no way to get */
    gboolean printed;     /* the command has used standard output for its own data */
} SbCli;

/* Whether a file name stands for standard output. */
gboolean sb_cli_is_output(const char *filename);

/* The list named by `name`, or the contacts for NULL. */
gboolean sb_cli_parse_list(const char *name, SbListId *id, GError **error);
gboolean sb_cli_parse_index(const char *text, guint *index, GError **error);
/* A list, with its hidden entries under --hidden. */
SbBook *sb_cli_open_list(SbCli *cli, SbJob *job, SbListId id, GError **error);
/* Says so if a change to the card has been interrupted. */
void sb_cli_warn_if_unfinished(const SbCli *cli);
/* Fails with the usage of a command. */
gboolean sb_cli_fail_usage(const char *command, const char *usage, GError **error);
