#include "sb-spelling.h"

#include "sb-country.h"
#include "sb-number-forms.h"
#include "sb-number.h"
#include "sb-numbering.h"
#include "sb-pattern.h"

#include <string.h>

#define KEYPAD "22233344455566677778889999"
#define LETTERS_MIN 3
#define DIGITS_MAX 15

static char *unescape(const char *text)
{
    char *plain = strchr(text, '%') ? g_uri_unescape_string(text, NULL) : NULL;

    return plain ? plain : g_strdup(text);
}

static char *to_plain_characters(const char *text)
{
    g_autofree char *unescaped = unescape(text);
    g_autofree char *valid = g_utf8_make_valid(unescaped, -1);
    g_autofree char *compatible = g_utf8_normalize(valid, -1, G_NORMALIZE_NFKC);
    GString *plain = g_string_new(NULL);

    for (const char *p = g_strstrip(compatible); *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        if (g_unichar_isdigit(c))
            g_string_append_c(plain, (char)('0' + g_unichar_digit_value(c)));
        else if (c == '\n' || c == '\r')
            g_string_append_c(plain, '|');
        else if (g_unichar_isspace(c))
            g_string_append_c(plain, ' ');
        else if (sb_number_is_dash(c))
            g_string_append_c(plain, '-');
        else if (g_utf8_strchr("、،", -1, c))
            g_string_append(plain, ", ");
        else if (g_unichar_type(c) != G_UNICODE_FORMAT)
            g_string_append_unichar(plain, c);
    }
    return g_strstrip(g_string_free(plain, FALSE));
}

static void unwrap_uri(SbSpelling *spelling)
{
    static SbPattern scheme = {"(^|[ |])(tel|callto|sms):(//)?(?=[-+*#(\\d])"};
    static SbPattern context = {";phone-context=([^;| ]*)"};
    static SbPattern tones = {";postd=[pw]?"};
    static SbPattern other = {";(?!ext=)([a-z-]+=[^;| ]*)"};

    if (!strpbrk(spelling->text, ":;"))
        return;
    sb_pattern_replace(&scheme, &spelling->text, "\\1");

    g_autofree char *place = sb_pattern_find(&context, spelling->text, 1);

    /* Otherwise it names a domain, which says nothing of how to dial. */
    if (place && *place == '+')
        spelling->context = sb_number_normalize(place, NULL);
    sb_pattern_replace(&context, &spelling->text, "");
    sb_pattern_replace(&tones, &spelling->text, "p");
    spelling->unused = sb_pattern_find(&other, spelling->text, 1);
    sb_pattern_replace(&other, &spelling->text, "");
}

static void mark_extensions(SbSpelling *spelling)
{
#define EXTENSION                                                                                            \
    "(?:extension|extensión|extn?|x|durchwahl|dw|app|poste|interno|int|anexo|ramal|wew|доб|вн|内線|分机|分機|转|내선)"
    static SbPattern bracketed = {"(?<=\\d) *\\( *" EXTENSION "[.=: ]*(\\d+) *\\)"};
    static SbPattern plain = {"(?<=[\\d)])[ ,;/-]*" EXTENSION "[.=:# ]*(?=\\d)"};

    /* As in "ext 12/13". A card holds one. */
    static SbPattern further = {"(?<![a-z])" EXTENSION "[.=:# ]*\\d+\\K(?: */ *|, +| *[,;] *(?=" EXTENSION
                                "))((?:" EXTENSION ")?[. ]*\\d{1,6})$"};
    char **text = &spelling->text;

    if (!spelling->unused && (spelling->unused = sb_pattern_find(&further, *text, 1)))
        sb_pattern_replace(&further, text, "");
    sb_pattern_replace(&bracketed, text, "p\\1");
    sb_pattern_replace(&plain, text, "p");
}

/* Such as in Italy, where it is a part of a fixed line's number, though not of a mobile one. */
static gboolean keeps_its_zero(const char *country_code, const char *rest)
{
    g_autofree char *text =
        g_strdup_printf("+%s%.*s", country_code, (int)strspn(rest, "0123456789 ()[].-"), rest);
    g_autofree char *without = sb_number_normalize(text, NULL);
    const char *region = without ? sb_country_of_number(without) : NULL;
    g_autofree char *trunk_prefix = region ? sb_numbering_trunk_prefix(region) : NULL;
    SbParsedNumber parsed;

    if (!trunk_prefix || *trunk_prefix)
        return FALSE;
    return !sb_numbering_parse(without, NULL, &parsed) || !parsed.in_use;
}

static gboolean drop_zero_cb(const GMatchInfo *match, GString *result, gpointer data)
{
    g_autofree char *before = g_match_info_fetch(match, 1);
    g_autofree char *code = g_match_info_fetch(match, 2);
    int end = 0;

    g_match_info_fetch_pos(match, 0, NULL, &end);

    g_string_append(result, before);
    if (keeps_its_zero(code, g_match_info_get_string(match) + end))
        g_string_append_c(result, '0');
    return FALSE;
}

/* "+44 (0)20" and "0044 (020)" show the trunk prefix, which is dialled only without the country code. */
static void drop_bracketed_zeros(char **text)
{
    static SbPattern zero = {"((?:\\+|(?<!\\d)(?:0011|00|011)) *([1-9]\\d{0,2})\\)?[ .-]*[([] *)0"};
    char *result = g_regex_replace_eval(sb_pattern_regex(&zero), *text, -1, 0, 0, drop_zero_cb, NULL, NULL);

    if (result)
        sb_take_string(text, result);
}

static gboolean has_lower_case(const char *text)
{
    g_autofree char *upper = g_ascii_strup(text, -1);

    return !g_str_equal(upper, text);
}

/* "0800 FLOWERS" is a number; "112 police" and "07700 900101 HOME" have a note. */
static gboolean are_keypad_letters(const char *start, const char *rest)
{
    static SbPattern free_call = {"^(\\+\\d{1,3}|[01])?([389]00|8(\\d)\\3)$|^0(8\\d\\d|508)$"};
    g_autofree char *digits = sb_number_normalize(start, NULL);
    gsize count = digits ? strlen(digits) : 0, letters = 0, all = count;

    for (const char *p = rest; *p; p++) {
        letters += g_ascii_isalpha(*p) && !strchr("pPwW", *p);
        all += g_ascii_isalnum(*p);
    }
    if (count < 3 || letters < LETTERS_MIN - 1 || all < SB_NUMBER_DIGITS_MIN || all > DIGITS_MAX)
        return FALSE;
    if (sb_pattern_is_in(&free_call, digits))
        return TRUE;
    if (has_lower_case(rest))
        return FALSE;
    if (g_str_has_suffix(start, " "))
        return FALSE;
    return count <= SB_NUMBER_DIGITS_MIN + 1 && all <= 12;
}

static gboolean dial_letters(char **text)
{
    static SbPattern parts = {"^(\\+?[\\d ().-]*[\\d) .-])([a-z][a-z\\d .-]*)$"};
    static SbPattern word = {"[a-z]{2}.*[a-z]|[a-z].*[a-z]{2}"};
    static SbPattern second_number = {"\\d{4}"};
    g_autofree char *start = sb_pattern_find(&parts, *text, 1);
    char *rest = start ? *text + strlen(start) : NULL;

    if (!rest || !sb_pattern_is_in(&word, rest) || sb_pattern_is_in(&second_number, rest))
        return FALSE;
    if (!are_keypad_letters(start, rest))
        return FALSE;
    for (char *p = rest; *p; p++)
        if (g_ascii_isalpha(*p))
            *p = KEYPAD[g_ascii_tolower(*p) - 'a'];
    return TRUE;
}

SbSpelling sb_spelling_read(const char *text)
{
    SbSpelling spelling = {.text = to_plain_characters(text)};

    unwrap_uri(&spelling);
    if (strpbrk(spelling.text, "(["))
        drop_bracketed_zeros(&spelling.text);
    if (spelling.text[strspn(spelling.text, "0123456789+ ().-")]) {
        mark_extensions(&spelling);
        spelling.letters = dial_letters(&spelling.text);
    }
    return spelling;
}

void sb_spelling_clear(SbSpelling *spelling)
{
    g_free(spelling->text);
    g_free(spelling->context);
    g_free(spelling->unused);
}

gboolean sb_spelling_is_ruined(const char *text)
{
    static SbPattern ruined = {"^\\s*\\+?(\\d([.,]\\d+)?E\\+?\\d+|\\d{5,}\\.0{1,2})\\s*$"};

    return strpbrk(text, ".eE") && sb_pattern_is_in(&ruined, text);
}

gboolean sb_spelling_is_ruined_cell(const char *text)
{
    static SbPattern ruined = {"^(\\+?\\d{5,},0{1,2}|\\d{1,3}(,\\d{3}){2,}(\\.\\d+)?|-\\d+|#{3,}"
                               "|[0-3]?\\d[./-][01]?\\d[./-](19|20)\\d\\d|(19|20)\\d\\d-[01]\\d-[0-3]\\d)$"};

    return sb_spelling_is_ruined(text) || (strpbrk(text, ",./-#") && sb_pattern_is_in(&ruined, text));
}
