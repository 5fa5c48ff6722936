/* What all of simbookctl's commands share. */
#pragma once

#include "sb-json.h"
#include "sb-keyring.h"
#include "sb-options.h"

#define SB_CLI_ERROR (sb_cli_error_quark())
#define SB_CLI_FAIL(error, code, ...) (g_set_error(error, SB_CLI_ERROR, SB_EXIT_##code, __VA_ARGS__), FALSE)

/* Also the codes of SB_CLI_ERROR. */
typedef enum {
    SB_EXIT_DONE,
    SB_EXIT_NO,
    SB_EXIT_USAGE,
    SB_EXIT_NO_CARD,
    SB_EXIT_KEY,
    SB_EXIT_NO_ROOM,
    SB_EXIT_FAILED
} SbExit;

typedef struct {
    SbOptions options;
    char **args; /* those after the command's name */
    guint n_args;
    SbSession *session;
    const char *other_reader; /* that a copy goes to */
    char *unidentified;       /* a reader whose card may be the one that the user means */
    SbJob job;
    JsonObject *result;  /* printed under --json */
    SbReport *report;    /* the items of all the command's jobs */
    guint told;          /* how many of them have been printed */
    gboolean has_report; /* the result gets it even if it is empty */
    gboolean may_write;  /* the command, with these arguments, can change a card */
    gboolean answer_is_no;
    gboolean key_missing; /* a job asked for a key that there was no way to get */
    gboolean printed;     /* the command has used standard output for its own data */
} SbCli;

typedef gboolean (*SbCommandFunc)(SbCli *cli, GError **error);

/* A change that is planned and shown before it is written. */
typedef struct {
    SbJobFunc plan; /* fills in `proposal` */
    SbProposal *proposal;
    gpointer data;
    /* Prints the command's report, and fails if the change must not be made. */
    gboolean (*review)(SbCli *cli, gpointer data, GError **error);
    const char *question; /* NULL to go ahead unasked */
} SbCliChange;

GQuark sb_cli_error_quark(void);
SbExit sb_cli_exit_code(const GError *error);

/* Opens the card that the options name. */
gboolean sb_cli_connect(SbCli *cli, GError **error);
/* Goes over to this card, which it takes, and applies the options to it. */
gboolean sb_cli_use_session(SbCli *cli, SbSession *session, GError **error);
/* Fails if no reader was named and another card could be meant. */
gboolean sb_cli_check_card_is_meant(const SbCli *cli, GError **error);
/* `wanted` is a number or part of a name. It must not be `other`. */
SbSession *sb_cli_open_reader(const char *wanted, const char *other, GError **error);
/* Runs a job, connecting first if need be, and gives it the keys that it asks for. */
gboolean sb_cli_run(SbCli *cli, SbJobFunc func, gpointer data, GError **error);
/* Gets a code from the environment or the terminal, and sends it. */
gboolean sb_cli_answer(SbCli *cli, SbKeyRequest *request, GError **error);
/* Fails, saying how to give the key. Without `asked_for`, a request for a PUK is news that a PIN is blocked.
 */
gboolean sb_cli_fail_missing(const SbKeyRequest *request, gboolean asked_for, GError **error);
/* Takes the keys out of the environment, and wipes them there. */
void sb_cli_collect_keys(void);
/* Goes over to the keys for the card that a copy goes to. If the source needs none, as a backup does not,
 * the usual variables are the target's too. */
void sb_cli_use_target_keys(gboolean source_has_keys);
void sb_cli_wipe_keys(void);

/* Asks on the terminal, unless --yes or --dry-run is given. */
gboolean sb_cli_confirm(SbCli *cli, const char *question, GError **error);
/* Tells what the last job wrote, with `message`; or under --dry-run what it would write. */
gboolean sb_cli_report(SbCli *cli, const char *message, GError **error);
/* Asks, unless `question` is NULL, and then writes a plan that an earlier job has made. */
gboolean sb_cli_write(SbCli *cli, SbPlan *plan, const char *question, const char *message, GError **error);
/* Plans, shows, asks and writes; and all that again if the plan meets a worn record. */
gboolean sb_cli_change(SbCli *cli, const SbCliChange *change, GError **error);
/* Whether a file name stands for standard output. */
gboolean sb_cli_is_output(const char *filename);
/* Writes a file's text to standard output. */
void sb_cli_print_data(SbCli *cli, const char *text);
/* Prints what a plan does to each slot, and adds that to the result. */
gboolean sb_cli_show_plan(SbCli *cli, const SbPlan *plan, GError **error);
/* Prints SbChanges for people, and adds them to the result. */
void sb_cli_show_changes(SbCli *cli, const GPtrArray *changes);
/* Prints the items of the command's report that have not been, and adds their sentences to the result under
 * `key` unless that is NULL. */
void sb_cli_tell(SbCli *cli, const char *key);
/* The same for the items before `end`. */
void sb_cli_tell_up_to(SbCli *cli, guint end, const char *key);
/* Drops the items after the first `length`, for a job that is about to be run again. */
void sb_cli_rewind_report(SbCli *cli, guint length);
void sb_cli_tell_totals(SbCli *cli);
/* Prints sentences for people, and adds them to the result under `key`. */
void sb_cli_show_notes(SbCli *cli, const char *key, const GPtrArray *notes);

/* The list named by `name`, or the contacts for NULL. */
gboolean sb_cli_parse_list(const char *name, SbListId *id, GError **error);
gboolean sb_cli_parse_index(const char *text, guint *index, GError **error);
/* A list, with its hidden entries under --hidden. */
SbBook *sb_cli_open_list(SbCli *cli, SbJob *job, SbListId id, GError **error);
