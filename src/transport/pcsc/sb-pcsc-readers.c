/* Which readers there are, and what to tell the user when there is no card to talk to. */
#include "sb-pcsc-private.h"

#include <glib/gi18n.h>
#include <string.h>

void sb_pcsc_init(void)
{
    /* Else the library waits for ever for a card that another program holds. Some calls do even so; see
     * sb-errand.h. */
    g_setenv("PCSCLITE_NO_BLOCKING", "1", TRUE);
}

static gboolean fail_without_service(GError **error)
{
    if (g_file_test("/usr/sbin/pcscd", G_FILE_TEST_EXISTS) ||
        g_file_test("/usr/bin/pcscd", G_FILE_TEST_EXISTS) ||
        g_file_test("/.flatpak-info", G_FILE_TEST_EXISTS))
        return SB_CARD_FAIL(
            error, NO_SERVICE,
            _("The smart card service is not running. Start it with “sudo systemctl enable --now pcscd.socket”."));
    return SB_CARD_FAIL(
        error, NO_SERVICE,
        _("The smart card service is not installed. Install the packages “pcscd” and “libccid”, which some systems call “pcsc-lite” and “ccid”."));
}

gboolean sb_pcsc_check(long code, GError **error)
{
    switch (code) {
    case SCARD_S_SUCCESS:
        return TRUE;
    case SCARD_E_NO_SERVICE:
        return fail_without_service(error);
    case SCARD_E_SERVICE_STOPPED:
        return SB_CARD_FAIL(
            error, NO_SERVICE,
            _("The smart card service has stopped, or does not match its library. Restart it with “sudo systemctl restart pcscd”."));
    case SCARD_W_SECURITY_VIOLATION:
        return SB_CARD_FAIL(
            error, NOT_PERMITTED,
            _("The system does not let this user reach card readers. Log in at the computer itself, or ask an administrator for a polkit rule that allows “org.debian.pcsc-lite.access_pcsc” and “org.debian.pcsc-lite.access_card”."));
    case SCARD_E_NO_READERS_AVAILABLE:
    case SCARD_E_UNKNOWN_READER:
        return SB_CARD_FAIL(
            error, NO_READER,
            _("Plug in a USB smart card reader of the CCID kind. A serial “USB SIM reader” that appears as /dev/ttyUSB0 is not a PC/SC reader and will not work."));
    case SCARD_E_NO_SMARTCARD:
        return SB_CARD_FAIL(error, NO_CARD, _("There is no card in the reader. Insert a SIM."));
    case SCARD_W_UNRESPONSIVE_CARD:
    case SCARD_W_UNPOWERED_CARD:
    case SCARD_W_UNSUPPORTED_CARD:
    case SCARD_E_PROTO_MISMATCH:
        return SB_CARD_FAIL(
            error, MUTE,
            _("The card gives no answer. Check which way round it lies, and that it sits flat in its adapter."));
    case SCARD_E_SHARING_VIOLATION:
        return SB_CARD_FAIL(
            error, BUSY,
            _("Another program is using the reader. This is often GnuPG, which lets go after “gpgconf --kill scdaemon”."));
    case SCARD_W_RESET_CARD:
        return SB_CARD_FAIL(error, RESET, _("Another program keeps resetting the card."));
    case SCARD_E_READER_UNAVAILABLE:
        return SB_CARD_FAIL(error, NO_READER, _("The reader was unplugged or has stopped working."));
    case SCARD_W_REMOVED_CARD:
        return SB_CARD_FAIL(error, LOST, _("The card was removed or has stopped answering."));
    default:
        return SB_CARD_FAIL(error, LOST, _("The link to the card was lost (PC/SC error %08lX)."),
                            (unsigned long)code);
    }
}

gboolean sb_reader_check(const SbReader *reader, GError **error)
{
    static const long codes[] = {[SB_READER_EMPTY] = SCARD_E_NO_SMARTCARD,
                                 [SB_READER_CARD] = SCARD_S_SUCCESS,
                                 [SB_READER_MUTE] = SCARD_W_UNRESPONSIVE_CARD,
                                 [SB_READER_BUSY] = SCARD_E_SHARING_VIOLATION};

    return sb_pcsc_check(reader ? codes[reader->state] : SCARD_E_NO_READERS_AVAILABLE, error);
}

static void reader_free(gpointer data)
{
    SbReader *reader = data;

    g_free(reader->name);
    g_free(reader->label);
    g_free(reader->atr);
    g_free(reader);
}

static SbReader *reader_new(const SCARD_READERSTATE *state)
{
    SbReader *reader = g_new0(SbReader, 1);

    reader->name = g_strdup(state->szReader);
    reader->label = g_utf8_make_valid(state->szReader, -1);
    reader->atr = sb_hex_encode(state->rgbAtr, MIN(state->cbAtr, sizeof state->rgbAtr));
    reader->insertions = state->dwEventState >> 16;
    if (state->dwEventState & SCARD_STATE_MUTE)
        reader->state = SB_READER_MUTE;
    else if (state->dwEventState & SCARD_STATE_EXCLUSIVE)
        reader->state = SB_READER_BUSY;
    else if (state->dwEventState & SCARD_STATE_PRESENT)
        reader->state = SB_READER_CARD;
    return reader;
}

GPtrArray *sb_pcsc_poll(SCARDCONTEXT context, GArray *states, GError **error)
{
    g_autoptr(GPtrArray) readers = g_ptr_array_new_with_free_func(reader_free);
    char *names = NULL;
    DWORD size = SCARD_AUTOALLOCATE;
    LONG code = SCardListReaders(context, NULL, (LPSTR)&names, &size);

    if (code == SCARD_E_NO_READERS_AVAILABLE)
        return g_steal_pointer(&readers);
    if (!sb_pcsc_check(code, error))
        return NULL;
    for (const char *name = names; *name; name += strlen(name) + 1) {
        SCARD_READERSTATE state = {.szReader = name, .dwCurrentState = SCARD_STATE_UNAWARE};

        /* A reader that was unplugged a moment ago is left out. */
        if (SCardGetStatusChange(context, 0, &state, 1) != SCARD_S_SUCCESS)
            continue;

        SbReader *reader = reader_new(&state);

        g_ptr_array_add(readers, reader);
        state.szReader = g_intern_string(name);
        state.dwCurrentState = state.dwEventState & ~SCARD_STATE_CHANGED;
        if (states)
            g_array_append_val(states, state);
    }
    SCardFreeMemory(context, names);
    return g_steal_pointer(&readers);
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

const char *sb_reader_state_describe(SbReaderState state)
{
    const char *words[] = {[SB_READER_EMPTY] = _("No card"),
                           [SB_READER_CARD] = _("Card inserted"),
                           [SB_READER_MUTE] = _("The card does not answer"),
                           [SB_READER_BUSY] = _("In use by another program")};

    return words[state];
}
