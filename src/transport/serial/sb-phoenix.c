#include "sb-phoenix.h"

#include "sb-t0.h"
#include "sb-wiring-search.h"

#include <glib/gi18n.h>

#define LEAST_PATIENCE (3 * G_TIME_SPAN_SECOND)
/* A card may take 960 × WI × Fi clocks for a byte (TS 102 221 7.2.2.1). */
#define PATIENCE_FOR_EACH_WI (150 * G_TIME_SPAN_MILLISECOND)

typedef struct {
    SbTransport parent;
    SbWire wire;
} Phoenix;

/* The port is ours alone for as long as it is open. */
static gboolean phoenix_begin(SbTransport *transport, GError **error)
{
    return TRUE;
}

static void phoenix_end(SbTransport *transport)
{
}

static gboolean phoenix_transmit(SbTransport *transport, const guint8 *command, gsize size, guint8 *answer,
                                 gsize *answer_size, GError **error)
{
    SbWire *wire = &((Phoenix *)transport)->wire;
    GTimeSpan patience = MAX(LEAST_PATIENCE, wire->atr.waiting * PATIENCE_FOR_EACH_WI);

    /* A card speaks unasked only as it starts, so this may be another one. */
    if (sb_port_drain(wire->port))
        return SB_CARD_FAIL(
            error, RESET,
            _("The card keeps restarting. Take it out, clean its metal pads, and put it back."));
    return sb_t0_transmit(wire, patience, command, size, answer, answer_size, error);
}

/* Only a reset brings the two sides back into step. */
static gboolean phoenix_reconnect(SbTransport *transport, gboolean reset, GError **error)
{
    g_autoptr(GError) local = NULL;

    if (sb_wire_reset(&((Phoenix *)transport)->wire, &local))
        return TRUE;
    if (!g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_LOST))
        return sb_card_error_no_answer(SB_CARD_ERROR_LOST, error);
    g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

static void phoenix_close(SbTransport *transport, gboolean reset)
{
    Phoenix *phoenix = (Phoenix *)transport;

    if (reset)
        sb_wire_hold(&phoenix->wire, NULL);
    sb_port_close(phoenix->wire.port);
    g_free(transport->atr);
    g_free(phoenix);
}

SbTransport *sb_phoenix_connect(const char *path, GCancellable *cancellable, GError **error)
{
    static const SbTransportClass klass = {.begin = phoenix_begin,
                                           .end = phoenix_end,
                                           .transmit = phoenix_transmit,
                                           .reconnect = phoenix_reconnect,
                                           .close = phoenix_close};
    g_autoptr(SbPort) port = sb_port_open(path, error);
    SbWire wire = {.port = port};

    if (!port || !sb_wiring_search_run(&wire, cancellable, error))
        return NULL;

    Phoenix *phoenix = g_new0(Phoenix, 1);

    phoenix->parent = (SbTransport){.klass = &klass, .atr = sb_hex_encode(wire.atr_bytes, wire.atr_size)};
    phoenix->wire = wire;
    phoenix->wire.port = g_steal_pointer(&port);
    return &phoenix->parent;
}
