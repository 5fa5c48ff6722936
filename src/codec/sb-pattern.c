#include "sb-pattern.h"

#include "sb-take-string.h"

GRegex *sb_pattern_regex(SbPattern *pattern)
{
    if (g_once_init_enter(&pattern->regex))
        g_once_init_leave(&pattern->regex,
                          g_regex_new(pattern->source, G_REGEX_CASELESS | pattern->flags, 0, NULL));
    return pattern->regex;
}

gboolean sb_pattern_is_in(SbPattern *pattern, const char *text)
{
    return g_regex_match(sb_pattern_regex(pattern), text, 0, NULL);
}

char *sb_pattern_find(SbPattern *pattern, const char *text, int group)
{
    g_autoptr(GMatchInfo) match = NULL;

    if (!g_regex_match(sb_pattern_regex(pattern), text, 0, &match))
        return NULL;

    char *found = g_match_info_fetch(match, group);

    return found ? found : g_strdup("");
}

gboolean sb_pattern_replace(SbPattern *pattern, char **text, const char *replacement)
{
    g_autofree char *replaced =
        g_regex_replace(sb_pattern_regex(pattern), *text, -1, 0, replacement, 0, NULL);

    if (!replaced || g_str_equal(replaced, *text))
        return FALSE;
    sb_take_string(text, g_steal_pointer(&replaced));
    return TRUE;
}
