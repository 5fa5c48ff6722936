#include "sb-modem.h"

#include "sb-modem-files.h"

#include <string.h>
#include <sys/mman.h>

#define HEADER_SIZE 5

typedef struct {
    SbTransport parent;
    SbModemLoan *loan;
    SbCrsm crsm;
    SbModemCodes codes;
    SbModemFiles *files;
} Modem;

/* The test of paths waits for the PIN. */
static gboolean catch_up(Modem *modem, GError **error)
{
    SbTransport *transport = &modem->parent;

    if (modem->crsm.form != SB_PATHS_UNTESTED)
        return TRUE;
    if (!sb_modem_codes_is_locked(&modem->codes, &transport->locked, error))
        return FALSE;
    if (transport->locked)
        return TRUE;
    if (!sb_crsm_test_paths(&modem->crsm, error))
        return FALSE;
    if (modem->crsm.form == SB_PATHS_USELESS)
        transport->reach = SB_REACH_CONTACTS;
    return TRUE;
}

static gboolean modem_begin(SbTransport *transport, GError **error)
{
    return catch_up((Modem *)transport, error);
}

static void modem_end(SbTransport *transport)
{
}

static gboolean modem_transmit(SbTransport *transport, const guint8 *bytes, gsize size, guint8 *answer,
                               gsize *answer_size, GError **error)
{
    SbCommand command = {.cla = bytes[0],
                         .ins = bytes[1],
                         .p1 = bytes[2],
                         .p2 = bytes[3],
                         .data = bytes + HEADER_SIZE,
                         .size = size - HEADER_SIZE,
                         .expect = bytes[4]};
    SbAtAnswer given;

    if (!sb_modem_files_run(((Modem *)transport)->files, &command, &given, error))
        return FALSE;
    memcpy(answer, given.data, given.size);
    sb_bytes_put_uint(answer + given.size, 2, given.status);
    *answer_size = given.size + 2;
    explicit_bzero(&given, sizeof given);
    return TRUE;
}

/* A modem's card cannot be reset, so all that can be forgotten is what we hold. */
static gboolean modem_reconnect(SbTransport *transport, gboolean reset, GError **error)
{
    Modem *modem = (Modem *)transport;

    sb_modem_codes_forget(&modem->codes);
    return sb_at_recover(modem->crsm.at, error);
}

static void modem_close(SbTransport *transport, gboolean reset)
{
    Modem *modem = (Modem *)transport;

    sb_modem_files_free(modem->files);
    sb_modem_codes_forget(&modem->codes);
    munlock(&modem->codes, sizeof modem->codes);
    /* The port goes first, so that ModemManager finds it free. */
    g_clear_pointer(&modem->crsm.at, sb_at_close);
    g_clear_pointer(&modem->loan, sb_modem_manager_give_back);
    g_free(transport->atr);
    g_free(modem);
}

static gboolean pin_is_on(SbTransport *transport, gboolean *on, GError **error)
{
    return sb_modem_codes_pin_is_on(&((Modem *)transport)->codes, on, error);
}

static gboolean query(SbTransport *transport, SbKeyKind kind, int *tries, gboolean *verified, GError **error)
{
    return sb_modem_codes_query(&((Modem *)transport)->codes, kind, tries, verified, error);
}

static gboolean present(SbTransport *transport, const SbPresentation *presentation, guint16 *status,
                        GError **error)
{
    return sb_modem_codes_present(&((Modem *)transport)->codes, presentation, status, error);
}

static gboolean start(Modem *modem, const char *path, GCancellable *cancellable, GError **error)
{
    modem->crsm.at = sb_at_open(path, cancellable, error);
    if (!modem->crsm.at)
        return FALSE;
    if (!sb_crsm_start(&modem->crsm, error))
        return FALSE;
    return catch_up(modem, error);
}

SbTransport *sb_modem_connect(const char *path, SbModemLoan *loan, GCancellable *cancellable, GError **error)
{
    static const SbTransportClass klass = {.begin = modem_begin,
                                           .end = modem_end,
                                           .transmit = modem_transmit,
                                           .reconnect = modem_reconnect,
                                           .close = modem_close};
    static const SbKeyCommands keys = {.pin_is_on = pin_is_on, .query = query, .present = present};
    Modem *modem = g_new0(Modem, 1);

    /* A modem does not tell its card's ATR. */
    modem->parent =
        (SbTransport){.klass = &klass, .keys = &keys, .atr = g_strdup(""), .reach = SB_REACH_USERS_FILES};
    modem->loan = loan;
    modem->codes.crsm = &modem->crsm;
    mlock(&modem->codes, sizeof modem->codes);
    modem->files = sb_modem_files_new(&modem->codes);
    if (start(modem, path, cancellable, error))
        return &modem->parent;
    modem_close(&modem->parent, /* reset */ FALSE);
    return NULL;
}
