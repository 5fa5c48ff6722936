#include "sb-stray.h"

#include "sb-number-forms.h"
#include "sb-pattern.h"

#include <string.h>

#define FOUND_MAX 5

static gsize count_digits(const char *text)
{
    gsize count = 0;

    for (const char *p = text; *p; p++)
        count += g_ascii_isdigit(*p);
    return count;
}

static gboolean is_number(const char *text)
{
    static SbPattern date = {
        "^((19|20)\\d\\d[-./]?[01]?\\d[-./]?[0-3]?\\d|[0-3]?\\d[-./][0-3]?\\d[-./](19|20)\\d\\d"
        "|(19|20)\\d\\d ?- ?(19|20)\\d\\d|\\d+\\.\\d+)( \\d\\d?)?$"};

    return count_digits(text) >= SB_NUMBER_DIGITS_MIN && !sb_pattern_is_in(&date, text);
}

char *sb_stray_find(const char *text)
{
    /* Not inside a word, a web address or an identifier. */
    static SbPattern candidate = {
        "(?<![\\w.+-])[\\w.+-]{1,64}@[\\w-]+(\\.[\\w-]+)+"
        "|(?<![\\w./=#+-])[+(]{0,2}\\d(?>[\\d ()./-]{5,24}(?<=\\d))(?![\\w@]|-\\w)"};

    if (!strchr(text, '@') && count_digits(text) < SB_NUMBER_DIGITS_MIN)
        return NULL;

    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(GString) found = g_string_new(NULL);
    g_autoptr(GMatchInfo) match = NULL;

    g_regex_match(sb_pattern_regex(&candidate), valid, 0, &match);
    for (guint count = 0; g_match_info_matches(match); g_match_info_next(match, NULL)) {
        g_autofree char *value = g_match_info_fetch(match, 0);

        if (!strchr(value, '@') && !is_number(value))
            continue;
        g_string_append_printf(found, "%s%s", count > 0 ? " · " : "", count < FOUND_MAX ? value : "…");
        if (count++ == FOUND_MAX)
            break;
    }
    return found->len > 0 ? g_strdup(found->str) : NULL;
}
