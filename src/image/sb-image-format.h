/* The .simbook file format; see docs/file-formats.md. */
#pragma once

#include "sb-document.h"
#include "sb-image.h"

/* Every record of `image` must be known. */
char *sb_image_print(const SbImage *image);
gboolean sb_image_save(const SbImage *image, const char *filename, GError **error);
SbImage *sb_image_parse(GBytes *text, GError **error);
SbImage *sb_image_load(const char *filename, GError **error);
