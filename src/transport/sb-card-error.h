/* What can go wrong on the way to a card, or in it. */
#pragma once

#include <glib.h>

#define SB_CARD_ERROR (sb_card_error_quark())
#define SB_CARD_FAIL(error, code, ...)                                                                       \
    (g_set_error(error, SB_CARD_ERROR, SB_CARD_ERROR_##code, __VA_ARGS__), FALSE)

typedef enum {
    /* There is no card to talk to. */
    SB_CARD_ERROR_NO_SERVICE,
    SB_CARD_ERROR_NOT_PERMITTED,
    SB_CARD_ERROR_NO_READER,
    SB_CARD_ERROR_NO_CARD,
    SB_CARD_ERROR_MUTE,
    SB_CARD_ERROR_BUSY,
    SB_CARD_ERROR_MANAGED, /* the system runs this modem, and would lend it */
    SB_CARD_ERROR_NOT_A_SIM,
    /* The link failed. */
    SB_CARD_ERROR_LOST,
    SB_CARD_ERROR_RESET,  /* by another program; the command was not sent */
    SB_CARD_ERROR_GLITCH, /* the command may have been carried out, and the card needs a reset */
    /* The card answered, and the answer is no. */
    SB_CARD_ERROR_NOT_FOUND,
    SB_CARD_ERROR_DENIED,
    SB_CARD_ERROR_INACTIVE,
    SB_CARD_ERROR_MEMORY,
    SB_CARD_ERROR_WRONG_KEY,
    SB_CARD_ERROR_BLOCKED,
    SB_CARD_ERROR_KEY_UNCLEAR,  /* a device has refused a code, which may have cost a try */
    SB_CARD_ERROR_KEY_NOT_SENT, /* it has certainly not reached the card */
    SB_CARD_ERROR_REFUSED,
} SbCardError;

GQuark sb_card_error_quark(void);

/* Whether the error is a card's answer, so that the link is still good. */
gboolean sb_card_error_is_answer(const GError *error);
/* Whether sb_card_restart() may get past this error. */
gboolean sb_card_error_is_passing(const GError *error);
/* Whether the card has gone or fallen silent. */
gboolean sb_card_error_is_no_answer(const GError *error);
/* Sets the error for a card that has gone or fallen silent, and returns FALSE. */
gboolean sb_card_error_no_answer(SbCardError code, GError **error);
