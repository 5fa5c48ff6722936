/* Why a file cannot be read. The code tells which choice of the user might help. */
#pragma once

#include <glib.h>

#define SB_EXCHANGE_ERROR (sb_exchange_error_quark())
#define SB_EXCHANGE_FAIL(error, code, ...)                                                                   \
    (g_set_error(error, SB_EXCHANGE_ERROR, SB_EXCHANGE_ERROR_##code, __VA_ARGS__), FALSE)

typedef enum {
    SB_EXCHANGE_ERROR_FILE,
    SB_EXCHANGE_ERROR_ENCODING,
    SB_EXCHANGE_ERROR_COLUMNS
} SbExchangeError;

GQuark sb_exchange_error_quark(void);
