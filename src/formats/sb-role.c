#include "sb-role.h"

#include "sb-formats-error.h"
#include "sb-number-kind.h"
#include "sb-phrase.h"

#include <glib/gi18n.h>
#include <string.h>

/* Titles are as sb_phrase_fold() leaves them, with '|' round each. */
static const struct {
    const char *name, *title, *known_as;
} roles[SB_N_ROLES] = {
    {"-", N_("Not Imported"), ""},
    {"name", N_("Name"),
     "|name|names|full name|fullname|display name|displayname|contact|contact name|person|anzeigename|kontakt|nom complet|nom a afficher|nombre completo|nombre mostrado|nombre y apellidos|nome completo|nome visualizzato|naam|navn|namn|nimi|nazwa|imie i nazwisko|jmeno|фио|姓名|名前|氏名|الاسم|"},
    {"first-name", N_("First Name"),
     "|first name|firstname|first|given name|forename|vorname|prenom|nombre|nome|imie|primeiro nome|voornaam|fornavn|fornamn|имя|名字|名|"},
    {"middle-name", N_("Middle Name"),
     "|middle name|additional name|weitere vornamen|deuxieme prenom|segundo nombre|"},
    {"last-name", N_("Last Name"),
     "|last name|lastname|last|family name|surname|nachname|familienname|nom|nom de famille|apellidos|apellido|cognome|nazwisko|ultimo nome|sobrenome|achternaam|efternavn|efternamn|prijmeni|фамилия|姓氏|姓|"},
    {"company", N_("Company"),
     "|company|organization|organisation|organization name|organization 1 name|firma|societe|empresa|organizacion|societa|организация|公司|"},
    {"phone", N_("Number"),
     "|number|numbers|num|nummer|rufnummer|numero|numer|номер|callback|ruckmeldung|rappel|isdn|rnis|"},
    {"mobile", N_("Mobile Number"),
     "|mobile|mobile number|mobile no|mob|cell|cell number|cellular|home mobile|mobil|mobilnummer|handy|handynummer|portable|movil|celular|cellulare|numero cellulare|mobiel|gsm|мобильныи|手機號碼|手机|携帯|"},
    {"home", N_("Home Number"), "|home|home number|landline|festnetz|particular|"},
    {"work", N_("Work Number"), "|work|work number|office number|business number|"},
    {"fax", N_("Fax Number"), ""},
    {"label", N_("Label of the Next Number"), ""},
    {"email", N_("E-mail Address"), "|mail|courriel|correo|correo electronico|posta elettronica|почта|"},
    {"second-name", N_("Second Name"), "|second name|nickname|spitzname|surnom|apodo|"},
    {"group", N_("Group"),
     "|group|groups|labels|group membership|categories|kategorien|gruppe|groupe|grupo|"},
    {"subaddress", N_("Subaddress"), "|subaddress|"},
    {"smsc", N_("Message Centre"), "|message centre|smsc|"},
    {"apn", N_("Access Point (APN)"), "|access point|apn|"},
    {"capability", N_("Capability Record"), "|sim capability|"},
    {"kind", N_("Kind of Mailbox"), "|mailbox kind|"},
    {"hidden", N_("Hidden"), "|hidden on sim|"},
    {"slot", N_("Slot"), "|sim slot|"},
};

const char *sb_role_name(SbRole role)
{
    return roles[role].name;
}

const char *sb_role_title(SbRole role)
{
    return _(roles[role].title);
}

gboolean sb_role_is_number(SbRole role)
{
    return role >= SB_ROLE_PHONE && role <= SB_ROLE_FAX;
}

static gboolean has(const char *words, const char *pattern)
{
    return g_regex_match_simple(pattern, words, 0, 0);
}

static SbRole role_of_number(const char *title)
{
    static const SbRole by_kind[] = {[SB_NUMBER_MOBILE] = SB_ROLE_MOBILE, [SB_NUMBER_MAIN] = SB_ROLE_PHONE,
                                     [SB_NUMBER_HOME] = SB_ROLE_HOME,     [SB_NUMBER_WORK] = SB_ROLE_WORK,
                                     [SB_NUMBER_OTHER] = SB_ROLE_PHONE,   [SB_NUMBER_FAX] = SB_ROLE_FAX};

    return by_kind[sb_number_kind_of(title)];
}

SbRole sb_role_of_title(const char *title)
{
    g_autofree char *words = sb_phrase_fold(title);
    g_autofree char *key = g_strconcat("|", words, "|", NULL);

    if (!*words || strchr(title, '@'))
        return SB_ROLE_IGNORE;
    for (SbRole role = 0; role < SB_N_ROLES; role++)
        if (strstr(roles[role].known_as, key))
            return role;
    if (has(words, "^(phone|number) \\d+ (type|label)$"))
        return SB_ROLE_LABEL;
    if (has(words, "\\b(type?|tipo|label|display|angezeigter|complet|phonetic)\\b"))
        return SB_ROLE_IGNORE;
    if (has(words, "\\be ?mail|^adresse de messagerie|^correo electronico|электронн"))
        return SB_ROLE_EMAIL;
    if (has(words, "^group \\d+$"))
        return SB_ROLE_GROUP;
    if (has(words,
            "phone|telefo|\\btel\\b|\\bfone\\b|^(number|mobile|cell) ?\\d+$|fax\\b|\\bpager\\b|telex|telecopie|radiomessagerie|телефон|電話|电话|هاتف"))
        return role_of_number(title);
    return SB_ROLE_IGNORE;
}

/* SB_N_ROLES if there is none. An empty name stands for a column that is not imported. */
static SbRole role_named(const char *name)
{
    if (!*name)
        return SB_ROLE_IGNORE;
    for (SbRole role = 0; role < SB_N_ROLES; role++)
        if (g_str_equal(name, roles[role].name))
            return role;
    return SB_N_ROLES;
}

static char *list_names(void)
{
    GString *names = g_string_new(NULL);

    for (SbRole role = 0; role < SB_N_ROLES; role++)
        g_string_append_printf(names, "%s%s", role ? ", " : "", roles[role].name);
    return g_string_free(names, FALSE);
}

GArray *sb_role_parse_all(const char *names, GError **error)
{
    g_auto(GStrv) words = g_strsplit(names, ",", -1);
    g_autoptr(GArray) parsed = g_array_new(FALSE, FALSE, sizeof(SbRole));

    for (char **word = words; *word; word++) {
        SbRole role = role_named(g_strstrip(*word));

        if (role == SB_N_ROLES) {
            g_autofree char *known = list_names();

            g_set_error(error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_COLUMNS,
                        _("A column cannot be “%s”. It can be: %s."), *word, known);
            return NULL;
        }
        g_array_append_val(parsed, role);
    }
    return g_steal_pointer(&parsed);
}
