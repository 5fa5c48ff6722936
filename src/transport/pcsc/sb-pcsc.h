/* Readers and cards through pcsc-lite. */
#pragma once

#include "sb-pcsc-error.h"
#include "sb-reader.h"
#include "sb-transport.h"

#include <gio/gio.h>

/* Call before any thread starts. */
void sb_pcsc_init(void);
/* The SbReaders, of which there may be none. */
GPtrArray *sb_pcsc_list_readers(GError **error);
/* Connects in shared mode, with a context of its own. Here and in the transport, a wait for another program
 * ends with SB_CARD_ERROR_BUSY after two seconds, or when `cancellable`, which may be NULL, is cancelled. */
SbTransport *sb_pcsc_connect(const char *reader, GCancellable *cancellable, GError **error);
