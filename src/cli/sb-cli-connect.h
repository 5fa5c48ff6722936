/* Choosing a reader and opening its card. */
#pragma once

#include "sb-cli.h"

/* Opens the card that the options name. */
gboolean sb_cli_connect(SbCli *cli, GError **error);
/* Goes over to this card, which it takes, and applies the options to it. */
gboolean sb_cli_connect_session(SbCli *cli, SbSession *session, GError **error);
/* Fails if no reader was named and another card could be meant. */
gboolean sb_cli_connect_check_meant(const SbCli *cli, GError **error);
/* `wanted` is a number, part of a name, or a port. It must not be `other`. */
SbSession *sb_cli_connect_reader(const SbCli *cli, const char *wanted, const char *other, GError **error);
/* Fails if there is no reader, or none that is `wanted`. Sets `*name` unless `wanted` is NULL. */
gboolean sb_cli_connect_find_reader(const char *wanted, char **name, GError **error);
