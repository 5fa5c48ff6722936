/* What has become of one card while cards are being set up. */
#pragma once

#include <glib.h>

typedef enum {
    SB_SETUP_SET,
    SB_SETUP_UNCHANGED,    /* it was right already */
    SB_SETUP_PUT_ASIDE,    /* and it is not tried again */
    SB_SETUP_INTERRUPTED,  /* it is gone on with when it comes back */
    SB_SETUP_OUT_OF_REACH, /* it is busy, mute or no SIM, so nothing is known of it */
} SbSetupOutcome;

typedef struct {
    SbSetupOutcome outcome;
    gboolean repeated; /* the card has had this outcome before, and has not been touched now */
    gboolean refused;  /* a code that was sent to it */
    char *iccid, *reader;
    char *reason; /* whole sentences; or NULL */
} SbSetupResult;

/* Its strings start out empty. */
SbSetupResult *sb_setup_result_new(const char *reader);
void sb_setup_result_free(SbSetupResult *result);
/* For the log and JSON, such as "put-aside". */
const char *sb_setup_outcome_name(SbSetupOutcome outcome);
/* Translated. */
const char *sb_setup_outcome_title(SbSetupOutcome outcome);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbSetupResult, sb_setup_result_free)
