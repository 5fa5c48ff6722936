#include "sb-encoding-scripts.h"

#include <string.h>

/* What decides between encodings that make sense of about as much. */
#define FOR_THE_LOCALE 0.2
#define FOR_TYPICAL_STARTS 0.15
#define FOR_UCHARDET 0.04
#define LETTERS_JUDGED 2000

typedef struct {
    const char *name, *detected_as;
    GUnicodeScript script;
    /* Many names begin with one of these: the commonest surnames, or for an alphabet NULL. */
    const char *starts;
    /* The characters in everyday use are those of this set whose first byte is in this range. */
    const char *common_set;
    guint8 low, high;
} Encoding;

#define JAPANESE_STARTS                                                                                      \
    "佐鈴高田伊渡山中小加吉松井木林斎清森池橋阿石前藤後岡長村近坂遠青西福太大三原野金和上内今宮"

/* Of two that do equally well, the earlier is taken. */
static const Encoding encodings[] = {
    {"windows-1251", "windows-1251", G_UNICODE_SCRIPT_CYRILLIC},
    {"cp949", "uhc euc-kr", G_UNICODE_SCRIPT_HANGUL,
     "김이박최정강조윤장임한오서신권황안송전홍유류고문양손배백허남", "euc-kr", 0xB0, 0xC8},
    {"gb18030", "gb18030", G_UNICODE_SCRIPT_HAN,
     "王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹彭曾肖田董袁潘于蒋蔡", "gb2312", 0xB0,
     0xD7},
    {"big5", "big5", G_UNICODE_SCRIPT_HAN, "陳林黃張李王吳劉蔡楊許鄭謝洪郭邱曾廖賴徐周葉蘇莊呂江何蕭羅高梁",
     "big5", 0xA4, 0xC6},
    {"cp932", "shift_jis", G_UNICODE_SCRIPT_HAN, JAPANESE_STARTS, "shift_jis", 0x81, 0x98},
    {"euc-jp", "euc-jp", G_UNICODE_SCRIPT_HAN, JAPANESE_STARTS, "shift_jis", 0x88, 0x98},
    {"windows-1253", "windows-1253 iso-8859-7", G_UNICODE_SCRIPT_GREEK},
    {"koi8-r", "koi8-r", G_UNICODE_SCRIPT_CYRILLIC},
    {"windows-1255", "windows-1255 iso-8859-8", G_UNICODE_SCRIPT_HEBREW},
    {"windows-1256", "windows-1256", G_UNICODE_SCRIPT_ARABIC},
    {"cp866", "ibm866", G_UNICODE_SCRIPT_CYRILLIC},
    {"cp874", "tis-620 iso-8859-11", G_UNICODE_SCRIPT_THAI},
};

static gboolean is_common(const Encoding *encoding, GIConv to_common, const char *character)
{
    gsize size = 0;
    g_autofree guint8 *bytes = (guint8 *)g_convert_with_iconv(
        character, g_utf8_next_char(character) - character, to_common, NULL, &size, NULL);

    return bytes && size == 2 && bytes[0] >= encoding->low && bytes[0] <= encoding->high;
}

static gboolean is_of_script(const Encoding *encoding, gunichar c)
{
    GUnicodeScript script = g_unichar_get_script(c);

    return script == encoding->script || (g_unichar_ismark(c) && script == G_UNICODE_SCRIPT_INHERITED);
}

/* Letters that are never inside a word, or never start one. */
static gboolean is_misplaced(gunichar c, gboolean first, gboolean last)
{
    if (!last && g_utf8_strchr("ςךםןףץةى", -1, c))
        return TRUE;
    return first && (g_unichar_ismark(c) || g_utf8_strchr("ьъЬЪ", -1, c));
}

/* From 0 to 1. Names are in one script, and begin with a capital where it has them. */
static double judge_alphabetic(const Encoding *encoding, const char *word, const char *end)
{
    gboolean lower_seen = FALSE;
    guint capitals = 0;

    for (const char *p = word; p < end; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        if (!is_of_script(encoding, c) || is_misplaced(c, p == word, g_utf8_next_char(p) == end))
            return 0;
        if (g_unichar_isupper(c) && lower_seen)
            return 0;
        lower_seen |= g_unichar_islower(c);
        capitals += g_unichar_isupper(c);
    }
    if (lower_seen && capitals > 1)
        return 0;
    /* A lone letter says little, and neither does a word that is all in one case. */
    if (g_utf8_next_char(word) == end || capitals > 1 || (lower_seen && capitals == 0))
        return 0.7;
    return capitals == 1 ? 1 : 0.9;
}

static double judge_ideographic(const Encoding *encoding, GIConv to_common, const char *word, const char *end)
{
    double sum = 0;

    for (const char *p = word; p < end; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);
        gboolean japanese = g_str_equal(encoding->common_set, "shift_jis");

        if (c < 0x80)
            return 0.2;
        if (japanese && c >= 0x3041 && c <= 0x30FC)
            sum += 1;
        else if (is_common(encoding, to_common, p))
            sum += 0.9;
        else if (is_of_script(encoding, c))
            sum += 0.3;
    }
    return sum / (double)g_utf8_strlen(word, end - word);
}

static gboolean is_in_word(gunichar c)
{
    return c >= 0x80 ? !g_unichar_isspace(c) && !g_utf8_strchr("–—’“”«»№（）・、，", -1, c)
                     : g_ascii_isalpha(c);
}

typedef struct {
    double sense;
    double typical; /* the share of names that begin as many do */
} Verdict;

static Verdict judge_words(const Encoding *encoding, GIConv to_common, const char *text)
{
    double sense = 0, letters = 0, typical = 0, names = 0;

    for (const char *word = text, *end; *word && letters < LETTERS_JUDGED; word = end) {
        gboolean foreign = FALSE;

        for (end = word; *end && is_in_word(g_utf8_get_char(end)); end = g_utf8_next_char(end))
            foreign |= (*end & 0x80) != 0;
        if (end == word)
            end = g_utf8_next_char(word);
        if (!foreign)
            continue;

        double length = (double)g_utf8_strlen(word, end - word);

        letters += length;
        sense += length * (encoding->starts ? judge_ideographic(encoding, to_common, word, end)
                                            : judge_alphabetic(encoding, word, end));
        if (encoding->starts && (word == text || word[-1] != ' ')) {
            names++;
            typical += g_utf8_strchr(encoding->starts, -1, g_utf8_get_char(word)) != NULL;
        }
    }
    return (Verdict){.sense = letters > 0 ? sense / letters : 0, .typical = names > 0 ? typical / names : 0};
}

static Verdict judge(const Encoding *encoding, const char *bytes, gsize size)
{
    g_autofree char *text = g_convert(bytes, (gssize)size, "UTF-8", encoding->name, NULL, NULL, NULL);

    if (!text)
        return (Verdict){0};

    GIConv to_common = g_iconv_open(encoding->common_set ? encoding->common_set : "UTF-8", "UTF-8");

    if ((gssize)to_common == -1)
        return (Verdict){0};

    Verdict verdict = judge_words(encoding, to_common, text);

    g_iconv_close(to_common);
    return verdict;
}

const char *sb_encoding_scripts_guess(const char *text, gsize size, const char *detected, const char *local,
                                      double needed)
{
    const char *best = NULL;
    double best_score = 0;

    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
        const Encoding *encoding = &encodings[i];
        Verdict verdict = judge(encoding, text, size);
        double score = verdict.sense + FOR_TYPICAL_STARTS * verdict.typical;

        if (g_str_equal(local, encoding->name))
            score += FOR_THE_LOCALE;
        if (*detected && strstr(encoding->detected_as, detected))
            score += FOR_UCHARDET;
        if (verdict.sense >= needed - 0.01 && score > best_score) {
            best_score = score;
            best = encoding->name;
        }
    }
    return best;
}
