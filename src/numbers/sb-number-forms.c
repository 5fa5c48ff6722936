#include "sb-number-forms.h"

#include "sb-country.h"
#include "sb-number.h"
#include "sb-numbering.h"

#include <string.h>

/* Two forms of a number share at least these digits at their ends. */
#define COMMON_END 6

static const char *tail_of(const char *number)
{
    return number + strcspn(number, ",");
}

/* What is dialled before the first pause; or NULL if that is more than digits after a '+'. */
static char *head_of(const char *number)
{
    const char *digits = number + (*number == '+');
    gsize count = strspn(digits, "0123456789");

    if (count == 0 || digits + count != tail_of(number))
        return NULL;
    return g_strndup(number, digits + count - number);
}

static gboolean is_subscriber_number(const char *head, const SbParsedNumber *parsed, const SbNumberHome *home)
{
    if (home->prefixes && !parsed->whole)
        return FALSE;
    if (strlen(head) >= SB_NUMBER_DIGITS_MIN)
        return TRUE;
    /* Only the smallest countries' numbers are so short. */
    return parsed->whole && !sb_numbering_is_short_code(head, home->region);
}

static char *replace_trunk_prefix(const char *number, const char *head, const SbNumberHome *home)
{
    if (strlen(head) < SB_NUMBER_DIGITS_MIN || !g_str_has_prefix(head, home->trunk_prefix))
        return NULL;
    return g_strdup_printf("+%u%s", home->country_code, number + strlen(home->trunk_prefix));
}

char *sb_number_forms_international(const char *number, const SbNumberHome *home)
{
    g_autofree char *head = *number == '+' ? NULL : head_of(number);
    SbParsedNumber parsed;

    if (!head)
        return NULL;

    gboolean possible = home->region && sb_numbering_parse(head, home->region, &parsed);

    if (possible && !is_subscriber_number(head, &parsed, home))
        return NULL;
    if (home->trunk_prefix && !(possible && parsed.dialled == SB_DIALLED_ABROAD)) {
        /* A call abroad, though of no possible length. */
        if (g_str_has_prefix(head, "00") && strlen(home->trunk_prefix) < strlen("00"))
            return NULL;
        return replace_trunk_prefix(number, head, home);
    }
    if (!possible || parsed.dialled == SB_DIALLED_OTHERWISE)
        return NULL;
    return g_strconcat(parsed.international, tail_of(number), NULL);
}

char *sb_number_forms_in_context(const char *number, const char *context)
{
    const char *region = sb_country_of_number(context);
    g_autofree char *head = head_of(number);
    SbParsedNumber parsed;

    if (!head || !region)
        return NULL;
    if (*head == '+')
        return g_strdup(number);

    g_autofree char *country = g_strdup_printf("+%u", sb_numbering_country_code(region));
    g_autofree char *national = g_strconcat(context + strlen(country), head, NULL);

    if (!sb_numbering_parse(national, region, &parsed))
        return NULL;
    if (!is_subscriber_number(national, &parsed, &(SbNumberHome){.region = region}))
        return NULL;
    return g_strconcat(parsed.international, tail_of(number), NULL);
}

/* The head with a '+' in place of the prefix that most countries, or North America, dial abroad with. */
static char *with_plus(const char *head)
{
    static const char *const prefixes[] = {"00", "011"};
    SbParsedNumber parsed;

    for (gsize i = 0; i < G_N_ELEMENTS(prefixes); i++) {
        if (!g_str_has_prefix(head, prefixes[i]))
            continue;

        g_autofree char *plus = g_strconcat("+", head + strlen(prefixes[i]), NULL);

        if (sb_numbering_parse(plus, NULL, &parsed))
            return g_steal_pointer(&plus);
    }
    return g_strdup(head);
}

/* Whether `other`, dialled in the country of `head`, reaches it. */
static gboolean is_form_of(const char *head, const char *other)
{
    g_autofree char *international = with_plus(head);
    g_autofree char *other_with_plus = with_plus(other);
    const char *region = sb_country_of_number(international);
    SbParsedNumber parsed;

    if (!region)
        return FALSE;
    if (g_str_equal(international, other_with_plus))
        return TRUE;
    if (strlen(other) < SB_NUMBER_DIGITS_MIN || !sb_numbering_parse(other, region, &parsed))
        return FALSE;
    return g_str_equal(parsed.international, international);
}

const char *sb_number_forms_ending(const char *number)
{
    return tail_of(number) - MIN(tail_of(number) - number, COMMON_END);
}

gboolean sb_number_forms_are_same(const char *a, const char *b)
{
    if (g_str_equal(a, b))
        return TRUE;
    /* Nearly all pairs end here, without the library. */
    if ((*a == '+' && *b == '+') || !g_str_equal(sb_number_forms_ending(a), sb_number_forms_ending(b)))
        return FALSE;

    g_autofree char *head_a = head_of(a);
    g_autofree char *head_b = head_of(b);

    if (!head_a || !head_b)
        return FALSE;
    return is_form_of(head_a, head_b) || is_form_of(head_b, head_a);
}

char *sb_number_forms_grouped(const char *number, const char *region)
{
    g_autofree char *head = head_of(number);
    SbParsedNumber parsed;

    if (!head || strlen(head) < SB_NUMBER_DIGITS_MIN || (*head != '+' && !region))
        return g_strdup(number);
    if (!sb_numbering_parse(head, region, &parsed) || !parsed.whole)
        return g_strdup(number);

    g_autofree char *grouped = sb_numbering_format(head, region);
    g_autofree char *dialled = grouped ? sb_number_normalize(grouped, NULL) : NULL;

    if (g_strcmp0(dialled, head) != 0)
        return g_strdup(number);
    return g_strconcat(grouped, tail_of(number), NULL);
}

char *sb_number_forms_national(const char *number)
{
    guint code = 0;

    if (*number != '+')
        return NULL;
    /* No country's code is the start of another's (ITU-T E.164). */
    for (gsize digits = 1; digits <= 3 && g_ascii_isdigit(number[digits]); digits++) {
        code = code * 10 + g_ascii_digit_value(number[digits]);

        const char *region = sb_numbering_region(code);

        if (!region || !number[digits + 1])
            continue;

        g_autofree char *trunk = sb_numbering_trunk_prefix(region);

        return g_strconcat(trunk, number + digits + 1, NULL);
    }
    return NULL;
}
