#include "sb-phrase.h"

#include "sb-pattern.h"

#include <string.h>

char *sb_phrase_bound(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)strnlen(text, (gsize)4 * SB_PHRASE_MAX));

    return g_utf8_substring(valid, 0, MIN(g_utf8_strlen(valid, -1), SB_PHRASE_MAX));
}

static gboolean is_invisible_mark(gunichar c)
{
    return c == 0xFEFF || c == 0xFFFF || c == 0x061C || c == 0x200B || c == 0x200E || c == 0x200F ||
           (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

static gboolean is_one_ascii_word(const char *text)
{
    while (g_ascii_isgraph(*text))
        text++;
    return *text == '\0';
}

char *sb_phrase_trim(const char *text)
{
    static SbPattern breaks = {"\\s*[\\t\\v]\\s*"};
    static SbPattern ends = {"^\\s+|\\s+$"};

    /* Most numbers and addresses are, and the patterns are slow. */
    if (is_one_ascii_word(text))
        return g_strdup(text);
    /* That is for sb_entry_normalize() to refuse. */
    if (!g_utf8_validate(text, -1, NULL))
        return g_strdup(text);

    GString *visible = g_string_new(NULL);

    for (const char *p = text; *p; p = g_utf8_next_char(p))
        if (!is_invisible_mark(g_utf8_get_char(p)))
            g_string_append_unichar(visible, g_utf8_get_char(p));

    char *trimmed = g_string_free(visible, FALSE);

    sb_pattern_replace(&breaks, &trimmed, " ");
    sb_pattern_replace(&ends, &trimmed, "");
    return trimmed;
}

char *sb_phrase_tidy(const char *text)
{
    g_autofree char *start = sb_phrase_bound(text);
    g_autoptr(GString) clean = g_string_new(NULL);

    for (const char *p = start; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);
        gboolean space = g_unichar_isspace(c) || g_unichar_iscntrl(c);

        if (!is_invisible_mark(c) && (!space || !g_str_has_suffix(clean->str, " ")))
            g_string_append_unichar(clean, space ? ' ' : c);
    }
    return g_utf8_normalize(g_strstrip(clean->str), -1, G_NORMALIZE_NFC);
}

char *sb_phrase_fold(const char *text)
{
    g_autofree char *start = sb_phrase_bound(text);
    g_autofree char *lower = g_utf8_casefold(start, -1);
    g_autofree char *decomposed = g_utf8_normalize(lower, -1, G_NORMALIZE_NFKD);
    GString *words = g_string_new(NULL);

    for (const char *p = decomposed; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        if (g_unichar_isalnum(c))
            g_string_append_unichar(words, c);
        else if (!g_unichar_ismark(c) && !g_str_has_suffix(words->str, " "))
            g_string_append_c(words, ' ');
    }

    g_autofree char *folded = g_strstrip(g_string_free(words, FALSE));

    /* Hangul is made whole again. */
    return g_utf8_normalize(folded, -1, G_NORMALIZE_NFC);
}

gboolean sb_phrase_has_words(const char *text, const char *part)
{
    g_autofree char *folded_text = sb_phrase_fold(text);
    g_autofree char *folded_part = sb_phrase_fold(part);
    g_autofree char *spaced_text = g_strconcat(" ", folded_text, " ", NULL);
    g_autofree char *spaced_part = g_strconcat(" ", folded_part, " ", NULL);

    /* Chinese, Japanese and Korean names have no spaces. */
    if (g_unichar_iswide(g_utf8_get_char(part)))
        return strstr(text, part) != NULL;
    return strstr(spaced_text, spaced_part) != NULL;
}

static gboolean is_unsafe(gunichar c)
{
    return g_unichar_iscntrl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

char *sb_phrase_defuse(const char *text, const char *kept)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *safe = g_string_new(NULL);

    for (const char *p = valid; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        if (g_ascii_isprint(*p))
            g_string_append_c(safe, *p);
        else if (is_unsafe(c) && !strchr(kept, *p))
            g_string_append_printf(safe, "\\u%04x", c);
        else
            g_string_append_unichar(safe, c);
    }
    return g_string_free(safe, FALSE);
}
