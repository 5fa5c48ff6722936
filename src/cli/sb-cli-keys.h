/* Keys, from the environment or the terminal. */
#pragma once

#include "sb-cli.h"

/* Takes the keys out of the environment, and wipes them there. */
void sb_cli_keys_collect(void);
/* Goes over to the keys for the card that a copy goes to. If the source needs none, as a backup does not,
 * the usual variables are the target's too. */
void sb_cli_keys_use_target(gboolean source_has_keys);
void sb_cli_keys_wipe(void);
/* Gets a code from the environment or the terminal, and sends it. */
gboolean sb_cli_keys_answer(SbCli *cli, SbKeyRequest *request, GError **error);
/* Whether the environment has what the request needs, or a terminal can ask for it. */
gboolean sb_cli_keys_can_get(const SbKeyRequest *request);
/* Answers a job's request. A wrong code fails, unless it has blocked the PIN and the PUK is at hand. */
gboolean sb_cli_keys_unlock(SbCli *cli, SbKeyRequest request, GError **error);
/* Fails, saying how to give the key. A request for a PUK is told as news that a PIN is blocked. */
gboolean sb_cli_keys_fail_missing(const SbKeyRequest *request, GError **error);
/* Only gets the code, for one card of many. One that is typed in the wrong form is asked for again. */
gboolean sb_cli_keys_get_for_card(const char *iccid, const SbKeyRequest *request, SbCode *code,
                                  GError **error);
