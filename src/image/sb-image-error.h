/* The image layer's errors. */
#pragma once

#include <glib.h>

#define SB_IMAGE_ERROR (sb_image_error_quark())
#define SB_IMAGE_FAIL(error, code, ...)                                                                      \
    (g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_##code, __VA_ARGS__), FALSE)

typedef enum {
    SB_IMAGE_ERROR_OPEN,       /* a file on disk cannot be read */
    SB_IMAGE_ERROR_FORMAT,     /* or is not what it should be */
    SB_IMAGE_ERROR_SAVE,       /* or cannot be written */
    SB_IMAGE_ERROR_UNREADABLE, /* a record of the card cannot be read or written */
} SbImageError;

GQuark sb_image_error_quark(void);
