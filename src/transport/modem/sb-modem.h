/* The card in a modem, as a transport. */
#pragma once

#include "sb-modem-manager.h"
#include "sb-transport.h"

/* Takes `loan`, also on failure, and gives it back on closing. It and `cancellable` may be NULL. */
SbTransport *sb_modem_connect(const char *path, SbModemLoan *loan, GCancellable *cancellable, GError **error);
