#include "sb-address.h"

#include "sb-pattern.h"
#include "sb-phrase.h"

#include <string.h>

#define SCHEME "mailto:"

char *sb_address_unwrap(const char *text)
{
    static SbPattern named = {"^[^<>]*<([^<>]*@[^<>]*)>$"};
    g_autofree char *trimmed = sb_phrase_trim(text);
    g_autofree char *inner = g_utf8_validate(trimmed, -1, NULL) ? sb_pattern_find(&named, trimmed, 1) : NULL;
    const char *address = inner ? g_strstrip(inner) : trimmed;

    if (g_ascii_strncasecmp(address, SCHEME, strlen(SCHEME)) != 0)
        return g_strdup(address);
    address += strlen(SCHEME);

    g_autofree char *escaped = g_strndup(address, strcspn(address, "?"));
    g_autofree char *plain = g_uri_unescape_string(escaped, NULL);

    return sb_phrase_trim(plain && g_utf8_validate(plain, -1, NULL) ? plain : escaped);
}

char **sb_address_split(const char *list)
{
    g_autoptr(GString) unescaped = g_string_new(list);

    g_string_replace(unescaped, "%40", "@", 0);

    const char *text = unescaped->str;
    /* After an address, and before another. */
    static SbPattern between = {"@[^\\s,;/|<>]+>?\\K(?:\\s*[,;/|]\\s*|\\s+(?!<))(?=.*@)"};
    char **addresses = strchr(text, '@') != strrchr(text, '@')
                           ? g_regex_split(sb_pattern_regex(&between), text, 0)
                           : g_strdupv((char *[]){(char *)text, NULL});

    for (char **address = addresses; *address; address++) {
        g_autofree char *wrapped = *address;

        *address = sb_address_unwrap(wrapped);
    }
    return addresses;
}

gboolean sb_address_is_likely(const char *text)
{
    return strchr(text, '@') != NULL;
}
