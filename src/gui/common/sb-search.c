#include "sb-search.h"

#include "sb-number-reader.h"

#include <string.h>

char *sb_search_key(const char *text)
{
    g_autofree char *lower = g_utf8_casefold(text, -1);
    g_autofree char *decomposed = g_utf8_normalize(lower, -1, G_NORMALIZE_NFKD);
    g_autoptr(GString) plain = g_string_new(NULL);

    for (const char *p = decomposed; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);
        g_autofree char *letter =
            c >= 0x80 && g_unichar_get_script(c) == G_UNICODE_SCRIPT_LATIN ? g_utf8_substring(p, 0, 1) : NULL;
        /* Letters such as ø and ł have no accent to take off. */
        g_autofree char *ascii = letter ? g_str_to_ascii(letter, "C") : NULL;

        if (ascii && *ascii != '?')
            g_string_append(plain, ascii);
        else if (g_unichar_type(c) != G_UNICODE_NON_SPACING_MARK)
            g_string_append_unichar(plain, c);
    }
    return g_strdup(plain->str);
}

char **sb_search_words(const char *text)
{
    g_autofree char *number = sb_number_reader_typed(text, NULL);
    /* In a number, letters may be a pause or keys of the keypad. In a search they are likelier to be
     * letters. */
    gboolean is_number = number && *number && !g_regex_match_simple("[a-z]", text, G_REGEX_CASELESS, 0);
    g_autofree char *folded = is_number ? g_strdup(number) : sb_search_key(text);

    return g_strsplit(g_strstrip(folded), " ", -1);
}

gboolean sb_search_matches(const char *key, char *const *words)
{
    for (char *const *word = words; word && *word; word++) {
        /* A national number's leading 0 is not part of its international form. */
        gboolean national = **word == '0' && strlen(*word) > 3 && strstr(key, *word + 1);

        if (!national && !strstr(key, *word))
            return FALSE;
    }
    return TRUE;
}
