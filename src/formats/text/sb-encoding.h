/* Telling a text's encoding. */
#pragma once

#include <glib.h>

/* From a byte-order mark, whose size goes to `*mark_size`, or from the zero bytes of UTF-16. NULL without
 * either. */
const char *sb_encoding_from_marks(const guint8 *head, gsize size, gsize *mark_size);
/* For text that is not UTF-8. It is only a guess, which the user must be told of. */
char *sb_encoding_guess(const char *text, gsize size);
