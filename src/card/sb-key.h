/* A card's secret codes: their names, their tries, and the commands that present them. */
#pragma once

#include "sb-card.h"
#include "sb-code.h"

/* A PUK has the reference of the PIN that it unblocks. */
typedef struct {
    SbKeyKind kind;
    guint8 ref;
} SbKey;

/* Translated. */
const char *sb_key_name(SbKeyKind kind);
/* "3 tries left", or that the key is blocked, or that the card does not tell. */
char *sb_key_describe_tries(int tries);
gboolean sb_key_is_puk(SbKeyKind kind);
/* The key that a reference in one of this card's access rules stands for. */
SbKey sb_key_for_ref(const SbCard *card, guint8 ref);
/* One of the user's keys. */
SbKey sb_key_of_kind(const SbCard *card, SbKeyKind kind);

/* Asks without spending a try. `*verified` is set if the card says that it needs no code. */
gboolean sb_key_query(SbCard *card, SbKey key, int *tries, gboolean *verified, GError **error);
/* Sends a code exactly once, and for CHANGE and UNBLOCK the new PIN. A wrong one is SB_CARD_ERROR_WRONG_KEY
 * with the tries that remain in `*tries`; none left is SB_CARD_ERROR_BLOCKED. */
gboolean sb_key_present(SbCard *card, SbInstruction instruction, SbKey key, const SbCode *code,
                        const SbCode *new_pin, int *tries, GError **error);
