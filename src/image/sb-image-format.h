/* The .simbook file format; see docs/file-formats.md. */
#pragma once

#include "sb-document.h"
#include "sb-image.h"

/* A record that is not known is a hole, and comes back as unreadable. */
char *sb_image_print(const SbImage *image);
/* The two parts of one of its files. `rules` has one for each access. */
JsonObject *sb_image_print_header(const SbFile *file, const SbRule *rules);
JsonArray *sb_image_print_records(const SbFile *file);
SbImage *sb_image_parse(GBytes *text, GError **error);
SbImage *sb_image_load(const char *filename, GError **error);
/* Whether the text says that it is a backup, sound or not. */
gboolean sb_image_is_meant(GBytes *text);
