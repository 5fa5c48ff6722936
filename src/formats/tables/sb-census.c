#include "sb-census.h"

#include "sb-number-forms.h"
#include "sb-number-reader.h"
#include "sb-phrase.h"
#include "sb-spelling.h"

#include <string.h>

#define DIGITS "0123456789"
#define COUNT_MAX 99999999
#define COUNT_DIGITS_MAX 8
#define PADDED_DIGITS_MAX 4
#define IMEI_DIGITS 15
#define ICCID_DIGITS_MIN 18

/* Without what keeps a spreadsheet from making a quantity of it. */
static char *unguarded(const char *cell)
{
    return g_strstrip(g_strdelimit(sb_phrase_bound(cell + strspn(cell, "'=")), "\"", ' '));
}

/* A quick way to pass over most names. Beyond ASCII, only a letter is sure not to stand for a digit. */
static gboolean lacks_digits(const char *text)
{
    if (strpbrk(text, DIGITS) || !g_utf8_validate(text, -1, NULL))
        return FALSE;
    for (const char *p = text; *p; p = g_utf8_next_char(p))
        if ((guchar)*p >= 0x80 && !g_unichar_isalpha(g_utf8_get_char(p)))
            return FALSE;
    return TRUE;
}

/* The first number in the text; or NULL. */
static char *number_in(const char *text)
{
    if (lacks_digits(text))
        return NULL;

    g_auto(SbNumberReading) reading = sb_number_reader_find(text);
    const SbFoundNumber *found =
        reading.numbers->len > 0 ? &g_array_index(reading.numbers, SbFoundNumber, 0) : NULL;

    if (!found || !strpbrk(found->number, DIGITS))
        return NULL;
    return g_strdup(found->number);
}

gboolean sb_census_is_number(const char *cell)
{
    g_autofree char *text = unguarded(cell);

    /* Such as a heading with a date in it. */
    if (g_unichar_isalpha(g_utf8_get_char(text)) && !strchr(text, ':'))
        return FALSE;

    g_autofree char *number = number_in(text);

    return number || sb_spelling_is_ruined(text);
}

gboolean sb_census_is_one_number(const char *cell)
{
    if (lacks_digits(cell))
        return FALSE;

    g_autofree char *text = unguarded(cell);
    g_autofree char *number = sb_number_reader_typed(text, NULL);

    return (number && strpbrk(number, DIGITS)) || sb_spelling_is_ruined(text);
}

/* TS 23.003 annex B. */
static gboolean has_check_digit(const char *digits)
{
    guint sum = 0;

    for (gsize i = 0; digits[i]; i++) {
        guint value = g_ascii_digit_value(digits[i]) * (i % 2 + 1);

        sum += value / 10 + value % 10;
    }
    return sum % 10 == 0;
}

static gboolean is_serial(const char *number)
{
    gsize length = strlen(number);

    if (number[strspn(number, DIGITS)] || g_str_has_prefix(number, "00"))
        return FALSE;
    if (length == IMEI_DIGITS)
        return has_check_digit(number);
    return length >= ICCID_DIGITS_MIN && g_str_has_prefix(number, "89");
}

static void count_integer(SbCensus *census, const char *text)
{
    g_autofree char *digits = g_strndup(text, strlen(text) - g_str_has_suffix(text, "."));
    guint64 value;

    if ((*text == '0' && strlen(digits) > PADDED_DIGITS_MAX) ||
        !g_ascii_string_to_unsigned(digits, 10, 0, COUNT_MAX, &value, NULL))
        return;
    if (census->rising == 0)
        census->first = value;
    census->tiny += value < 100;
    census->consecutive += census->rising == 0 || value == census->last + 1;
    census->rising += census->rising == 0 || value > census->last;
    census->last = value;
}

typedef enum {
    CELL_OTHER,
    CELL_SHORT_NUMBER,
    CELL_WHOLE_NUMBER
} CellKind;

static CellKind count_cell(SbCensus *census, const char *cell, gboolean of_phones)
{
    g_autofree char *text = unguarded(cell);
    g_autofree char *number = number_in(text);

    census->filled++;
    census->emails += strchr(text, '@') && !strchr(text, ' ');
    census->spaced += strchr(text, ' ') != NULL;
    if (sb_spelling_is_ruined_cell(text)) {
        census->numbers++;
        census->ruined++;
        return CELL_OTHER;
    }
    if (!number)
        return CELL_OTHER;
    census->numbers++;
    count_integer(census, text);
    if (is_serial(number)) {
        census->serials++;
        return CELL_OTHER;
    }

    gboolean signs = strpbrk(number, "+*#?") != NULL;

    if (strlen(number) < SB_NUMBER_DIGITS_MIN) {
        census->dialled += signs;
        return signs ? CELL_OTHER : CELL_SHORT_NUMBER;
    }

    gboolean dialled =
        signs || *number == '0' || strlen(number) > COUNT_DIGITS_MAX || !g_str_equal(number, text);

    census->whole++;
    census->dialled += dialled;
    return dialled || of_phones ? CELL_WHOLE_NUMBER : CELL_OTHER;
}

SbCensus *sb_census_take(const GPtrArray *rows, guint first, guint width, const gboolean *of_phones)
{
    SbCensus *census = g_new0(SbCensus, width);
    g_autofree CellKind *kinds = g_new0(CellKind, width);

    for (guint row = first; row < rows->len; row++) {
        const GPtrArray *cells = rows->pdata[row];
        guint count = MIN(cells->len, width);
        gboolean any_whole = FALSE;

        for (guint i = 0; i < count; i++) {
            kinds[i] = *(const char *)cells->pdata[i] ? count_cell(&census[i], cells->pdata[i], of_phones[i])
                                                      : CELL_OTHER;
            any_whole |= kinds[i] == CELL_WHOLE_NUMBER;
        }
        for (guint i = 0; i < count; i++)
            census[i].short_beside_whole += any_whole && kinds[i] == CELL_SHORT_NUMBER;
    }
    return census;
}

gboolean sb_census_is_index(const SbCensus *census)
{
    if (census->numbers == 0 || census->consecutive < census->numbers)
        return FALSE;
    return census->first <= 1 || (census->tiny > 0 && census->numbers > 2);
}
