/* The model layer's errors. */
#pragma once

#include <glib.h>

#define SB_MODEL_ERROR (sb_model_error_quark())
#define SB_MODEL_FAIL(error, code, ...)                                                                      \
    (g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_##code, __VA_ARGS__), FALSE)

typedef enum {
    SB_MODEL_ERROR_INVALID,     /* the request makes no sense */
    SB_MODEL_ERROR_UNAVAILABLE, /* the card lacks that list, field or file */
    SB_MODEL_ERROR_INACTIVE,    /* it has it, but switched off */
    SB_MODEL_ERROR_NO_ROOM,
    SB_MODEL_ERROR_HIDDEN,
} SbModelError;

GQuark sb_model_error_quark(void);
