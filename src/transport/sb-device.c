#include "sb-device.h"

#include "sb-modem.h"
#include "sb-pcsc.h"
#include "sb-phoenix.h"

#include <glib/gi18n.h>

static SbTransport *connect_to_managed(const char *name, const SbManagedModem *modem, SbDeviceClaim claim,
                                       GCancellable *cancellable, GError **error)
{
    g_autofree char *path = sb_port_name_path(name);

    if (sb_port_name_kind(name) == SB_PORT_SERIAL) {
        g_set_error_literal(error, SB_CARD_ERROR, SB_CARD_ERROR_NO_READER,
                            _("This port belongs to a modem, not to a serial reader. Choose it as a modem."));
        return NULL;
    }
    if (claim == SB_DEVICE_IF_FREE) {
        g_set_error_literal(error, SB_CARD_ERROR, SB_CARD_ERROR_MANAGED,
                            sb_modem_manager_describe_borrowing());
        return NULL;
    }

    SbModemLoan *loan = sb_modem_manager_borrow(modem, cancellable, error);

    return loan ? sb_modem_connect(path, loan, cancellable, error) : NULL;
}

SbTransport *sb_device_connect(const char *name, SbDeviceClaim claim, GCancellable *cancellable,
                               GError **error)
{
    if (sb_port_name_kind(name) == SB_PORT_NONE)
        return sb_pcsc_connect(name, cancellable, error);
    if (!sb_port_name_check_socket(name, error))
        return NULL;

    /* That a port opens does not show that it is free: an administrator's open always succeeds. */
    g_autoptr(GPtrArray) modems = sb_modem_manager_list(cancellable, error);
    g_autofree char *path = sb_port_name_path(name);

    if (!modems)
        return NULL;
    if (sb_modem_manager_find(modems, path))
        return connect_to_managed(name, sb_modem_manager_find(modems, path), claim, cancellable, error);
    if (sb_port_name_kind(name) == SB_PORT_MODEM)
        return sb_modem_connect(path, NULL, cancellable, error);
    return sb_phoenix_connect(path, cancellable, error);
}
