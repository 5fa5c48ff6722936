#include "sb-vcard-card.h"

#include "sb-census.h"
#include "sb-encoding.h"
#include "sb-number-offer.h"
#include "sb-pattern.h"
#include "sb-phrase.h"

#include <string.h>

#define OURS "X-SIMBOOK-"

typedef enum {
    FULL_NAME,
    NAME_PARTS,
    COMPANY,
    SECOND_NAME,
    NUMBER,
    APPLE_LABEL,
    ADDRESS,
    GROUPS,
    ANDROID_ROW,
    SIMBOOK,
    OF_NO_USE,    /* and its digits are no phone number */
    MAY_HOLD_ANY, /* such as a note */
    UNKNOWN,
} Meaning;

static Meaning meaning_of(const SbVcardProperty *property)
{
    static const struct {
        const char *name;
        Meaning meaning;
    } usual[] = {{"VERSION", OF_NO_USE},     {"FN", FULL_NAME},
                 {"N", NAME_PARTS},          {"TEL", NUMBER},
                 {"EMAIL", ADDRESS},         {"ORG", COMPANY},
                 {"X-ABLABEL", APPLE_LABEL}, {"X-ANDROID-CUSTOM", ANDROID_ROW}};
    /* Those of RFC 2426 and 6350, and the exporters' own. */
    static struct {
        SbPattern names;
        Meaning meaning;
    } others[] = {
        {{"^" OURS}, SIMBOOK},
        {{"^(X-(\\w+-)*)?NICKNAME$|^X-EPOCSECONDNAME$"}, SECOND_NAME},
        {{"^(X-)?CATEGORIES$|^X-GROUP(-MEMBERSHIP)?$"}, GROUPS},
        {{"\\b(TEL(EPHONE)?|(MOBILE|CELL|HOME|WORK)?PHONE|MOBILE|CELL|FAX)([-.](HOME|WORK|OTHER|NUMBER))?\\d?$"},
         NUMBER},
        {{"\\b(E-?)?MAIL\\d?\\b"}, ADDRESS},
        {{"^(PHOTO|LOGO|SOUND|KEY|BDAY|ANNIVERSARY|DEATHDATE|REV|CREATED|UID|PRODID|TZ|GEO|URL|FBURL|CAL(ADR)?URI|SOURCE"
          "|CLIENTPIDMAP|ADR|LABEL|MAILER|CLASS|KIND|GENDER|LANG|SORT-STRING|PROFILE|NAME)$"
          "|^X-.*(ID|DATE|DAY|TIME|STAMP|ANNIVERSARY|HASH|PHOTO|IMAGE|DESIGN|URL|PROFILE)\\b"},
         OF_NO_USE},
        {{"^(X-.*|NOTE|TITLE|ROLE|AGENT|IMPP|RELATED|MEMBER|XML|BIRTHPLACE|DEATHPLACE|EXPERTISE|HOBBY|INTEREST)$"},
         MAY_HOLD_ANY},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(usual); i++)
        if (g_str_equal(property->name, usual[i].name))
            return usual[i].meaning;

    /* As in PHONE.WORK. */
    g_autofree char *grouped = g_strconcat(property->group, property->name, NULL);

    if (!g_str_is_ascii(grouped))
        return UNKNOWN;
    for (gsize i = 0; i < G_N_ELEMENTS(others); i++) {
        gboolean dialled = others[i].meaning == NUMBER || others[i].meaning == ADDRESS;

        if (sb_pattern_is_in(&others[i].names, dialled ? grouped : property->name))
            return others[i].meaning;
    }
    return UNKNOWN;
}

/* This comes before unescaping, because a Shift_JIS character may end in the byte of a backslash. */
static char *decode_value(SbVcardCard *card, const SbVcardProperty *property)
{
    gboolean encoded = sb_vcard_property_is_quoted_printable(property);
    g_autofree char *bytes = sb_vcard_property_bytes(property);
    g_autofree char *charset = sb_vcard_property_charset(property);
    gboolean chosen =
        !card->input->guessed && !card->input->wide && !g_str_equal(card->input->encoding, "UTF-8");
    char *text = NULL;

    /* A file that was saved anew as UTF-8 still carries its old labels. */
    if (g_utf8_validate(bytes, -1, NULL) && (encoded ? !charset : !chosen))
        return g_steal_pointer(&bytes);
    if (charset)
        text = g_convert(bytes, -1, "UTF-8", g_str_equal(charset, "SHIFT_JIS") ? "CP932" : charset, NULL,
                         NULL, NULL);
    if (text)
        return text;
    if (!chosen && !card->input->guessed)
        sb_take_string(&card->file->encoding, sb_encoding_guess(bytes, strlen(bytes)));
    card->file->encoding_guessed |= !chosen;
    text = g_convert(bytes, -1, "UTF-8", card->file->encoding, NULL, NULL, NULL);
    return text ? text : g_utf8_make_valid(bytes, -1);
}

/* Apple's label for the number before it; its own words come as _$!<Mobile>!$_. */
static void take_label(SbVcardCard *card, const SbVcardProperty *property, const char *text)
{
    GArray *numbers = card->contact->numbers;

    if (numbers->len == 0 || !*property->group || g_strcmp0(property->group, card->number_group) != 0)
        return;

    SbContactNumber *number = &g_array_index(numbers, SbContactNumber, numbers->len - 1);

    if (!card->contact->own && sb_number_kind_of(text) != SB_NUMBER_OTHER)
        number->kind = sb_number_kind_of(text);
    if (card->contact->own || !g_str_has_prefix(text, "_$!<"))
        sb_take_string(&number->label, g_strdup(text));
}

static void take_number(SbVcardCard *card, const SbVcardProperty *property, const char *text)
{
    g_autofree char *words = g_strconcat(property->group, property->name, property->parameters, NULL);
    g_autofree char *label = sb_vcard_property_custom_label(property);
    guint count = card->contact->numbers->len;

    sb_number_offer_take(card->contact,
                         &(SbNumberOffer){.text = text,
                                          .kind = sb_number_kind_of(words),
                                          .label = label,
                                          .preferred = strstr(property->parameters, "PREF") != NULL});
    sb_take_string(&card->number_group,
                   card->contact->numbers->len > count ? g_strdup(property->group) : NULL);
}

static void take_ours(SbContact *contact, const char *name, const char *text)
{
    static const char *const parts[SB_N_DIAL_PARTS] = {"", "SUBADDRESS", "SMSC", "APN"};

    contact->own = TRUE;
    if (g_str_equal(name, "SLOT"))
        contact->entry->slot = g_ascii_strtoull(text, NULL, 10);
    if (g_str_equal(name, "CAPABILITY"))
        sb_take_string(&contact->entry->capability, g_strdup(text));
    if (g_str_equal(name, "KIND"))
        sb_take_string(&contact->entry->kinds, g_strdup(text));
    contact->entry->hidden |= g_str_equal(name, "HIDDEN");
    for (guint part = SB_DIAL_SUBADDRESS; part < SB_N_DIAL_PARTS; part++)
        if (g_str_equal(name, parts[part]))
            sb_take_string(&contact->entry->dial[part], g_strdup(text));
}

/* Android writes rows of its database as they are: a type, and then its columns. */
static void take_android_row(SbContact *contact, char **parts, guint line)
{
    if (!parts[1])
        return;
    if (g_str_has_suffix(parts[0], "/nickname"))
        sb_contact_set_second_name(contact, parts[1]);
    else if (g_str_has_suffix(parts[0], "/phone_v2"))
        sb_number_offer_take(contact, &(SbNumberOffer){.text = parts[1], .kind = SB_NUMBER_OTHER});
    else if (g_str_has_suffix(parts[0], "/email_v2"))
        sb_contact_add_addresses(contact, parts[1]);
    else
        sb_contact_note_stray(contact, line, parts[0], parts[1]);
}

static void take_value(SbVcardCard *card, const SbVcardProperty *property, Meaning meaning, guint line)
{
    static const SbNamePart name_order[] = {SB_NAME_FAMILY, SB_NAME_GIVEN, SB_NAME_MIDDLE};
    SbContact *contact = card->contact;
    g_autofree char *text = decode_value(card, property);
    g_auto(GStrv) parts = sb_vcard_property_parts(property, text);

    switch (meaning) {
    case FULL_NAME:
        if (contact->names[SB_NAME_FULL] && !sb_phrase_has_words(contact->names[SB_NAME_FULL], parts[0]))
            sb_contact_note_unused(contact, line, property->name, parts[0]);
        sb_contact_set_name(contact, SB_NAME_FULL, parts[0]);
        break;
    case COMPANY:
        sb_contact_set_name(contact, SB_NAME_COMPANY, parts[0]);
        break;
    case NAME_PARTS:
        for (guint i = 0; i < G_N_ELEMENTS(name_order) && parts[i]; i++)
            sb_contact_set_name(contact, name_order[i], parts[i]);
        break;
    case SECOND_NAME:
        sb_contact_set_second_name(contact, parts[0]);
        break;
    case NUMBER:
        take_number(card, property, parts[0]);
        break;
    case APPLE_LABEL:
        take_label(card, property, parts[0]);
        break;
    case ADDRESS:
        sb_contact_add_addresses(contact, parts[0]);
        break;
    case GROUPS:
        for (char **part = parts; *part; part++)
            sb_contact_add_group(contact, *part);
        break;
    case ANDROID_ROW:
        take_android_row(contact, parts, line);
        break;
    default:
        take_ours(contact, property->name + strlen(OURS), parts[0]);
    }
}

/* Some exporters put a semicolon where the colon belongs. */
static gboolean rescue_number(SbVcardCard *card, const SbVcardProperty *property, const char *text,
                              guint line)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    const char *last = strrchr(valid, ';');

    if (!g_str_equal(property->name, "TEL") || !last || !sb_census_is_one_number(last + 1) ||
        strchr(last, '='))
        return FALSE;
    take_number(card, property, last + 1);
    sb_contact_note_item(card->contact, &(SbReportItem){.event = SB_EVENT_NUMBER_GUESSED,
                                                        .line = line,
                                                        .field = "number",
                                                        .value = valid,
                                                        .new_value = last + 1});
    return TRUE;
}

/* An exporter's own property may be about a number or an address without being one. */
static gboolean is_only_about(const SbVcardProperty *property, Meaning meaning)
{
    if (meaning == NUMBER && g_str_has_prefix(property->name, "X-"))
        return !strpbrk(property->value, "0123456789") || strlen(property->value) < strlen("112");
    return meaning == ADDRESS && !g_str_equal(property->name, "EMAIL") && !strchr(property->value, '@');
}

static gboolean is_utf8(const SbVcardProperty *property)
{
    g_autofree char *bytes = sb_vcard_property_bytes(property);

    return g_utf8_validate(bytes, -1, NULL);
}

static void look_for_strays(SbContact *contact, const SbVcardProperty *property, guint line)
{
    g_autofree char *bytes = sb_vcard_property_bytes(property);
    g_auto(GStrv) parts = sb_vcard_property_parts(property, bytes);

    sb_contact_note_stray(contact, line, property->name, parts[0]);
}

void sb_vcard_card_take(SbVcardCard *card, const SbVcardProperty *property, const char *text, guint line)
{
    if (!property->value) {
        if (!rescue_number(card, property, text, line))
            sb_contact_note_unread(card->contact, line, text);
        return;
    }

    Meaning meaning = meaning_of(property);

    if (meaning == OF_NO_USE || (meaning != SIMBOOK && !*property->value) || is_only_about(property, meaning))
        return;
    /* Where a person has a name, the company's matters only if it is the same, and is worth no guess. */
    if (meaning == COMPANY && card->contact->names[SB_NAME_FULL] && !is_utf8(property))
        return;
    if (meaning == UNKNOWN || (sb_vcard_property_is_binary(property) && meaning < SIMBOOK))
        sb_contact_note_unread(card->contact, line, text);
    else if (meaning != MAY_HOLD_ANY)
        take_value(card, property, meaning, line);
    else if (!sb_vcard_property_is_binary(property))
        look_for_strays(card->contact, property, line);
}
