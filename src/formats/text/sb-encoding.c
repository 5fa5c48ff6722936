#include "sb-encoding.h"

#include "sb-encoding-latin.h"
#include "sb-encoding-scripts.h"

#include <string.h>
#include <uchardet.h>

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

static char *ask_uchardet(const char *text, gsize size)
{
    uchardet_t detector = uchardet_new();

    uchardet_handle_data(detector, text, size);
    uchardet_data_end(detector);

    char *name = g_ascii_strdown(uchardet_get_charset(detector), -1);

    uchardet_delete(detector);
    return name;
}

/* What programs save in for the first of the user's languages that has a code page; or "". */
static const char *local_encoding(void)
{
    static const char *const usual[][2] = {
        {"cp949", "ko"},
        {"cp932", "ja"},
        {"big5", "zh_TW zh_HK zh_MO"},
        {"gb18030", "zh"},
        {"windows-1251", "ru uk be bg sr mk kk ky mn"},
        {"windows-1253", "el"},
        {"windows-1255", "he yi"},
        {"windows-1256", "ar fa ur"},
        {"cp874", "th"},
        {"windows-1250", "pl cs sk hu sl hr bs ro sq"},
        {"windows-1254", "tr az"},
        {"windows-1257", "lt lv et"},
    };

    for (const char *const *name = g_get_language_names(); *name; name++) {
        for (gsize i = 0; i < G_N_ELEMENTS(usual); i++) {
            g_auto(GStrv) languages = g_strsplit(usual[i][1], " ", -1);

            if (g_strv_contains((const char *const *)languages, *name))
                return usual[i][0];
        }
    }
    return "";
}

/* glibc unloads an encoding's module with its last converter. For an archive of many files that would be most
 * of the work, so one converter for each stays open. */
static void keep_modules_loaded(void)
{
    static const char *const names[] = {
        "windows-1250", "windows-1251", "windows-1252", "windows-1253", "windows-1255", "windows-1256",
        "koi8-r",       "cp866",        "cp874",        "cp932",        "shift_jis",    "euc-jp",
        "cp949",        "euc-kr",       "gb18030",      "gb2312",       "big5",         "windows-1254",
        "windows-1257", "iso-8859-2",   "macintosh",    "cp850",        "utf-16le"};
    static GIConv converters[G_N_ELEMENTS(names)];
    static gsize loaded;

    if (!g_once_init_enter(&loaded))
        return;
    for (gsize i = 0; i < G_N_ELEMENTS(converters); i++)
        converters[i] = g_iconv_open("UTF-8", names[i]);
    g_once_init_leave(&loaded, 1);
}

char *sb_encoding_guess(const char *text, gsize size)
{
    keep_modules_loaded();

    g_autofree char *detected = ask_uchardet(text, size);
    const char *local = local_encoding();
    double needed = sb_encoding_latin_is_likely(text, size) ? 0.9 : 0.5;
    const char *guess = sb_encoding_scripts_guess(text, size, detected, local, needed);

    if (!guess)
        guess = sb_encoding_latin_guess(text, size, detected, local);

    g_autofree char *converted = *guess && !g_str_equal(guess, "utf-8")
                                     ? g_convert(text, (gssize)size, "UTF-8", guess, NULL, NULL, NULL)
                                     : NULL;

    return g_strdup(converted ? guess : SB_ENCODING_WESTERN);
}
