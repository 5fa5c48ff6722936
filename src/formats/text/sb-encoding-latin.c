#include "sb-encoding-latin.h"

/* Whether every character beyond ASCII is one of `letters`, or with NULL any letter, or punctuation outside a
 * word. */
static gboolean is_spelled_with(const char *text, const char *letters)
{
    gunichar before = ' ';

    for (const char *p = text; *p; before = g_utf8_get_char(p), p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p), after = g_utf8_get_char(g_utf8_next_char(p));
        gboolean fits_case = !g_unichar_isupper(c) || !g_unichar_islower(before);
        gboolean letter = letters ? g_utf8_strchr(letters, -1, g_unichar_tolower(c)) != NULL
                                  : g_unichar_isupper(c) || g_unichar_islower(c);
        gboolean punctuation = g_utf8_strchr("\u00a0–—“”„«»€°…", -1, c) &&
                               !(g_unichar_isalpha(before) && g_unichar_isalpha(after));

        if (c >= 0x80 && c != 0x2019 && !punctuation && !(letter && fits_case))
            return FALSE;
    }
    return TRUE;
}

static gboolean reads_as(const char *bytes, gsize size, const char *encoding, const char *const *languages)
{
    g_autofree char *text = g_convert(bytes, (gssize)size, "UTF-8", encoding, NULL, NULL, NULL);

    if (!text)
        return FALSE;
    if (!languages)
        return is_spelled_with(text, NULL);
    for (; *languages; languages++)
        if (is_spelled_with(text, *languages))
            return TRUE;
    return FALSE;
}

gboolean sb_encoding_latin_is_likely(const char *text, gsize size)
{
    gsize high = 0, in_runs = 0;

    for (gsize i = 0; i < size; i++) {
        high += (text[i] & 0x80) != 0;
        in_runs += text[i] & 0x80 && ((i > 0 && text[i - 1] & 0x80) || (i + 1 < size && text[i + 1] & 0x80));
    }
    return in_runs * 3 <= high * 2;
}

/* uchardet's statistics want prose, and names are short. So its answer stands only where the letters allow
 * it. */
const char *sb_encoding_latin_guess(const char *text, gsize size, const char *detected, const char *local)
{
    static const char *const western[] = {"àâçéèêëîïôöùûüÿœæ", "äöüßé",  "áéíóúñüç",   "ãõáéíóúâêôàç",
                                          "æøåäöéü",           "àèéìòù", "áðéíóúýþæö", NULL};
    static const char *const others[] = {
        "ąćęłńóśźż", "áčďéěíňóřšťúůýžäľĺôŕ", "áéíóöőúüű", "čćđšž", "ăâîşţ", "çğıöşüiâ",
        "ąčęėįšųūž", "āčēģīķļņšūž",          NULL};
    static const char *const pages[][2] = {{"windows-1250", "iso-8859-2"},
                                           {"windows-1254", "iso-8859-9"},
                                           {"windows-1257", "iso-8859-13"},
                                           {"iso-8859-2", "iso-8859-2"}};
    gboolean passable = reads_as(text, size, SB_ENCODING_WESTERN, NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++)
        if (g_str_equal(local, pages[i][0]) && reads_as(text, size, local, others))
            return local;
    if (reads_as(text, size, SB_ENCODING_WESTERN, western))
        return SB_ENCODING_WESTERN;
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++)
        if ((!passable || g_str_equal(detected, pages[i][0]) || g_str_equal(detected, pages[i][1])) &&
            reads_as(text, size, pages[i][0], others))
            return pages[i][0];
    if (passable)
        return SB_ENCODING_WESTERN;
    if (reads_as(text, size, "macintosh", western))
        return "macintosh";
    return reads_as(text, size, "cp850", western) ? "cp850" : detected;
}
