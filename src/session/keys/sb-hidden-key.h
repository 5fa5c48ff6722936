/* The key that shows hidden entries. The card only stores it; the terminal checks it (TS 31.102 5.3.1.3). */
#pragma once

#include "sb-gate.h"

typedef struct SbHiddenKey SbHiddenKey;

/* `demo_code` is shown in requests. Only the demo card has one; else it is NULL. */
SbHiddenKey *sb_hidden_key_new(SbCardLink *link, SbImage *image, SbKeyring *keyring, SbGate *gate,
                               const char *demo_code);
void sb_hidden_key_free(SbHiddenKey *hidden);

SbHiddenKeyState sb_hidden_key_state(SbHiddenKey *hidden);
/* Shows hidden entries from now on, or asks for the key if the card has one. */
gboolean sb_hidden_key_reveal(SbHiddenKey *hidden, GError **error);
/* Shows them if the code is right, and else hides them. */
gboolean sb_hidden_key_check(SbHiddenKey *hidden, const SbCode *code, GError **error);
void sb_hidden_key_conceal(SbHiddenKey *hidden);
gboolean sb_hidden_key_is_revealed(const SbHiddenKey *hidden);

gboolean sb_hidden_key_request_change(SbHiddenKey *hidden, SbKeyRequest *request, GError **error);
gboolean sb_hidden_key_change(SbHiddenKey *hidden, const SbCode *code, const SbCode *new_key, GError **error);
