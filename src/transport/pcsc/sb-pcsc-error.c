#include "sb-pcsc-error.h"

#include <glib/gi18n.h>
#include <winscard.h>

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
            _("Plug in a USB smart card reader of the CCID kind. A serial “USB SIM reader” or a modem is not found by itself: choose its port."));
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
        return sb_card_error_no_answer(SB_CARD_ERROR_LOST, error);
    default:
        return SB_CARD_FAIL(error, LOST, _("The link to the card was lost (PC/SC error %08lX)."),
                            (unsigned long)code);
    }
}
