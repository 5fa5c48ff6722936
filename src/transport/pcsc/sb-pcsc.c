#include "sb-pcsc.h"

#include "sb-errand.h"
#include "sb-pcsc-poll.h"

#include <glib/gi18n.h>

#define PROTOCOLS (SCARD_PROTOCOL_T0 | SCARD_PROTOCOL_T1)
#define BUSY_WAIT (2 * G_TIME_SPAN_SECOND)
#define BUSY_POLL (10 * G_TIME_SPAN_MILLISECOND)
/* A reader tries each voltage in turn before it gives a card up. */
#define POWER_WAIT (15 * G_TIME_SPAN_SECOND)
/* Long enough for a request to reach pcscd, which carries it out even after we have gone. */
#define POSTING_WAIT (100 * G_TIME_SPAN_MILLISECOND)

/* Reference-counted, since a call on the reader's lane may outlast the transport. */
typedef struct {
    SbTransport parent;
    char *reader;
    GCancellable *cancellable;
    SCARDCONTEXT context;
    SCARDHANDLE handle;
} Link;

/* One call on the lane. */
typedef struct {
    Link *link;
    DWORD disposition;
} Call;

static void link_clear(gpointer data)
{
    Link *link = data;

    g_free(link->parent.atr);
    g_free(link->reader);
    g_clear_object(&link->cancellable);
}

static void link_unref(Link *link)
{
    g_atomic_rc_box_release_full(link, link_clear);
}

static void call_free(gpointer data)
{
    link_unref(((Call *)data)->link);
    g_free(data);
}

static SbErrand *start_call(Link *link, const SbErrandKind *kind, DWORD disposition)
{
    Call *call = g_new(Call, 1);

    *call = (Call){.link = g_atomic_rc_box_acquire(link), .disposition = disposition};
    return sb_errand_start(link->reader, kind, call);
}

static long connect_call(gpointer data)
{
    Link *link = ((Call *)data)->link;
    DWORD protocol = 0;
    LONG code =
        SCardConnect(link->context, link->reader, SCARD_SHARE_SHARED, PROTOCOLS, &link->handle, &protocol);

    link->parent.t1 = protocol == SCARD_PROTOCOL_T1;
    return code;
}

static long begin_call(gpointer data)
{
    return SCardBeginTransaction(((Call *)data)->link->handle);
}

static void begun_late(gpointer data, long code)
{
    if (code == SCARD_S_SUCCESS)
        SCardEndTransaction(((Call *)data)->link->handle, SCARD_LEAVE_CARD);
}

static long close_call(gpointer data)
{
    const Call *call = data;

    if (call->link->handle)
        SCardDisconnect(call->link->handle, call->disposition);
    return SCardReleaseContext(call->link->context);
}

static const SbErrandKind connecting = {.call = connect_call, .release = call_free};
static const SbErrandKind beginning = {.call = begin_call, .if_late = begun_late, .release = call_free};
static const SbErrandKind closing = {.call = close_call, .release = call_free, .essential = TRUE};

/* This call does not wait for another program's transaction, but tells of it. */
static LONG status_of(const Link *link)
{
    return SCardStatus(link->handle, NULL, NULL, NULL, NULL, NULL, NULL);
}

/* Waits a little for another program's transaction. FALSE once that has gone on for too long. */
static gboolean wait_for_turn(const Link *link, LONG code, gint64 start)
{
    if (code != SCARD_E_SHARING_VIOLATION || g_get_monotonic_time() - start > BUSY_WAIT ||
        g_cancellable_is_cancelled(link->cancellable))
        return FALSE;
    g_usleep(BUSY_POLL);
    return TRUE;
}

/* Once we are connected, whatever takes the card away has cut the link. */
static gboolean check_link(const Link *link, LONG code, GError **error)
{
    g_autofree char *label = code == SCARD_S_SUCCESS ? NULL : g_utf8_make_valid(link->reader, -1);

    switch (code) {
    case SCARD_E_NO_SMARTCARD:
    case SCARD_W_UNRESPONSIVE_CARD:
    case SCARD_W_UNPOWERED_CARD:
    case SCARD_E_PROTO_MISMATCH:
        return sb_pcsc_check(SCARD_W_REMOVED_CARD, error);
    case SCARD_E_NOT_TRANSACTED:
        return SB_CARD_FAIL(
            error, GLITCH,
            _("The card in “%s” has stopped answering. Take it out, clean its metal pads, and put it back."),
            label);
    case SCARD_E_READER_UNAVAILABLE:
    case SCARD_E_UNKNOWN_READER:
    case SCARD_E_INVALID_VALUE: /* pcscd has dropped the reader, and our handle with it */
        return SB_CARD_FAIL(error, LOST, _("The reader “%s” was unplugged or has stopped working."), label);
    case SCARD_E_NO_SERVICE:
    case SCARD_E_SERVICE_STOPPED:
        return SB_CARD_FAIL(error, LOST, _("The smart card service stopped while the card was in use."));
    default:
        return sb_pcsc_check(code, error);
    }
}

static gboolean link_begin(SbTransport *transport, GError **error)
{
    Link *link = (Link *)transport;
    gint64 start = g_get_monotonic_time();
    LONG code;

    /* Asking first keeps the lane free, so that the card can still be reset if we give up and leave. */
    do
        code = status_of(link);
    while (wait_for_turn(link, code, start));
    if (code == SCARD_E_SHARING_VIOLATION)
        return check_link(link, code, error);

    SbErrand *errand = start_call(link, &beginning, SCARD_LEAVE_CARD);

    sb_errand_wait(errand, BUSY_WAIT, link->cancellable);
    return check_link(link, sb_errand_finish(errand, SCARD_E_SHARING_VIOLATION), error);
}

static void link_end(SbTransport *transport)
{
    SCardEndTransaction(((Link *)transport)->handle, SCARD_LEAVE_CARD);
}

static gboolean link_transmit(SbTransport *transport, const guint8 *command, gsize size, guint8 *answer,
                              gsize *answer_size, GError **error)
{
    const Link *link = (Link *)transport;
    DWORD received = SB_ANSWER_MAX;
    LONG code = SCardTransmit(link->handle, transport->t1 ? SCARD_PCI_T1 : SCARD_PCI_T0, command, size, NULL,
                              answer, &received);

    *answer_size = MIN(received, SB_ANSWER_MAX);
    return check_link(link, code, error);
}

static LONG reconnect(Link *link, DWORD disposition)
{
    gint64 start = g_get_monotonic_time();
    DWORD protocol = 0;
    LONG code;

    do
        code = SCardReconnect(link->handle, SCARD_SHARE_SHARED, PROTOCOLS, disposition, &protocol);
    while (wait_for_turn(link, code, start));
    if (code == SCARD_S_SUCCESS)
        link->parent.t1 = protocol == SCARD_PROTOCOL_T1;
    return code;
}

static gboolean link_reconnect(SbTransport *transport, gboolean reset, GError **error)
{
    Link *link = (Link *)transport;

    /* A card that has taken the place of ours is not ours to reset. */
    if (status_of(link) == SCARD_W_REMOVED_CARD)
        return check_link(link, SCARD_W_REMOVED_CARD, error);

    LONG code = reconnect(link, reset ? SCARD_RESET_CARD : SCARD_LEAVE_CARD);

    /* Another program may have powered the card off, and only a reset powers it on while we are connected. */
    if (!reset && (code == SCARD_W_UNPOWERED_CARD || code == SCARD_W_UNRESPONSIVE_CARD ||
                   code == SCARD_E_PROTO_MISMATCH))
        code = reconnect(link, SCARD_RESET_CARD);
    return check_link(link, code, error);
}

static void leave(Link *link, DWORD disposition, GTimeSpan patience)
{
    SbErrand *errand = start_call(link, &closing, disposition);

    sb_errand_wait(errand, patience, NULL);
    sb_errand_finish(errand, SCARD_S_SUCCESS);
    link_unref(link);
}

static void link_close(SbTransport *transport, gboolean reset)
{
    Link *link = (Link *)transport;
    LONG status = status_of(link);

    leave(link, reset && status != SCARD_W_REMOVED_CARD ? SCARD_RESET_CARD : SCARD_LEAVE_CARD,
          status == SCARD_E_SHARING_VIOLATION ? POSTING_WAIT : BUSY_WAIT);
}

/* With a context of its own, because the link's is held by a call that waits. */
static gboolean is_in_use(const char *reader)
{
    SCARD_READERSTATE state = {.szReader = reader};
    SCARDCONTEXT context;

    if (SCardEstablishContext(SCARD_SCOPE_SYSTEM, NULL, NULL, &context) != SCARD_S_SUCCESS)
        return FALSE;
    SCardGetStatusChange(context, 0, &state, 1);
    SCardReleaseContext(context);
    return (state.dwEventState & (SCARD_STATE_INUSE | SCARD_STATE_EXCLUSIVE)) != 0;
}

static LONG connect_in_time(Link *link)
{
    SbErrand *errand = start_call(link, &connecting, SCARD_LEAVE_CARD);

    if (sb_errand_wait(errand, BUSY_WAIT, link->cancellable) || is_in_use(link->reader))
        return sb_errand_finish(errand, SCARD_E_SHARING_VIOLATION);
    sb_errand_wait(errand, POWER_WAIT, link->cancellable);
    return sb_errand_finish(errand, SCARD_W_UNRESPONSIVE_CARD);
}

SbTransport *sb_pcsc_connect(const char *reader, GCancellable *cancellable, GError **error)
{
    static const SbTransportClass klass = {.begin = link_begin,
                                           .end = link_end,
                                           .transmit = link_transmit,
                                           .reconnect = link_reconnect,
                                           .close = link_close};
    SCARD_READERSTATE state = {.szReader = reader};
    SCARDCONTEXT context;

    if (!sb_pcsc_check(SCardEstablishContext(SCARD_SCOPE_SYSTEM, NULL, NULL, &context), error))
        return NULL;

    Link *link = g_atomic_rc_box_new0(Link);

    link->parent.klass = &klass;
    link->parent.shared = is_in_use(reader);
    link->reader = g_strdup(reader);
    link->context = context;
    g_set_object(&link->cancellable, cancellable);
    if (!sb_pcsc_check(connect_in_time(link), error)) {
        leave(link, SCARD_LEAVE_CARD, POSTING_WAIT);
        return NULL;
    }
    SCardGetStatusChange(context, 0, &state, 1);
    link->parent.atr = sb_hex_encode(state.rgbAtr, MIN(state.cbAtr, sizeof state.rgbAtr));
    return &link->parent;
}

void sb_pcsc_init(void)
{
    /* Else the library waits for ever for a card that another program holds. Some calls do even so; see
     * sb-errand.h. */
    g_setenv("PCSCLITE_NO_BLOCKING", "1", TRUE);
}

GPtrArray *sb_pcsc_list_readers(GError **error)
{
    SCARDCONTEXT context;

    if (!sb_pcsc_check(SCardEstablishContext(SCARD_SCOPE_SYSTEM, NULL, NULL, &context), error))
        return NULL;

    GPtrArray *readers = sb_pcsc_poll(context, NULL, error);

    SCardReleaseContext(context);
    return readers;
}
