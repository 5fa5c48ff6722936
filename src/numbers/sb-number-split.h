/* Telling where one number ends and the next begins. The texts are of digits and what decorates them. */
#pragma once

#include <glib.h>

/* Whether it is a number by itself, and not an area code or the end of another. `neighbour`, which may be
 * NULL, is a normalised number beside it that may tell the country. */
gboolean sb_number_split_is_whole(const char *text, const char *neighbour);
/* Whether it has more digits before its first pause than any phone number has. */
gboolean sb_number_split_is_overlong(const char *number);
/* The offset of the space that ends the first of several numbers; or 0 if the text seems to be one. */
gsize sb_number_split_at_space(const char *text);
