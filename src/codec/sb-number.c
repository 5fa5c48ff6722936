#include "sb-number.h"

#include <glib/gi18n.h>
#include <string.h>

#define TON_MASK 0x70

gboolean sb_number_is_dash(gunichar c)
{
    /* The minus sign, and what the hyphen key gives in Japanese. */
    return g_unichar_type(c) == G_UNICODE_DASH_PUNCTUATION || g_utf8_strchr("−ー", -1, c);
}

static gboolean is_decoration(gunichar c)
{
    return g_unichar_isspace(c) || g_unichar_type(c) == G_UNICODE_FORMAT || sb_number_is_dash(c) ||
           g_utf8_strchr("().[]/·", -1, c);
}

/* Where a '+' is dialled: first, or inside a control string (TS 22.030 6.5.2). */
static gsize plus_position(const char *digits)
{
    gsize prefix = strspn(digits, "*#");
    gsize at = prefix;

    if (prefix == 0)
        return 0;
    at += strcspn(digits + at, "*#");
    if (digits[at] == '*' && g_str_has_suffix(digits, "#"))
        return at + 1;
    /* One or more prefixes such as #31#, then the number, which may end in tones. */
    at = strcspn(digits, ",");
    while (!strchr("*#", digits[at - 1]))
        at--;
    return at;
}

char *sb_number_join(guint8 type, const char *digits)
{
    GString *number = g_string_new(digits);
    gsize at = plus_position(digits);

    if ((type & TON_MASK) == (SB_TON_INTERNATIONAL & TON_MASK) && digits[at])
        g_string_insert_c(number, (gssize)at, '+');
    return g_string_free(number, FALSE);
}

char *sb_number_digits(const char *number)
{
    GString *digits = g_string_new(number);

    g_string_replace(digits, "+", "", 0);
    return g_string_free(digits, FALSE);
}

static gboolean check_plus(const char *number, const char *typed, GError **error)
{
    g_autofree char *digits = sb_number_digits(number);
    g_autofree char *stored = sb_number_join(sb_number_type(number), digits);

    if (g_str_equal(stored, number))
        return TRUE;
    return SB_CODEC_FAIL(error, INVALID, _("In “%s”, the “+” must come once, just before the country code."),
                         typed);
}

char *sb_number_normalize(const char *typed, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(typed, -1);
    g_autofree char *text = g_utf8_normalize(valid, -1, G_NORMALIZE_NFKC);
    g_autoptr(GString) number = g_string_new(NULL);

    for (const char *p = text; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        if (g_unichar_isdigit(c)) {
            g_string_append_c(number, (char)('0' + g_unichar_digit_value(c)));
        } else if (g_utf8_strchr("+*#?", -1, c)) {
            g_string_append_c(number, (char)c);
        } else if (g_utf8_strchr(",;pPwW", -1, c)) {
            g_string_append_c(number, ',');
        } else if (!is_decoration(c)) {
            g_autofree char *culprit = g_utf8_substring(p, 0, 1);

            g_set_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_INVALID,
                        _("“%s” is not a phone number: “%s” cannot be dialled."), valid, culprit);
            return NULL;
        }
    }
    return check_plus(number->str, valid, error) ? g_strdup(number->str) : NULL;
}

/* Of the control strings, only call forwarding carries a dialling number (TS 22.030 annex B). */
static gboolean forwards_to_number(const char *control)
{
    static const char *const codes[] = {"21*", "61*", "62*", "67*", "002*", "004*"};
    const char *code = control + strspn(control, "*#");

    for (gsize i = 0; i < G_N_ELEMENTS(codes); i++)
        if (g_str_has_prefix(code, codes[i]))
            return g_ascii_isdigit(code[strlen(codes[i])]);
    return FALSE;
}

guint8 sb_number_type(const char *number)
{
    gboolean control = strspn(number, "*#") > 0 && g_str_has_suffix(number, "#") && !strchr(number, ',');

    if (strchr(number, '+'))
        return SB_TON_INTERNATIONAL;
    if (!*number || (control && !forwards_to_number(number)))
        return SB_TON_NO_NUMBER;
    return SB_TON_UNKNOWN;
}
