/* A serial SIM reader of the Phoenix or Smartmouse kind, as a transport. */
#pragma once

#include "sb-transport.h"

#include <gio/gio.h>

/* `cancellable` may be NULL. */
SbTransport *sb_phoenix_connect(const char *path, GCancellable *cancellable, GError **error);
