/* Matching what is typed into a search field. */
#pragma once

#include <glib.h>

/* A text that is to be searched, without accents and case. */
char *sb_search_key(const char *text);
/* What was typed, as words to match, without accents, case or a number's spacing. */
char **sb_search_words(const char *text);
/* Whether the key has every word. `words` may be NULL. */
gboolean sb_search_matches(const char *key, char *const *words);
