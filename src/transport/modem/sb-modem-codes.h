/* A card's codes by a modem's own commands, so that the modem knows what has been unlocked
 * (TS 27.007 7.4, 7.5, 8.3 and 8.65). */
#pragma once

#include "sb-crsm.h"

/* In locked memory. Zero it before use. */
typedef struct {
    SbCrsm *crsm;
    /* Once the card has accepted it, since the modem wants it again with each switch of fixed dialling. */
    char pin2[SB_CODE_SIZE + 1];
} SbModemCodes;

/* Whether the modem is waiting for the PIN or the PUK. */
gboolean sb_modem_codes_is_locked(SbModemCodes *codes, gboolean *locked, GError **error);
/* These three are as in SbKeyCommands. */
gboolean sb_modem_codes_pin_is_on(SbModemCodes *codes, gboolean *on, GError **error);
gboolean sb_modem_codes_query(SbModemCodes *codes, SbKeyKind kind, int *tries, gboolean *verified,
                              GError **error);
gboolean sb_modem_codes_present(SbModemCodes *codes, const SbPresentation *presentation, guint16 *status,
                                GError **error);
/* What switching a GSM SIM's EF_ADN off or on would do, and answer. */
gboolean sb_modem_codes_switch_fdn(SbModemCodes *codes, gboolean on, SbAtAnswer *answer, GError **error);
void sb_modem_codes_forget(SbModemCodes *codes);
