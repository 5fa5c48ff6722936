/* Asks for a PIN, a PUK or another key, and sends it. It closes when the card goes. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_KEY_DIALOG (sb_key_dialog_get_type())
G_DECLARE_FINAL_TYPE(SbKeyDialog, sb_key_dialog, SB, KEY_DIALOG, AdwWindow)

/* Emits "finished" once, with an SbKeyOutcome. With `optional`, it offers to skip the key. */
SbKeyDialog *sb_key_dialog_new(SbConnection *connection, const SbKeyRequest *request, gboolean optional);
/* As it now stands: one for a PIN turns into one for its PUK when the PIN blocks. */
const SbKeyRequest *sb_key_dialog_request(SbKeyDialog *self);
