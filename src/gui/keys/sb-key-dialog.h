/* Asks for a PIN, a PUK or another key, and sends it. It closes when the card goes. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_KEY_DIALOG (sb_key_dialog_get_type())
G_DECLARE_FINAL_TYPE(SbKeyDialog, sb_key_dialog, SB, KEY_DIALOG, AdwWindow)

/* Emits "finished" once, with an SbKeyOutcome. */
SbKeyDialog *sb_key_dialog_new(SbConnection *connection, const SbKeyRequest *request);
/* For a key that the job can do without. */
void sb_key_dialog_offer_skip(SbKeyDialog *self);
/* For one on show that has come unasked. It takes no keys until it is clicked or F8 is pressed. */
void sb_key_dialog_expect_stray_keys(SbKeyDialog *self);
/* As it now stands: one for a PIN turns into one for its PUK when the PIN blocks. */
const SbKeyRequest *sb_key_dialog_request(SbKeyDialog *self);
