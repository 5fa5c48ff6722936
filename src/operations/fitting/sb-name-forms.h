/* Short forms of names. */
#pragma once

#include <glib.h>

/* Plain letters for a name in the Latin, Greek or Cyrillic script; NULL if it has others, or needs none. */
char *sb_name_forms_transliterate(const char *name);
/* Forms that, with `suffix` after them, fit `size` bytes, the best first. There is at least one.
 * `core` is what matters most of the name, or NULL to have that guessed. */
GPtrArray *sb_name_forms_short(const char *name, const char *core, const char *suffix, gsize size);
/* The last resort for telling names apart: the start of one, and a count. */
char *sb_name_forms_numbered(const char *name, guint count, gsize size);
