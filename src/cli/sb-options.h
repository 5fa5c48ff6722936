/* simbookctl's options. */
#pragma once

#include <glib.h>

typedef struct {
    char *reader, *image, *adm_ref;
    gboolean demo, json, dry_run, yes, last_try, no_history, help, version;

    char *name, *number, *second_name, *subaddress, *smsc, *apn, *capability, *kind;
    char **extra_numbers, **emails, **groups;

    gboolean hidden, sms, pin2, hidden_key, partial, ports, repair, roll_back, discard, transliterate, fax;
    gboolean merge, lift_fdn, list, forget, all, each, add, deleted, names;
    char *codes, *log, *count, *backup;
    char *to, *from, *encoding, *columns, *format, *only, *to_reader, *slots, *trunk_prefix;

    char **words; /* the command and its arguments */
} SbOptions;

gboolean sb_options_parse(SbOptions *options, char **argv, GError **error);
/* Whether --json is among the arguments, even if they cannot be parsed. */
gboolean sb_options_ask_for_json(char **argv);
void sb_options_clear(SbOptions *options);
/* Fails if an option is given that is neither general nor among the space-separated `allowed`. */
gboolean sb_options_check(SbOptions *options, const char *command, const char *allowed, GError **error);
/* Prints the help for the options among `names`, or for the general ones if that is NULL. */
void sb_options_print(const char *names);
/* An argument as UTF-8; NULL if it is not text. */
char *sb_options_to_utf8(const char *argument, GError **error);
