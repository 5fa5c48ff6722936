/* Why a file cannot be read. The code tells which choice of the user might help. */
#pragma once

#include <glib.h>

#define SB_FORMATS_ERROR (sb_formats_error_quark())
#define SB_FORMATS_FAIL(error, code, ...)                                                                    \
    (g_set_error(error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_##code, __VA_ARGS__), FALSE)

typedef enum {
    SB_FORMATS_ERROR_FILE,
    SB_FORMATS_ERROR_ENCODING,
    SB_FORMATS_ERROR_COLUMNS,
    SB_FORMATS_ERROR_LIMIT /* of the whole import, so no other file is tried */
} SbFormatsError;

GQuark sb_formats_error_quark(void);
