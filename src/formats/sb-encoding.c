#include "sb-encoding.h"

#include <string.h>
#include <uchardet.h>

#define WESTERN "windows-1252"
#define CYRILLIC "windows-1251"

const char *sb_encoding_from_marks(const guint8 *head, gsize size, gsize *mark_size)
{
    static const struct {
        const char *bytes, *encoding;
        gsize size;
    } marks[] = {{"\xEF\xBB\xBF", "UTF-8", 3},
                 {"\xFF\xFE\0\0", "UTF-32LE", 4},
                 {"\0\0\xFE\xFF", "UTF-32BE", 4},
                 {"\xFF\xFE", "UTF-16LE", 2},
                 {"\xFE\xFF", "UTF-16BE", 2}};
    gsize zeros[2] = {0};

    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++) {
        *mark_size = marks[i].size;
        if (size >= marks[i].size && memcmp(head, marks[i].bytes, marks[i].size) == 0)
            return marks[i].encoding;
    }
    *mark_size = 0;
    for (gsize i = 0; i < size; i++)
        zeros[i % 2] += head[i] == 0;
    if (MAX(zeros[0], zeros[1]) * 8 <= size || MIN(zeros[0], zeros[1]) * 4 > MAX(zeros[0], zeros[1]))
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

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

/* In the Latin script, the bytes above ASCII are few and stand among letters of ASCII. */
static gboolean looks_latin(const char *text, gsize size)
{
    gsize high = 0, in_runs = 0;

    for (gsize i = 0; i < size; i++) {
        high += (text[i] & 0x80) != 0;
        in_runs += text[i] & 0x80 && ((i > 0 && text[i - 1] & 0x80) || (i + 1 < size && text[i + 1] & 0x80));
    }
    return in_runs * 3 <= high * 2;
}

static char *ask_uchardet(const char *text, gsize size)
{
    uchardet_t detector = uchardet_new();

    uchardet_handle_data(detector, text, size);
    uchardet_data_end(detector);

    char *name = g_ascii_strdown(uchardet_get_charset(detector), -1);

    uchardet_delete(detector);
    return name;
}

/* uchardet's statistics want prose, and names are short. So its answer stands only where the letters allow
 * it. */
static const char *guess_latin(const char *text, gsize size, const char *detected)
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
    gboolean passable = reads_as(text, size, WESTERN, NULL);

    if (reads_as(text, size, WESTERN, western))
        return WESTERN;
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++)
        if ((!passable || g_str_equal(detected, pages[i][0]) || g_str_equal(detected, pages[i][1])) &&
            reads_as(text, size, pages[i][0], others))
            return pages[i][0];
    if (passable)
        return WESTERN;
    if (reads_as(text, size, "macintosh", western))
        return "macintosh";
    return reads_as(text, size, "cp850", western) ? "cp850" : detected;
}

static const char *guess_other_script(const char *text, gsize size, const char *detected)
{
    static const char *const slavic[] = {"абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґў", NULL};
    static const char *const trusted[] = {"windows-1253", "iso-8859-7", "windows-1255",
                                          "windows-1256", "koi8-r",     NULL};

    if (g_str_equal(detected, "shift_jis"))
        return "cp932";
    return !g_strv_contains(trusted, detected) && reads_as(text, size, CYRILLIC, slavic) ? CYRILLIC
                                                                                         : detected;
}

char *sb_encoding_guess(const char *text, gsize size)
{
    g_autofree char *detected = ask_uchardet(text, size);
    const char *guess = looks_latin(text, size) ? guess_latin(text, size, detected)
                                                : guess_other_script(text, size, detected);
    g_autofree char *converted = *guess && !g_str_equal(guess, "utf-8")
                                     ? g_convert(text, (gssize)size, "UTF-8", guess, NULL, NULL, NULL)
                                     : NULL;

    return g_strdup(converted ? guess : WESTERN);
}
