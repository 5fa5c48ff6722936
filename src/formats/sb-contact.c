#include "sb-contact.h"

#include "sb-input.h"
#include "sb-number.h"

#include <glib/gi18n.h>
#include <string.h>

/* Far beyond what any card holds, so that one contact cannot take unbounded time or memory. */
#define VALUES_MAX 64
#define OFFERS_MAX 1000
#define TEXT_MAX 300

static void number_clear(gpointer data)
{
    g_free(((SbContactNumber *)data)->number);
    g_free(((SbContactNumber *)data)->label);
}

SbContact *sb_contact_new(guint line)
{
    SbContact *contact = g_new0(SbContact, 1);

    contact->line = line;
    contact->entry = sb_entry_new();
    contact->numbers = g_array_new(FALSE, FALSE, sizeof(SbContactNumber));
    g_array_set_clear_func(contact->numbers, number_clear);
    return contact;
}

void sb_contact_free(SbContact *contact)
{
    for (guint part = 0; part < SB_N_NAME_PARTS; part++)
        g_free(contact->names[part]);
    g_free(contact->core_name);
    sb_entry_free(contact->entry);
    g_array_unref(contact->numbers);
    g_clear_pointer(&contact->notes, sb_report_free);
    g_free(contact);
}

/* Also valid UTF-8, which the parameters of a vCard need not be. */
static char *bounded(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)strnlen(text, (gsize)4 * TEXT_MAX));

    return g_utf8_substring(valid, 0, MIN(g_utf8_strlen(valid, -1), TEXT_MAX));
}

/* Single spaces, none at the ends, and none of the invisible marks that come with pasted text. */
static char *tidy(const char *text)
{
    g_autofree char *start = bounded(text);
    g_autoptr(GString) clean = g_string_new(NULL);

    for (const char *p = start; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);
        gboolean space = g_unichar_isspace(c) || g_unichar_iscntrl(c);
        gboolean mark = c == 0xFEFF || c == 0xFFFF || c == 0x200B || c == 0x200E || c == 0x200F ||
                        (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);

        if (!mark && (!space || !g_str_has_suffix(clean->str, " ")))
            g_string_append_unichar(clean, space ? ' ' : c);
    }
    return g_utf8_normalize(g_strstrip(clean->str), -1, G_NORMALIZE_NFC);
}

void sb_contact_set_name(SbContact *contact, SbNamePart part, const char *text)
{
    g_autofree char *name = bounded(text);

    if (*name && !contact->names[part])
        contact->names[part] = g_steal_pointer(&name);
}

void sb_contact_note(SbContact *contact, SbEvent event, const char *field, const char *value)
{
    if (!contact->notes)
        contact->notes = sb_report_new();
    sb_report_add(contact->notes, &(SbReportItem){.event = event, .field = field, .value = value});
}

/* Past the limit the file will be refused, so no more work is spent on the contact. */
static gboolean count_offer(SbContact *contact)
{
    return ++contact->values <= OFFERS_MAX;
}

static gboolean matches(GRegex **regex, const char *pattern, const char *text, GMatchInfo **match)
{
    if (g_once_init_enter(regex))
        g_once_init_leave(regex, g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL));
    return g_regex_match(*regex, text, 0, match);
}

/* Exponents, decimals, thousands, the result of a subtraction, a date, or a cell too narrow to show. */
static gboolean is_ruined(const char *text)
{
    static GRegex *regex;

    return matches(
        &regex,
        "^(\\+?\\d([.,]\\d+)?E\\+?\\d+|\\+?\\d{5,}[.,]0{1,2}|\\d{1,3}(,\\d{3}){2,}(\\.\\d+)?|-\\d+|#{3,}"
        "|[0-3]?\\d[./-][01]?\\d[./-](19|20)\\d\\d|(19|20)\\d\\d-[01]\\d-[0-3]\\d)$",
        text, NULL);
}

/* Takes off the wrapping of a tel: URI (RFC 3966), and turns an extension into a pause. */
static char *unwrap(const char *text)
{
    static GRegex *regex;
    g_autoptr(GMatchInfo) match = NULL;
    gboolean uri = g_ascii_strncasecmp(text, "tel:", 4) == 0;
    g_autofree char *plain = uri ? g_uri_unescape_string(text + 4, NULL) : g_strdup(text);

    if (!plain || !g_utf8_validate(plain, -1, NULL) ||
        !matches(&regex, "^(.*?\\d\\)?)(?:[ ,;]*(?:ext[.=:]?|x) *(\\d+))?(?:;[a-z-]+=.*)?$", plain, &match))
        return g_strdup(uri ? text + 4 : text);

    g_autofree char *number = g_match_info_fetch(match, 1);
    g_autofree char *extension = g_match_info_fetch(match, 2);

    return g_strjoin(",", number, extension && *extension ? extension : NULL, NULL);
}

gboolean sb_looks_like_number(const char *text)
{
    g_autofree char *start = bounded(text + (*text == '\''));
    g_autofree char *bare = unwrap(start);
    g_autofree char *number = sb_number_normalize(bare, NULL);

    return (number && strpbrk(number, "0123456789")) || (strpbrk(start, "Ee") && is_ruined(start));
}

void sb_contact_add_number(SbContact *contact, const char *text, SbNumberKind kind, gboolean preferred,
                           const char *label, gboolean from_table)
{
    if (!count_offer(contact))
        return;

    g_autofree char *clean = tidy(text);
    g_autofree char *bare = unwrap(clean);
    g_autofree char *number = g_utf8_strlen(text, -1) <= TEXT_MAX || contact->own
                                  ? sb_number_normalize(contact->own ? text : bare, NULL)
                                  : NULL;

    if (!*clean)
        return;
    if (from_table && is_ruined(clean))
        sb_contact_note(contact, SB_EVENT_RUINED_NUMBER, "number", clean);
    else if (!number || !strpbrk(number, contact->own ? "0123456789*#,?" : "0123456789"))
        sb_contact_note(contact, SB_EVENT_NOT_A_NUMBER, "number", clean);
    else if (contact->numbers->len == VALUES_MAX)
        sb_contact_note(contact, SB_EVENT_NO_PLACE, "extra_number", clean);
    else
        g_array_append_vals(contact->numbers,
                            &(SbContactNumber){kind, preferred, g_steal_pointer(&number),
                                               label && *label ? bounded(label) : NULL},
                            1);
}

void sb_contact_add_string(SbContact *contact, GPtrArray *strings, const char *text)
{
    if (!count_offer(contact))
        return;

    g_autofree char *clean = contact->own ? bounded(text) : tidy(text);

    if (strings->len == VALUES_MAX)
        sb_contact_note(contact, SB_EVENT_NO_PLACE, strings == contact->entry->emails ? "email" : "group",
                        clean);
    else if (*clean && strings == contact->entry->emails && !contact->own && !strchr(clean, '@'))
        sb_contact_note(contact, SB_EVENT_NOT_AN_ADDRESS, "email", clean);
    else
        sb_strings_add_unique(strings, clean);
}

void sb_contact_add_group(SbContact *contact, const char *name)
{
    static const char *const built_in[] = {"mycontacts", "my contacts", "starred", "starred in android",
                                           NULL};
    g_autofree char *folded = contact->values < OFFERS_MAX ? sb_fold_words(name) : g_strdup("");

    if (contact->own || !(g_str_has_prefix(name, "* ") || g_strv_contains(built_in, folded)))
        sb_contact_add_string(contact, contact->entry->groups, name);
    else
        count_offer(contact);
}

static char *settle_name(SbContact *contact)
{
    char *parts[SB_N_NAME_PARTS];

    for (guint part = 0; part < SB_N_NAME_PARTS; part++) {
        parts[part] = tidy(contact->names[part] ? contact->names[part] : "");
        sb_take_string(&contact->names[part], parts[part]);
    }

    /* Beside a column of first names, one called "Name" holds the surname. */
    gboolean surname = *parts[SB_NAME_GIVEN] && !*parts[SB_NAME_FAMILY] && contact->name_may_be_surname &&
                       !strstr(parts[SB_NAME_FULL], parts[SB_NAME_GIVEN]);
    g_autofree char *joined = g_strjoin(" ", parts[SB_NAME_GIVEN], parts[SB_NAME_MIDDLE],
                                        surname ? parts[SB_NAME_FULL] : parts[SB_NAME_FAMILY], NULL);
    g_autofree char *personal = tidy(*parts[SB_NAME_FULL] && !surname ? parts[SB_NAME_FULL] : joined);

    const char *family = parts[surname ? SB_NAME_FULL : SB_NAME_FAMILY];

    if (!*personal)
        contact->core_name = g_strdup(parts[SB_NAME_COMPANY]);
    else if (*parts[SB_NAME_GIVEN] && *family && strstr(personal, parts[SB_NAME_GIVEN]) &&
             strstr(personal, family))
        contact->core_name = g_strjoin(" ", parts[SB_NAME_GIVEN], family, NULL);
    return g_strdup(*personal ? personal : parts[SB_NAME_COMPANY]);
}

gboolean sb_contact_finish(SbContact *contact, GPtrArray *contacts, GError **error)
{
    const char *exact = contact->names[SB_NAME_FULL];

    sb_take_string(&contact->entry->name, contact->own
                                              ? g_utf8_normalize(exact ? exact : "", -1, G_NORMALIZE_NFC)
                                              : settle_name(contact));
    sb_take_string(&contact->entry->second_name,
                   contact->own ? bounded(contact->entry->second_name) : tidy(contact->entry->second_name));
    for (guint part = 0; part < SB_N_NAME_PARTS; part++)
        g_clear_pointer(&contact->names[part], g_free);
    if (contacts->len > 0) {
        const SbContact *previous = contacts->pdata[contacts->len - 1];

        contact->values_before = previous->values_before + previous->values;
    }
    g_ptr_array_add(contacts, contact);
    if (contacts->len > SB_CONTACTS_MAX)
        return SB_EXCHANGE_FAIL(error, FILE, _("The file has more than the limit of 100,000 contacts."));
    if (contact->values > OFFERS_MAX)
        return SB_EXCHANGE_FAIL(
            error, FILE,
            _("The contact at line %u has more than the limit of 1,000 numbers, addresses and groups."),
            contact->line);
    if (contact->values_before + contact->values > SB_VALUES_MAX)
        return SB_EXCHANGE_FAIL(
            error, FILE, _("The file has more than the limit of 500,000 numbers, addresses and groups."));
    return TRUE;
}

char *sb_fold_words(const char *text)
{
    g_autofree char *start = bounded(text);
    g_autofree char *lower = g_utf8_casefold(start, -1);
    g_autofree char *decomposed = g_utf8_normalize(lower, -1, G_NORMALIZE_NFKD);
    GString *words = g_string_new(NULL);

    for (const char *p = decomposed; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        if (g_unichar_isalnum(c))
            g_string_append_unichar(words, c);
        else if (!g_unichar_ismark(c) && !g_str_has_suffix(words->str, " "))
            g_string_append_c(words, ' ');
    }
    return g_strstrip(g_string_free(words, FALSE));
}

SbNumberKind sb_number_kind_of(const char *words)
{
    static const struct {
        SbNumberKind kind;
        const char *stems[18];
    } kinds[] = {
        {SB_NUMBER_FAX, {"fax", "telecopie", "pager", "telex", "radiomessagerie", "факс", "傳真"}},
        {SB_NUMBER_MOBILE,
         {"mobil", "cell", "iphone", "handy", "portable", "movil", "celular", "komork", "gsm", "сотов",
          "мобил", "行動", "手機", "手机", "携帯"}},
        {SB_NUMBER_HOME, {"home", "privat", "domicile", "particular", "casa", "domow", "домаш", "住家"}},
        {SB_NUMBER_WORK,
         {"work", "business", "office", "company", "geschaft", "dienst", "firma", "bureau", "profession",
          "societe", "trabajo", "lavoro", "słuzb", "comercial", "trabalho", "рабоч", "商務"}},
        {SB_NUMBER_MAIN, {"main", "primary", "haupt", "principal"}},
    };
    g_autofree char *folded = sb_fold_words(words);

    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++)
        for (const char *const *stem = kinds[i].stems; *stem; stem++)
            if (strstr(folded, *stem))
                return kinds[i].kind;
    return SB_NUMBER_OTHER;
}

const char *sb_number_kind_label(SbNumberKind kind)
{
    /* Translators: these four are stored on the card as labels of numbers, so keep them short. */
    const char *labels[] = {[SB_NUMBER_MOBILE] = C_("label", "Mobile"),
                            [SB_NUMBER_HOME] = C_("label", "Home"),
                            [SB_NUMBER_WORK] = C_("label", "Work"),
                            [SB_NUMBER_FAX] = C_("label", "Fax")};

    return labels[kind] ? labels[kind] : "";
}
