/* The virtual card's PINs and other keys (TS 102 221 11.1.9 to 11.1.13). */
#pragma once

#include "sb-apdu.h"
#include "sb-code.h"
#include "sb-file.h"

typedef struct {
    guint8 ref;
    gboolean enabled, verified, has_puk;
    SbCode code, puk;
    int tries, puk_tries;
} SbVirtualKey;

typedef struct SbVirtualKeys SbVirtualKeys;

SbVirtualKeys *sb_virtual_keys_new(gboolean uicc);
void sb_virtual_keys_free(SbVirtualKeys *keys);
/* `puk` may be NULL. */
void sb_virtual_keys_add(SbVirtualKeys *keys, guint8 ref, const char *code, const char *puk,
                         gboolean enabled);
SbVirtualKey *sb_virtual_keys_find(SbVirtualKeys *keys, guint8 ref);
/* A card with none allows all that is not forbidden outright. */
gboolean sb_virtual_keys_are_none(const SbVirtualKeys *keys);
gboolean sb_virtual_keys_allow(SbVirtualKeys *keys, const SbRule *rule);
/* Forgets which were verified. */
void sb_virtual_keys_reset(SbVirtualKeys *keys);
/* Returns the status word. A UICC's local keys exist only `in_application`. */
guint16 sb_virtual_keys_command(SbVirtualKeys *keys, const SbCommand *command, gboolean in_application);
