#include "sb-number-offer.h"

#include "sb-country.h"
#include "sb-number-forms.h"
#include "sb-number-reader.h"
#include "sb-number-split.h"
#include "sb-number.h"
#include "sb-numbering.h"
#include "sb-pattern.h"
#include "sb-phrase.h"
#include "sb-spelling.h"

#include <string.h>

/* Of a number without its area code. */
#define LOCAL_DIGITS_MIN 4
#define LOCAL_DIGITS_MAX 9

/* `words` stood beside it, and may be NULL. */
static void keep_number(SbContact *contact, const SbNumberOffer *offer, const char *number, const char *words)
{
    SbContactNumber kept = {.kind = offer->kind, .preferred = offer->preferred};
    const char *label = offer->label;

    if (contact->numbers->len == SB_VALUES_OF_A_KIND_MAX) {
        sb_contact_note_no_place(contact, "extra_number", number);
        return;
    }
    if (words && sb_number_kind_of(words) != SB_NUMBER_OTHER)
        kept.kind = sb_number_kind_of(words);
    if (words) {
        kept.noted = !sb_number_kind_is_all_of(words);
        label = kept.noted ? words : NULL;
    }
    kept.number = g_strdup(number);
    kept.label = label && *label ? sb_phrase_bound(label) : NULL;
    g_array_append_val(contact->numbers, kept);
}

static gboolean has_digits(const char *number)
{
    return number && strpbrk(number, "0123456789");
}

/* From "44", "+44" or "United Kingdom (+44)". With a single 0 before it, it is an area code after all. */
static char *code_in(const char *cell)
{
    static SbPattern digits = {"\\d[\\d -]*"};
    g_autofree char *text = cell ? sb_pattern_find(&digits, cell, 0) : NULL;

    return text ? sb_number_normalize(text, NULL) : NULL;
}

static void add_area_code(SbContact *contact, const char *area, char **number)
{
    gsize length = strspn(*number, "0123456789");

    if (**number != '0' && length >= LOCAL_DIGITS_MIN && length <= LOCAL_DIGITS_MAX)
        sb_take_string(number, g_strconcat(area, *number, NULL));
    else if (!strstr(*number, area))
        sb_contact_note_unused(contact, 0, *number, area);
}

/* The number with a '+' before it, if it seems to begin with this country code already; or NULL. */
static char *with_own_code(const char *code, const char *number)
{
    g_autofree char *plus = g_strdup_printf("+%.*s", (int)strcspn(number, ","), number);
    SbParsedNumber parsed;

    if (!g_str_has_prefix(number, code) || !sb_numbering_parse(plus, NULL, &parsed) || !parsed.whole)
        return NULL;
    return g_strconcat("+", number, NULL);
}

static void add_country_code(SbContact *contact, const char *code, const char *cell, char **number)
{
    g_autofree char *context = g_strconcat("+", code, NULL);
    char *whole = with_own_code(code, *number);

    if (whole)
        sb_contact_note_item(contact, &(SbReportItem){.event = SB_EVENT_NUMBER_GUESSED,
                                                      .field = "number",
                                                      .value = *number,
                                                      .new_value = whole});
    else
        whole = sb_number_forms_in_context(*number, context);
    if (whole)
        sb_take_string(number, whole);
    else
        sb_contact_note_unused(contact, 0, *number, cell);
}

static void add_codes(SbContact *contact, const SbNumberOffer *offer, char **number)
{
    g_autofree char *area = code_in(offer->area_code);
    g_autofree char *country = code_in(offer->country_code);
    const char *cell = offer->country_code;
    guint code;

    if (!g_ascii_isdigit(**number) || g_str_has_prefix(*number, "00"))
        return;
    if (!country && cell && *cell) {
        sb_country_parse(cell, &code, NULL);
        country = g_strdup_printf("%u", code);
    } else if (area && strchr(offer->area_code, '+') && !country) {
        country = g_steal_pointer(&area);
        cell = offer->area_code;
    } else if (country && country[0] == '0' && country[1] != '0' && !area) {
        area = g_steal_pointer(&country);
    }
    if (area)
        add_area_code(contact, area, number);
    if (country)
        add_country_code(contact, country + strspn(country, "0"), cell, number);
}

static void add_extension(SbContact *contact, const char *cell, char **number)
{
    static SbPattern digits = {"^\\D*(\\d+)$"};
    g_autofree char *text = sb_pattern_find(&digits, cell, 1);
    g_autofree char *extension = text ? sb_number_normalize(text, NULL) : NULL;

    if (extension && !strchr(*number, ','))
        sb_take_string(number, g_strjoin(",", *number, extension, NULL));
    else
        sb_contact_note_unused(contact, 0, *number, cell);
}

static void keep_reading(SbContact *contact, const SbNumberOffer *offer, const char *clean,
                         const SbNumberReading *reading)
{
    g_autoptr(GString) all = g_string_new(NULL);

    for (guint i = 0; i < reading->numbers->len; i++) {
        SbFoundNumber *found = &g_array_index(reading->numbers, SbFoundNumber, i);

        if (i > 0 && !sb_contact_count_value(contact))
            return;
        add_codes(contact, offer, &found->number);
        if (i == 0 && offer->extension && *offer->extension)
            add_extension(contact, offer->extension, &found->number);
        if (sb_number_split_is_overlong(found->number))
            sb_contact_note(contact, SB_EVENT_LONG_NUMBER, "number", found->number);
        keep_number(contact, offer, found->number, found->note);
        g_string_append_printf(all, "%s%s", i > 0 ? " · " : "", found->number);
    }
    if (reading->guessed)
        sb_contact_note_item(contact, &(SbReportItem){.event = SB_EVENT_NUMBER_GUESSED,
                                                      .field = "number",
                                                      .value = clean,
                                                      .new_value = all->str});
    if (reading->unused)
        sb_contact_note_unused(contact, 0, clean, reading->unused);
}

static gboolean has_only_numbers(const SbNumberReading *reading)
{
    for (guint i = 0; i < reading->numbers->len; i++)
        if (!has_digits(g_array_index(reading->numbers, SbFoundNumber, i).number))
            return FALSE;
    return reading->numbers->len > 0;
}

/* FALSE if the text is no number. */
static gboolean take_numbers(SbContact *contact, const SbNumberOffer *offer, const char *clean)
{
    /* In our own exports a comma is always a pause. Someone may have typed into one, though. */
    g_autofree char *exact = contact->own ? sb_number_normalize(offer->text, NULL) : NULL;

    if (exact && *exact && !strpbrk(offer->text, " (/")) {
        keep_number(contact, offer, exact, NULL);
        return TRUE;
    }
    if (g_utf8_strlen(offer->text, -1) > SB_PHRASE_MAX)
        return FALSE;

    g_auto(SbNumberReading) reading = sb_number_reader_find(offer->text);

    if (!has_only_numbers(&reading))
        return FALSE;
    keep_reading(contact, offer, clean, &reading);
    return TRUE;
}

static gboolean is_placeholder(const SbNumberOffer *offer, const char *text)
{
    if (!offer->among_whole || text[strspn(text, "0123456789")])
        return FALSE;
    return strlen(text) <= 2 || !text[strspn(text, "0")];
}

void sb_number_offer_take(SbContact *contact, const SbNumberOffer *offer)
{
    g_autofree char *clean = sb_contact_count_value(contact) ? sb_phrase_tidy(offer->text) : NULL;

    if (!clean || !*clean)
        return;
    if (offer->from_table ? sb_spelling_is_ruined_cell(clean) : sb_spelling_is_ruined(clean))
        sb_contact_note(contact, SB_EVENT_RUINED_NUMBER, "number", clean);
    else if (is_placeholder(offer, clean) || !take_numbers(contact, offer, clean))
        sb_contact_note(contact, SB_EVENT_NOT_A_NUMBER, "number", clean);
}
