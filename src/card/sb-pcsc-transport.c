/* The transport to a card in a PC/SC reader. */
#include "sb-pcsc-private.h"

#define PROTOCOLS (SCARD_PROTOCOL_T0 | SCARD_PROTOCOL_T1)
#define BUSY_WAIT (20 * G_TIME_SPAN_SECOND)
#define BUSY_POLL (20 * G_TIME_SPAN_MILLISECOND)

typedef struct {
    SbTransport parent;
    SCARDCONTEXT context;
    SCARDHANDLE handle;
} Link;

/* Waits a little for another program's transaction. FALSE once that has gone on for too long. */
static gboolean wait_for_turn(LONG code, gint64 start)
{
    if (code != SCARD_E_SHARING_VIOLATION || g_get_monotonic_time() - start > BUSY_WAIT)
        return FALSE;
    g_usleep(BUSY_POLL);
    return TRUE;
}

/* Once we are connected, whatever takes the card away has cut the link. */
static gboolean check_link(LONG code, GError **error)
{
    if (code == SCARD_E_NO_SMARTCARD || code == SCARD_E_NOT_TRANSACTED || code == SCARD_W_UNRESPONSIVE_CARD ||
        code == SCARD_W_UNPOWERED_CARD)
        code = SCARD_W_REMOVED_CARD;
    if (code == SCARD_E_NO_SERVICE || code == SCARD_E_SERVICE_STOPPED || code == SCARD_E_UNKNOWN_READER)
        code = SCARD_F_COMM_ERROR;
    return sb_pcsc_check(code, error);
}

static gboolean link_begin(SbTransport *transport, GError **error)
{
    gint64 start = g_get_monotonic_time();
    LONG code;

    do
        code = SCardBeginTransaction(((Link *)transport)->handle);
    while (wait_for_turn(code, start));
    return check_link(code, error);
}

static void link_end(SbTransport *transport)
{
    SCardEndTransaction(((Link *)transport)->handle, SCARD_LEAVE_CARD);
}

static gboolean link_transmit(SbTransport *transport, const guint8 *command, gsize size, guint8 *answer,
                              gsize *answer_size, GError **error)
{
    DWORD received = SB_ANSWER_MAX;
    LONG code = SCardTransmit(((Link *)transport)->handle, transport->t1 ? SCARD_PCI_T1 : SCARD_PCI_T0,
                              command, size, NULL, answer, &received);

    *answer_size = MIN(received, SB_ANSWER_MAX);
    return check_link(code, error);
}

static gboolean link_reconnect(SbTransport *transport, gboolean reset, GError **error)
{
    gint64 start = g_get_monotonic_time();
    DWORD protocol = 0;
    LONG code;

    do
        code = SCardReconnect(((Link *)transport)->handle, SCARD_SHARE_SHARED, PROTOCOLS,
                              reset ? SCARD_RESET_CARD : SCARD_LEAVE_CARD, &protocol);
    while (wait_for_turn(code, start));
    if (code == SCARD_S_SUCCESS)
        transport->t1 = protocol == SCARD_PROTOCOL_T1;
    return check_link(code, error);
}

static void link_close(SbTransport *transport, gboolean reset)
{
    Link *link = (Link *)transport;

    /* A card that has taken the place of ours is not ours to reset. */
    if (reset && SCardStatus(link->handle, NULL, NULL, NULL, NULL, NULL, NULL) == SCARD_W_REMOVED_CARD)
        reset = FALSE;
    if (link->handle)
        SCardDisconnect(link->handle, reset ? SCARD_RESET_CARD : SCARD_LEAVE_CARD);
    SCardReleaseContext(link->context);
    g_free(transport->atr);
    g_free(link);
}

SbTransport *sb_pcsc_connect(const char *reader, GError **error)
{
    static const SbTransportClass klass = {link_begin, link_end, link_transmit, link_reconnect, link_close};
    SCARD_READERSTATE state = {.szReader = reader};
    SCARDCONTEXT context;
    DWORD protocol = 0;

    if (!sb_pcsc_check(SCardEstablishContext(SCARD_SCOPE_SYSTEM, NULL, NULL, &context), error))
        return NULL;

    Link *link = g_new0(Link, 1);

    link->parent.klass = &klass;
    link->context = context;
    if (!sb_pcsc_check(SCardConnect(context, reader, SCARD_SHARE_SHARED, PROTOCOLS, &link->handle, &protocol),
                       error)) {
        link_close(&link->parent, FALSE);
        return NULL;
    }
    SCardGetStatusChange(context, 0, &state, 1);
    link->parent.t1 = protocol == SCARD_PROTOCOL_T1;
    link->parent.atr = sb_hex_encode(state.rgbAtr, MIN(state.cbAtr, sizeof state.rgbAtr));
    return &link->parent;
}
