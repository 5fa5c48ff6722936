/* Texts that more than one part of the window shows. */
#pragma once

#include <glib.h>

/* A number in groups, and left to right in any language. `region` may be NULL. */
char *sb_caption_number(const char *number, const char *region);
/* For a menu item, which would take an underscore for the mark of one. */
char *sb_caption_without_mnemonic(const char *text);
/* `left` is negative for a text that is too long. */
char *sb_caption_characters_left(int left);
/* How many characters are left in a field of `size` bytes, and why; `*fits` says whether the text does. */
char *sb_caption_room(const char *text, gsize size, gboolean *fits);
/* Sentences as one text with a line for each, and a count of those beyond the first `limit`. */
char *sb_caption_remarks(const GPtrArray *remarks, guint limit);
