/* The lines that a modem sends (V.250 5.7, TS 27.007). They may be anything, so nothing here trusts them. */
#pragma once

#include "sb-code.h"
#include "sb-transport.h"

/* How a command has ended: one of these, or another number of +CME ERROR (TS 27.007 9.2). */
enum {
    SB_AT_OK = -1,
    SB_AT_ERROR = -2, /* with no number */
    SB_AT_NOT_SUPPORTED = 4,
    SB_AT_NO_CARD = 10,
    SB_AT_PIN_NEEDED = 11,
    SB_AT_PUK_NEEDED = 12,
    SB_AT_CARD_FAILED = 13,
    SB_AT_CARD_BUSY = 14,
    SB_AT_WRONG_CODE = 16,
    SB_AT_PIN2_NEEDED = 17,
    SB_AT_PUK2_NEEDED = 18,
    SB_AT_BAD_PARAMETERS = 50,
};

/* What a card has answered through the modem. */
typedef struct {
    guint16 status;
    gsize size;
    guint8 data[SB_ANSWER_MAX - 2];
} SbAtAnswer;

/* Whether the line ends a command; if so, sets `*result`. */
gboolean sb_at_reply_is_final(const char *line, int *result);
/* Whether it is news whose second line could be anything, such as the text of a message. */
gboolean sb_at_reply_has_second_line(const char *line);

/* These take what follows a line's prefix, and give FALSE unless it is well formed. */
gboolean sb_at_reply_parse_crsm(const char *text, SbAtAnswer *answer);
gboolean sb_at_reply_parse_csim(const char *text, SbAtAnswer *answer);
/* A code as +CPIN? and +CPINR name it. FALSE for any that is not one of the card's. */
gboolean sb_at_reply_parse_key(const char *text, SbKeyKind *kind);
gboolean sb_at_reply_parse_tries(const char *text, SbKeyKind *kind, int *tries);
