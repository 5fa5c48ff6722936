/* The codec layer's errors. */
#pragma once

#include <glib.h>

#define SB_CODEC_ERROR (sb_codec_error_quark())
#define SB_CODEC_FAIL(error, code, ...)                                                                      \
    (g_set_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_##code, __VA_ARGS__), FALSE)

typedef enum {
    SB_CODEC_ERROR_INVALID,
    SB_CODEC_ERROR_TOO_LONG
} SbCodecError;

GQuark sb_codec_error_quark(void);
