/* Finding how a serial reader is wired, and which crystal it has. */
#pragma once

#include "sb-wire.h"

#include <gio/gio.h>

/* Sets `wire->wiring`, and leaves the card freshly reset. Nothing is sent before a sound ATR. What works is
 * tried first the next time. */
gboolean sb_wiring_search_run(SbWire *wire, GCancellable *cancellable, GError **error);
