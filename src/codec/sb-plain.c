#include "sb-plain.h"

#include "sb-alpha.h"

#include <glib/gi18n.h>
#include <string.h>

/* With more foreign letters than this, the plain spelling is another name rather than a correction. */
#define FOREIGN_LETTERS_MAX 2

/* By ICAO Doc 9303, as in passports, from а (U+0430) on. */
static const char *const cyrillic[] = {"a",  "b",    "v",  "g", "d", "e",  "zh", "z",  "i", "i",  "k",  "l",
                                       "m",  "n",    "o",  "p", "r", "s",  "t",  "u",  "f", "kh", "ts", "ch",
                                       "sh", "shch", "ie", "y", "",  "e",  "iu", "ia", "e", "e",  "d",  "g",
                                       "ie", "dz",   "i",  "i", "j", "lj", "nj", "c",  "k", "i",  "u",  "dz"};
/* From α (U+03B1) on. */
static const char *const greek[] = {"a", "v", "g", "d", "e", "z", "i", "th", "i", "k",  "l",  "m", "n",
                                    "x", "o", "p", "r", "s", "s", "t", "y",  "f", "ch", "ps", "o"};

static char *spell(const char *character)
{
    gunichar c = g_utf8_get_char(character), parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    gunichar lower = g_unichar_tolower(c);
    char *plain = NULL;

    if (sb_alpha_is_default(character))
        return g_strdup(character);
    g_unichar_fully_decompose(lower, FALSE, parts, G_N_ELEMENTS(parts));
    if (lower >= 0x430 && lower - 0x430 < G_N_ELEMENTS(cyrillic))
        plain = g_strdup(cyrillic[lower - 0x430]);
    else if (parts[0] >= 0x3B1 && parts[0] - 0x3B1 < G_N_ELEMENTS(greek))
        plain = g_strdup(greek[parts[0] - 0x3B1]);
    else
        plain = g_str_to_ascii(character, "C");
    if (c != lower)
        plain[0] = g_ascii_toupper(plain[0]);
    if (strchr(plain, '?'))
        g_clear_pointer(&plain, g_free);
    return plain;
}

char *sb_plain_letters(const char *name)
{
    g_autoptr(GString) plain = g_string_new(NULL);

    if (sb_alpha_is_default(name))
        return NULL;
    for (const char *p = name; *p; p = g_utf8_next_char(p)) {
        g_autofree char *character = g_utf8_substring(p, 0, 1);
        /* The default alphabet has some Greek capitals, which would look odd among Latin letters. */
        g_autofree char *lower = g_unichar_get_script(g_utf8_get_char(p)) == G_UNICODE_SCRIPT_GREEK
                                     ? g_utf8_strdown(character, -1)
                                     : NULL;
        g_autofree char *letters = spell(lower ? lower : character);

        if (!letters)
            return NULL;
        if (lower && !g_str_equal(lower, character))
            letters[0] = g_ascii_toupper(letters[0]);
        g_string_append(plain, letters);
    }
    return sb_alpha_is_default(plain->str) ? g_strdup(plain->str) : NULL;
}

char *sb_plain_punctuation(const char *text)
{
    static const char *const plain_for[][2] = {{"'", "‘’‚‛ʼʻ′´`"},
                                               {"\"", "“”„‟«»″"},
                                               {"-", "‐‑‒–—−"},
                                               {"...", "…"},
                                               {" ", "\u00a0\u2009\u202f\u3000"}};
    GString *plain = g_string_new(NULL);

    for (const char *p = text; *p; p = g_utf8_next_char(p)) {
        const char *other = NULL;

        for (gsize i = 0; i < G_N_ELEMENTS(plain_for) && !other; i++)
            if (g_utf8_strchr(plain_for[i][1], -1, g_utf8_get_char(p)))
                other = plain_for[i][0];
        if (other)
            g_string_append(plain, other);
        else
            g_string_append_unichar(plain, g_utf8_get_char(p));
    }
    return g_string_free(plain, FALSE);
}

static gboolean is_picture(gunichar c)
{
    gboolean in_emoji_planes = c >= 0x1F000 && c <= 0x1FAFF;

    return in_emoji_planes || (c >= 0x2100 && g_unichar_type(c) == G_UNICODE_OTHER_SYMBOL);
}

/* Variation selectors, the keycap, and the tags of flags. */
static gboolean is_picture_mark(gunichar c)
{
    return c == 0xFE0E || c == 0xFE0F || c == 0x20E3 || (c >= 0xE0020 && c <= 0xE007F);
}

char *sb_plain_without_emoji(const char *text)
{
    const gunichar joiner = 0x200D;
    g_autoptr(GString) plain = g_string_new(NULL);
    gboolean after_picture = FALSE;

    for (const char *p = text; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        if (is_picture(c) || (after_picture && (c == joiner || c == ' '))) {
            after_picture = TRUE;
        } else if (!is_picture_mark(c)) {
            if (after_picture && !g_str_has_suffix(plain->str, " "))
                g_string_append_c(plain, ' ');
            g_string_append_unichar(plain, c);
            after_picture = FALSE;
        }
    }
    return g_strstrip(g_strdup(plain->str));
}

static guint count_foreign_letters(const char *text)
{
    guint count = 0;

    for (const char *p = text; *p; p = g_utf8_next_char(p)) {
        g_autofree char *character = g_utf8_substring(p, 0, 1);

        count += !sb_alpha_is_default(character) && strstr(text, character) == p;
    }
    return count;
}

char *sb_plain_offer(const char *text, gsize size)
{
    if (!g_utf8_validate(text, -1, NULL) || sb_alpha_fits(text, size))
        return NULL;

    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
    g_autofree char *straight = sb_plain_punctuation(composed);
    g_autofree char *bare = sb_plain_without_emoji(straight);
    g_autofree char *spelled =
        count_foreign_letters(bare) <= FOREIGN_LETTERS_MAX ? sb_plain_letters(bare) : NULL;
    const char *const offers[] = {straight, bare, spelled};

    for (gsize i = 0; i < G_N_ELEMENTS(offers); i++)
        if (offers[i] && *offers[i] && sb_alpha_fits(offers[i], size))
            return g_strdup(offers[i]);
    return NULL;
}

gboolean sb_plain_write_or_offer(const char *text, guint8 *field, gsize size, GError **error)
{
    g_autoptr(GError) local = NULL;

    if (sb_alpha_write(text, field, size, &local))
        return TRUE;

    gunichar costly = local->code == SB_CODEC_ERROR_TOO_LONG ? sb_alpha_measure(text, size).costly : 0;
    g_autofree char *offer = costly && error ? sb_plain_offer(text, size) : NULL;
    char character[8] = "";

    if (!offer) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    g_unichar_to_utf8(costly, character);
    return SB_CODEC_FAIL(
        error, TOO_LONG,
        /* Translators: a sentence that says a name is too long, a character, and a name. */
        _("%s “%s” is not in the SIM’s own alphabet, so there is less room. “%s” would fit."), local->message,
        character, offer);
}
