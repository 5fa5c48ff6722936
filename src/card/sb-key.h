/* A card's secret codes: their forms, their tries, and the commands that present them. */
#pragma once

#include "sb-card.h"

#define SB_CODE_SIZE 8
#define SB_TRIES_UNKNOWN (-1)

typedef enum {
    SB_KEY_PIN,
    SB_KEY_PUK,
    SB_KEY_PIN2,
    SB_KEY_PUK2,
    SB_KEY_ADM,
    SB_KEY_HIDDEN,
    SB_N_KEY_KINDS
} SbKeyKind;

/* A PUK has the reference of the PIN that it unblocks. */
typedef struct {
    SbKeyKind kind;
    guint8 ref;
} SbKey;

/* A code as the card takes it. Declare it g_auto(), so that it is wiped. */
typedef struct {
    guint8 bytes[SB_CODE_SIZE];
} SbCode;

/* Translated. */
const char *sb_key_name(SbKeyKind kind);
/* "3 tries left", or that the key is blocked, or that the card does not tell. */
char *sb_key_describe_tries(int tries);
gboolean sb_key_is_puk(SbKeyKind kind);
/* The key that a reference in one of this card's access rules stands for. */
SbKey sb_key_for_ref(const SbCard *card, guint8 ref);
/* One of the user's keys. */
SbKey sb_key_of_kind(const SbCard *card, SbKeyKind kind);

/* Checks a typed code's form, which costs no try. */
gboolean sb_code_parse(SbKeyKind kind, const char *text, SbCode *code, GError **error);
void sb_code_wipe(SbCode *code);

/* Asks without spending a try. `*verified` is set if the card says that it needs no code. */
gboolean sb_key_query(SbCard *card, SbKey key, int *tries, gboolean *verified, GError **error);
/* Sends a code exactly once, and for CHANGE and UNBLOCK the new PIN. A wrong one is SB_CARD_ERROR_WRONG_KEY
 * with the tries that remain in `*tries`; none left is SB_CARD_ERROR_BLOCKED. */
gboolean sb_key_present(SbCard *card, SbInstruction instruction, SbKey key, const SbCode *code,
                        const SbCode *new_pin, int *tries, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbCode, sb_code_wipe)
