/* A card's files through a modem's +CRSM (TS 27.007 8.18).
 *
 * Each command names its file and directory, and the modem selects it. +CSIM is never used for files: the
 * modem may select another between two of our commands, and a write would land there. */
#pragma once

#include "sb-apdu.h"
#include "sb-at.h"
#include "sb-path.h"

typedef enum {
    SB_PATHS_UNTESTED,
    SB_PATHS_WITH_MF, /* "3F007F10" */
    SB_PATHS_BARE,    /* "7F10" */
    SB_PATHS_USELESS, /* refused or ignored, so only a few files are certain, and no write is safe */
} SbPathForm;

typedef struct {
    SbAt *at;
    gboolean uicc; /* the modem speaks to the card as to one */
    SbPathForm form;
} SbCrsm;

/* Sets `uicc`. This works before the PIN, and fails if the modem gives no access to files. */
gboolean sb_crsm_start(SbCrsm *crsm, GError **error);
/* Sets `form`. Some modems answer only once they have the PIN. */
gboolean sb_crsm_test_paths(SbCrsm *crsm, GError **error);

/* `command` is a read or an update. A refusal by the modem is given as the status that a card would have. */
gboolean sb_crsm_send(SbCrsm *crsm, const char *path, const SbCommand *command, SbAtAnswer *answer,
                      GError **error);
/* What selecting the file would answer. */
gboolean sb_crsm_read_header(SbCrsm *crsm, const char *path, SbAtAnswer *answer, GError **error);
/* The header of whichever directory is current. */
gboolean sb_crsm_read_status(SbCrsm *crsm, SbAtAnswer *answer, GError **error);
/* Whether the status says that the file is there. */
gboolean sb_crsm_is_found(const SbAtAnswer *answer);
/* Sets the status, in the card's command set, for a file that needs a key. */
void sb_crsm_deny(const SbCrsm *crsm, SbAtAnswer *answer);
