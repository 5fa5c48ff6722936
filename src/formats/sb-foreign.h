/* Files in formats that cannot be imported. Each is refused in one line that says what it seems to be. */
#pragma once

#include "sb-formats-error.h"

/* Fails if the text is in such a format. `sample` is its start, in any encoding of single bytes. */
gboolean sb_foreign_check_text(const char *sample, GError **error);
/* Fails unless a file that starts with these bytes is text. */
gboolean sb_foreign_check_bytes(const guint8 *head, gsize size, GError **error);
/* Fails if a member of a zip archive with this name shows it to be a document of another kind. */
gboolean sb_foreign_check_member(const char *name, GError **error);
/* Always fails. */
gboolean sb_foreign_refuse_type(const char *mime_type, GError **error);
