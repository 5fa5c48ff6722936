/* The kinds of secret code, and the form in which a card takes each. */
#pragma once

#include "sb-bytes.h"

#define SB_CODE_SIZE 8

typedef enum {
    SB_KEY_PIN,
    SB_KEY_PUK,
    SB_KEY_PIN2,
    SB_KEY_PUK2,
    SB_KEY_ADM,
    SB_KEY_HIDDEN,
    SB_N_KEY_KINDS
} SbKeyKind;

/* A code as the card takes it. Declare it g_auto(), so that it is wiped. */
typedef struct {
    guint8 bytes[SB_CODE_SIZE];
} SbCode;

/* Checks a typed code's form, which costs no try. */
gboolean sb_code_parse(SbKeyKind kind, const char *text, SbCode *code, GError **error);
void sb_code_wipe(SbCode *code);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbCode, sb_code_wipe)
