/* The way to a card: a PC/SC reader, a serial reader, a modem or a virtual card. */
#pragma once

#include "sb-bytes.h"
#include "sb-card-error.h"
#include "sb-code.h"

/* 256 bytes of data and the status word. */
#define SB_ANSWER_MAX 258
#define SB_TRIES_UNKNOWN (-1)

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

typedef struct {
    guint8 instruction; /* an SbInstruction */
    SbKeyKind kind;
    const SbCode *code, *new_pin; /* the second may be NULL */
    int tries;                    /* as they were last counted */
} SbPresentation;

/* For a device that takes codes by commands of its own. Each fails if the link does. */
typedef struct {
    gboolean (*pin_is_on)(SbTransport *transport, gboolean *on, GError **error);
    /* Spends no try. `*verified` is set if the card needs no code. */
    gboolean (*query)(SbTransport *transport, SbKeyKind kind, int *tries, gboolean *verified, GError **error);
    /* Sets `*status` as the card would. Where that is not known, fails with SB_CARD_ERROR_KEY_NOT_SENT or
     * KEY_UNCLEAR. */
    gboolean (*present)(SbTransport *transport, const SbPresentation *presentation, guint16 *status,
                        GError **error);
} SbKeyCommands;

/* How much of a card a device can get at. */
typedef enum {
    SB_REACH_ALL,
    SB_REACH_USERS_FILES, /* nothing that needs the issuer's key, and no switching of files but for fixed
                             dialling */
    SB_REACH_CONTACTS,    /* the basic list, for reading */
} SbReach;

struct SbTransport {
    const SbTransportClass *klass;
    gboolean t1;
    char *atr;                 /* in hex */
    gboolean shared;           /* another program was connected when we came */
    const SbKeyCommands *keys; /* or NULL */
    SbReach reach;
    gboolean locked; /* at the last begin(), the device showed only the ICCID, until it has the PIN */
};

/* These call the function of the same name in the class. */
gboolean sb_transport_begin(SbTransport *transport, GError **error);
void sb_transport_end(SbTransport *transport);
gboolean sb_transport_transmit(SbTransport *transport, const guint8 *command, gsize size, guint8 *answer,
                               gsize *answer_size, GError **error);
gboolean sb_transport_reconnect(SbTransport *transport, gboolean reset, GError **error);
void sb_transport_close(SbTransport *transport, gboolean reset);
