/* Plays the card for the layer above: keeps the selection itself, and passes reads and writes to +CRSM. What
 * a modem cannot do gets the status of a card that cannot, such as one with no SEARCH RECORD and no short
 * file identifiers. */
#pragma once

#include "sb-modem-codes.h"

typedef struct SbModemFiles SbModemFiles;

/* `codes` must outlive it. */
SbModemFiles *sb_modem_files_new(SbModemCodes *codes);
void sb_modem_files_free(SbModemFiles *files);
gboolean sb_modem_files_run(SbModemFiles *files, const SbCommand *command, SbAtAnswer *answer,
                            GError **error);
