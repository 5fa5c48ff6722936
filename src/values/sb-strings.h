/* Arrays of strings that are kept free of repeats. */
#pragma once

#include <glib.h>

gboolean sb_strings_have(const GPtrArray *strings, const char *text);
/* Adds a copy of `text` unless it is empty or there already. */
void sb_strings_add_unique(GPtrArray *strings, const char *text);
