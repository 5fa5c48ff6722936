/* The way to a card: a PC/SC reader or a virtual card. Also this layer's errors. */
#pragma once

#include "sb-bytes.h"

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
    SB_CARD_ERROR_REFUSED,
} SbCardError;

/* 256 bytes of data and the status word. */
#define SB_ANSWER_MAX 258

typedef struct SbTransport SbTransport;

typedef struct {
    /* Keeps other programs off the card until end(). */
    gboolean (*begin)(SbTransport *transport, GError **error);
    void (*end)(SbTransport *transport);
    /* `answer` has room for SB_ANSWER_MAX bytes. */
    gboolean (*transmit)(SbTransport *transport, const guint8 *command, gsize size, guint8 *answer,
                         gsize *answer_size, GError **error);
    /* Goes on after SB_CARD_ERROR_RESET; with `reset`, resets the card itself. */
    gboolean (*reconnect)(SbTransport *transport, gboolean reset, GError **error);
    /* Frees the transport. */
    void (*close)(SbTransport *transport, gboolean reset);
} SbTransportClass;

struct SbTransport {
    const SbTransportClass *klass;
    gboolean t1;
    char *atr;       /* in hex */
    gboolean shared; /* another program was connected when we came */
};

GQuark sb_card_error_quark(void);

/* Whether the error is a card's answer, so that the link is still good. */
gboolean sb_card_error_is_answer(const GError *error);
