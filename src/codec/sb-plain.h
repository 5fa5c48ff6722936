/* Plainer spellings of a text, which take less room on a card. */
#pragma once

#include "sb-bytes.h"

/* With straight quotation marks, hyphens and dots in place of typographic ones. */
char *sb_plain_punctuation(const char *text);
/* Without emoji and other pictures, and the spaces that they leave. */
char *sb_plain_without_emoji(const char *text);
/* A name in the Latin, Greek or Cyrillic script in the default alphabet; NULL if it has others, or needs
 * none. */
char *sb_plain_letters(const char *name);
/* For a text that is too long for `size` bytes because of a character or two: one that fits. Else NULL. */
char *sb_plain_offer(const char *text, gsize size);
/* As sb_alpha_write(), with an error that names the costly character and has that offer. */
gboolean sb_plain_write_or_offer(const char *text, guint8 *field, gsize size, GError **error);
