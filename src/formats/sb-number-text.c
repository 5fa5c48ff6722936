#include "sb-number-text.h"

#include "sb-number.h"
#include "sb-phrase.h"

#include <string.h>

static gboolean matches(GRegex **regex, const char *pattern, const char *text, GMatchInfo **match)
{
    if (g_once_init_enter(regex))
        g_once_init_leave(regex, g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL));
    return g_regex_match(*regex, text, 0, match);
}

gboolean sb_number_text_is_ruined(const char *text)
{
    static GRegex *regex;

    return matches(
        &regex,
        "^(\\+?\\d([.,]\\d+)?E\\+?\\d+|\\+?\\d{5,}[.,]0{1,2}|\\d{1,3}(,\\d{3}){2,}(\\.\\d+)?|-\\d+|#{3,}"
        "|[0-3]?\\d[./-][01]?\\d[./-](19|20)\\d\\d|(19|20)\\d\\d-[01]\\d-[0-3]\\d)$",
        text, NULL);
}

char *sb_number_text_unwrap(const char *text)
{
    static GRegex *regex;
    g_autoptr(GMatchInfo) match = NULL;
    gboolean uri = g_ascii_strncasecmp(text, "tel:", 4) == 0;
    g_autofree char *plain = uri ? g_uri_unescape_string(text + 4, NULL) : g_strdup(text);

    if (!plain || !g_utf8_validate(plain, -1, NULL) ||
        !matches(&regex, "^(.*?\\d\\)?)(?:[ ,;]*(?:ext[.=:]?|x) *(\\d+))?(?:;[a-z-]+=.*)?$", plain, &match))
        return g_strdup(uri ? text + 4 : text);

    g_autofree char *number = g_match_info_fetch(match, 1);
    g_autofree char *extension = g_match_info_fetch(match, 2);

    return g_strjoin(",", number, extension && *extension ? extension : NULL, NULL);
}

gboolean sb_number_text_is_likely(const char *text)
{
    g_autofree char *start = sb_phrase_bound(text + (*text == '\''));
    g_autofree char *bare = sb_number_text_unwrap(start);
    g_autofree char *number = sb_number_normalize(bare, NULL);

    return (number && strpbrk(number, "0123456789")) ||
           (strpbrk(start, "Ee") && sb_number_text_is_ruined(start));
}
