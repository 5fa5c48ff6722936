#include "sb-number-split.h"

#include "sb-country.h"
#include "sb-number-forms.h"
#include "sb-number.h"
#include "sb-numbering.h"

#include <string.h>

/* ITU-T E.164 6.1. */
#define DIGITS_MAX 15
#define DIGITS "0123456789"

static gsize count_digits(const char *number)
{
    return strspn(number + (*number == '+'), DIGITS);
}

/* The digits before the first pause or sign, with any '+'. NULL if the text is no number. */
static char *leading_digits(const char *text, gsize length)
{
    g_autofree char *start = g_strndup(text, length);
    char *number = sb_number_normalize(start, NULL);

    if (number)
        number[(*number == '+') + count_digits(number)] = '\0';
    return number;
}

/* Whether it is a whole number after a '+', or after a prefix with which some country dials abroad. */
static gboolean is_whole_international(const char *digits)
{
    static const char *const prefixes[] = {"+", "00", "011", "0011", "010", "001", "002", "009", "810"};
    SbParsedNumber parsed;

    for (gsize i = 0; i < G_N_ELEMENTS(prefixes); i++) {
        if (!g_str_has_prefix(digits, prefixes[i]) || strlen(digits) - strlen(prefixes[i]) > DIGITS_MAX)
            continue;

        g_autofree char *plus = g_strconcat("+", digits + strlen(prefixes[i]), NULL);

        if (sb_numbering_parse(plus, NULL, &parsed) && parsed.whole)
            return TRUE;
    }
    return FALSE;
}

static gboolean is_whole(const char *digits, const char *neighbour)
{
    const char *region = neighbour && *digits != '+' ? sb_country_of_number(neighbour) : NULL;
    SbParsedNumber parsed;

    if (count_digits(digits) < SB_NUMBER_DIGITS_MIN)
        return FALSE;
    if (*digits == '+' || g_str_has_prefix(digits, "00"))
        return is_whole_international(digits);
    if (region)
        return sb_numbering_parse(digits, region, &parsed) && parsed.whole &&
               parsed.dialled != SB_DIALLED_OTHERWISE;
    return strlen(digits) <= DIGITS_MAX;
}

gboolean sb_number_split_is_whole(const char *text, const char *neighbour)
{
    g_autofree char *digits = leading_digits(text, strlen(text));

    return digits && is_whole(digits, neighbour);
}

gboolean sb_number_split_is_overlong(const char *number)
{
    g_autofree char *digits = g_strndup(number, (*number == '+') + count_digits(number));

    return count_digits(digits) > DIGITS_MAX && !is_whole_international(digits);
}

/* Whether the two have their digits and spaces in the same places. */
static gboolean have_one_shape(const char *text, gsize space)
{
    const char *rest = text + space + strspn(text + space, " ");

    if (strlen(rest) != space)
        return FALSE;
    for (gsize i = 0; i < space; i++)
        if (text[i] != rest[i] && !(g_ascii_isdigit(text[i]) && g_ascii_isdigit(rest[i])))
            return FALSE;
    return TRUE;
}

/* Whether a whole number starts the text, and ends at a space or with it. */
static gboolean starts_with_whole(const char *text, const char *neighbour)
{
    for (gsize end = 1; text[end - 1]; end++) {
        if (text[end] && text[end] != ' ')
            continue;

        g_autofree char *digits = leading_digits(text, end);

        if (!digits || count_digits(digits) > DIGITS_MAX + 2)
            return FALSE;
        if (is_whole(digits, neighbour))
            return TRUE;
    }
    return FALSE;
}

static gboolean is_possible_here(const char *digits)
{
    SbParsedNumber parsed;

    return sb_country_of_user() && sb_numbering_parse(digits, sb_country_of_user(), &parsed) && parsed.whole;
}

/* How likely it is that a number ends at this space; 0 if it cannot. */
static guint judge(const char *text, gsize space)
{
    g_autofree char *first = leading_digits(text, space);
    g_autofree char *rest = leading_digits(text + space, strlen(text + space));

    if (!first || !rest || !is_whole(first, NULL) || !starts_with_whole(text + space, first))
        return 0;

    gsize length = count_digits(first), left = count_digits(rest);
    gboolean by_library = *first == '+' || g_str_has_prefix(first, "00");
    gboolean even = left % length == 0, alike = *first == *rest;

    /* A number that is dialled with a trunk prefix is followed by another such. */
    if (*first == '0' && !alike)
        return 0;
    if (left > DIGITS_MAX && !even && !alike && !by_library)
        return 0;
    return 1 + 4 * even + 2 * is_possible_here(first) + alike;
}

/* Whether it is a call abroad after a few digits, such as those for an outside line or a carrier. */
static gboolean has_access_prefix(const char *text, gsize head)
{
    for (gsize at = 0, seen = 0; at < head && seen < SB_NUMBER_DIGITS_MIN; at++) {
        g_autofree char *rest = text[at] == ' ' ? leading_digits(text + at, head - at) : NULL;

        if (rest && is_whole_international(rest))
            return TRUE;
        seen += g_ascii_isdigit(text[at]);
    }
    return FALSE;
}

gsize sb_number_split_at_space(const char *text)
{
    gsize head = strcspn(text, ",;pPwW*#?"), best = 0;
    g_autofree char *digits = strchr(text, ' ') ? leading_digits(text, head) : NULL;
    guint best_score = 0;

    if (!digits || count_digits(digits) < (gsize)2 * SB_NUMBER_DIGITS_MIN || is_whole_international(digits))
        return 0;
    if (has_access_prefix(text, head))
        return 0;
    for (gsize at = 1, seen = 0; at < head && seen <= DIGITS_MAX + 2; at++) {
        seen += g_ascii_isdigit(text[at - 1]);
        if (text[at] != ' ' || text[at - 1] == ' ')
            continue;
        if (count_digits(digits) <= DIGITS_MAX && !have_one_shape(text, at))
            continue;

        guint score = judge(text, at);

        if (score > best_score) {
            best_score = score;
            best = at;
        }
    }
    return best;
}
