/* The way to a card: a PC/SC reader or a virtual card. */
#pragma once

#include "sb-bytes.h"
#include "sb-card-error.h"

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

/* These call the function of the same name in the class. */
gboolean sb_transport_begin(SbTransport *transport, GError **error);
void sb_transport_end(SbTransport *transport);
gboolean sb_transport_transmit(SbTransport *transport, const guint8 *command, gsize size, guint8 *answer,
                               gsize *answer_size, GError **error);
gboolean sb_transport_reconnect(SbTransport *transport, gboolean reset, GError **error);
void sb_transport_close(SbTransport *transport, gboolean reset);
