#include "sb-strings.h"

gboolean sb_strings_have(const GPtrArray *strings, const char *text)
{
    return g_ptr_array_find_with_equal_func((GPtrArray *)strings, text, g_str_equal, NULL);
}

void sb_strings_add_unique(GPtrArray *strings, const char *text)
{
    if (*text && !sb_strings_have(strings, text))
        g_ptr_array_add(strings, g_strdup(text));
}
