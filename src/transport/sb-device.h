/* Connecting to whatever holds a card, by its name among the readers. */
#pragma once

#include "sb-port-name.h"
#include "sb-transport.h"

#include <gio/gio.h>

typedef enum {
    SB_DEVICE_IF_FREE, /* a modem that ModemManager runs gives SB_CARD_ERROR_MANAGED */
    SB_DEVICE_BORROW,  /* the user has agreed to take it */
} SbDeviceClaim;

/* `name` is that of a PC/SC reader, or of a port that the user has chosen. `cancellable` may be NULL. */
SbTransport *sb_device_connect(const char *name, SbDeviceClaim claim, GCancellable *cancellable,
                               GError **error);
