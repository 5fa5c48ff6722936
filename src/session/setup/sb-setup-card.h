/* Giving one card a profile with nobody to ask but for its codes. */
#pragma once

#include "sb-code-table.h"
#include "sb-profile.h"
#include "sb-session.h"
#include "sb-setup-result.h"

/* Gets a code of the right form for the request. An error of G_IO_ERROR_CANCELLED says that the card has left
 * or the run has ended; any other puts the card aside. */
typedef gboolean (*SbSetupAskFunc)(SbSession *session, const SbKeyRequest *request, SbCode *code,
                                   gpointer data, GError **error);

typedef struct {
    SbProfile *profile;
    SbCodeTable *codes; /* or NULL to ask */
    SbSetupAskFunc ask;
    gpointer data;
    gboolean last_try; /* the user consents to spend one */
    gboolean keep_history;
} SbSetupWish;

/* Sends each code once at most. Sets the outcome and the reason. `job` has only what the caller sets. */
void sb_setup_card(const SbSetupWish *wish, SbSession *session, SbJob *job, SbSetupResult *result);
