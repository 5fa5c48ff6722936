/* Asking pcsc-lite which readers there are. */
#pragma once

#include "sb-reader.h"

#include <winscard.h>

/* Lists the readers. If `states` is given, it gets an SCARD_READERSTATE for each, ready to wait on. */
GPtrArray *sb_pcsc_poll(SCARDCONTEXT context, GArray *states, GError **error);
