#include "sb-title.h"

#include "sb-number-kind.h"
#include "sb-pattern.h"
#include "sb-phrase.h"

#include <string.h>

/* A title is a few words. */
#define TITLE_MAX 160

/* The patterns match words as sb_phrase_fold() leaves them: in lower case, and without accents. */
#define WHOLE(words) "^(" words ")( \\d+)?$"
#define WORD(words) "\\b(" words ")\\b"

#define PHONE                                                                                                                                                                        \
    "phone(?!tic)|tele[fp]h?o|\\btele?\\b|\\btlf\\b|\\btelf\\b|\\bph\\b|\\bfone?\\b|puhelin|rufnummer|fax|faks|\\bpager\\b|telex"                                                    \
    "|telecopie|radiomessagerie|\\bmob(il|ile|iel|ilni)?\\b|mobil(nummer|nr|funk)|\\bcell(ular|ulare)?\\b|mobitel|handy|natel|portable"                                              \
    "|movil|movel|celular|komork|\\bgsm\\b|\\bcep\\b|\\bhp\\b|landline|festnetz|\\bfijo\\b|\\bfixe\\b|whatsapp|msisdn|\\bddi\\b"                                                     \
    "|direct (dial|line)|dien thoai|телефон|\\bтел\\b|\\bмоб|сотов|τηλεφων|κινητ|電話|电话|手機|手机|携帯|전화|휴대|핸드폰|연락처" \
    "|هاتف|جوال|موبايل|تلفن|טלפון|נייד|फन|मबइल"
#define NUMBER                                                                                               \
    WORD("numbers?|nos?|nr|n|num|nro|\\w*nummer|\\w+nr|numero|numer|numara(si)?|nomor|cislo|номер")          \
    "|番号|号码|號碼|번호|رقم"
#define NAME                                                                                                 \
    WORD("\\w*names?|nom|nombres?|nome|naam|navn|namn|nimi|nazwa|nama|isim|имя")                             \
    "|姓名|名前|氏名|名称|이름|성명|اسم"

typedef struct {
    SbPattern words;
    SbRole role; /* SB_ROLE_PHONE stands for any kind of number */
    SbTitleSense sense;
    SbPattern also; /* must match too, if there is one */
} Rule;

/* The first that matches stands. */
static Rule rules[] = {
    /* Our own exports. */
    {{"^subaddress$"}, SB_ROLE_SUBADDRESS},
    {{"^(message centre|smsc)$"}, SB_ROLE_SMSC},
    {{"^(access point|apn)$"}, SB_ROLE_APN},
    {{"^sim capability$"}, SB_ROLE_CAPABILITY},
    {{"^mailbox kind$"}, SB_ROLE_KIND},
    {{"^hidden on sim$"}, SB_ROLE_HIDDEN},
    {{"^sim slot$"}, SB_ROLE_SLOT},

    /* Titles that are known as a whole. */
    {{WHOLE(
         "names?|(full|display|contact) ?name|contact|person|anzeigename|kontakt|vor und nachname|nom complet"
         "|nom a afficher|nom (et )?prenom|prenom (et )?nom|nombre (completo|mostrado|y apellidos?)"
         "|nome (completo|visualizzato|e cognome)|first (name )?(and )?last name|name (and )?surname|naam|navn"
         "|namn|nimi|nazwa|nama|imie i nazwisko|ad soyad|adi soyadi|adı soyadı|ho (va )?ten|фио|ф и о|контакт"
         "|ονοματεπωνυμο|姓名|名前|氏名|联系人|이름|성명|الاسم|الاسم الكامل|نام|שם|שם מלא|नम")},
     SB_ROLE_NAME},
    {{WHOLE("first|given|f ?name|nombres?|nome|imie|ime|jmeno|ad|adi|adı|isim|имя|ім я|ονομα|名字|名")},
     SB_ROLE_GIVEN},
    {{WHOLE("last|family|l ?name|nom|nume|姓氏|姓|성")}, SB_ROLE_FAMILY},
    {{WHOLE(
         "company|organi[sz]ation|organization 1 name|(company|organi[sz]ation|business) name|firma|firmenname"
         "|societe|entreprise|empresa|organizacion|societa|azienda|bedrijf|организация|компания|公司|会社名?|회사")},
     SB_ROLE_COMPANY},
    {{WHOLE(
         "second name|nick( ?name)?|spitzname|surnom|apodo|soprannome|bijnaam|псевдоним|昵称|ニックネーム|별명")},
     SB_ROLE_SECOND_NAME},
    {{WHOLE(
         "groups?|group name|labels|group membership|categor(y|ies)|kategorien?|gruppen?|groupes?|grupos?|gruppo"
         "|группа|分组|クルーフ|그룹")},
     SB_ROLE_GROUP},
    {{WHOLE("callback|ruckmeldung|rappel|isdn|rnis")}, SB_ROLE_PHONE},
    {{WHOLE("home|work|office|particular|privat")}, SB_ROLE_PHONE, SB_TITLE_LOOSE},
    {{"^(phone|number) \\d+ (type|label)$"}, SB_ROLE_LABEL},

    {{WORD("with|incl\\w*|mit|inkl|avec|con|com")}, SB_ROLE_PHONE, SB_TITLE_SURE, {PHONE}},

    /* What is about a number or an address, but is none. */
    {{WORD(
         "ext|extn|extension|durchwahl|dw|nebenstelle|poste|interno|anexo|ramal|доб|добавочныи") "|内線|分机|分機|내선"},
     SB_ROLE_EXTENSION,
     SB_TITLE_LOOSE},
    {{"(country|dial+ing|dial|calling|international|intl|isd|phone) (code|prefix)|^(isd|ddi)$|land(es|er)vorwahl"
      "|indicati[fv]|cod(igo|e)? (de |do |del )?(pais|pays)|prefijo|prefisso|landcode|код страны|国番号|国家代码|국가 ?번호"},
     SB_ROLE_COUNTRY_CODE,
     SB_TITLE_LOOSE},
    {{"area code|\\bstd\\b|vorwahl|\\bddd\\b|\\blada\\b|netnummer|код города|市外局番|区号|지역 ?번호"},
     SB_ROLE_AREA_CODE,
     SB_TITLE_LOOSE},
    {{WORD("type?|tipo|label|kind|art")}, SB_ROLE_LABEL, SB_TITLE_LOOSE, {PHONE "|^number"}},
    {{WORD(
         "type?|tipo|label|display|angezeigter|complet|phonetic|yomi|prefix|suffix|initials|initialen|file as")},
     SB_ROLE_IGNORE,
     SB_TITLE_UNRELATED},
    {{"\\be ?mail|^mail( address)?$|adresse de messagerie|courriel|correo|posta elettronica|e post|электронн|почта"
      "|邮箱|郵件|邮件|メール|이메일|البريد"},
     SB_ROLE_EMAIL},
    {{"model|imei|" WORD(
         "make|brand|marke|marque|marca|manufacturer|hersteller|imsi|iccid|serial|serien\\w*|pin|puk|id"
         "|asset|carrier|provider|anbieter|operator|network|plan|tarif+|bill|costs?|count|os|version"
         "|status|verified|contract|allowance|модель") "|機種|型号"},
     SB_ROLE_IGNORE,
     SB_TITLE_OTHER_NUMBER},

    /* Names. */
    {{WORD(
         "assistant\\w*|assistent\\w*|manager|vorgesetzten|responsable|spouse|conjoint|partner|children|kinder|enfants"
         "|maiden|short")},
     SB_ROLE_IGNORE,
     SB_TITLE_OTHER_NAME,
     {"^(?!.*(" PHONE "))"}},
    {{WORD(
         "user|screen|file|device|domain|street|city|account|login|host|department|team|site|product") "|^username"},
     SB_ROLE_IGNORE,
     SB_TITLE_UNRELATED,
     {NAME}},
    {{"(middle|additional) ?name|weitere vornamen|deuxieme prenom|segundo nombre|tussenvoegsel|отчество"},
     SB_ROLE_MIDDLE},
    {{"(first|given|fore|christian) ?name|vorname|prenom|primeiro nome|voornaam|forna[vm]n|etunimi|keresztnev|prenume"
      "|nama depan|الاسم الاول|שם פרטי"},
     SB_ROLE_GIVEN},
    {{"(last|family|sur) ?name|nachname|familienname|zuname|nom de famille|apellido|apelido|cognome|nazwisko|ultimo nome"
      "|sobrenome|achternaam|e[ft]terna[vm]n|sukunimi|vezeteknev|prijmeni|priezvisko|prezime|soyad|nama belakang|фамилия"
      "|прізвище|επωνυμο|اسم العايلة|שם משפחה"},
     SB_ROLE_FAMILY},

    /* Numbers. */
    {{PHONE}, SB_ROLE_PHONE},
    {{"personal(nummer|nr)|personal nr|" WORD(
         "employee|emp|staff|personnel|payroll|badge|account|customer|client|order|member(ship)?"
         "|student|roll|invoice|ticket|ref(erence)?|row|line|item|record|sr|sl|s|lfd|pos|house|room|flat|card|passport"
         "|insurance|security|tax|vat|licen[cs]e|empleado|matricule|табельныи") "|mitarbeiter|kunden|konto|haus|mitglied|zimmer|raum|versicherung|organisations|steuer|社員|工号|사원|郵便|邮政|우편|身份"},
     SB_ROLE_IGNORE,
     SB_TITLE_OTHER_NUMBER,
     {NUMBER}},
    {{WHOLE(
         "((contact|home|work|office|business|main|primary|secondary|other|direct|alt(ernate|ernative)?|emergency"
         "|personal|private?|day(time)?|evening|new|old|kontakt|dienst|privat) ?)*(" NUMBER
         ")( de contact?o?)?")},
     SB_ROLE_PHONE,
     SB_TITLE_LOOSE},
    /* Of any other kind of number, only the cells can tell, and only for want of a phone column. */
    {{NUMBER}, SB_ROLE_IGNORE, SB_TITLE_UNKNOWN},
    {{NAME}, SB_ROLE_NAME, SB_TITLE_LOOSE},
    {{WHOLE("employee|customer|client|student|member|mitarbeiter(in)?|kunde|cliente|empleado|сотрудник")},
     SB_ROLE_NAME,
     SB_TITLE_LOOSE},
    {{"street|stra(ss|ß)e|ad+ress?|direccion|indirizzo|endereco|post(al|code|leitzahl|fach)|\\bzip|birth|geburt|anniversa|depart"
      "|abteilung|countr|" WORD(
          "city|town|ort|ville|ciudad|rue|state|county|region|land|pays|pais|plz|box|title|titel|titre"
          "|anrede|job|role|position|profession|beruf|occupation|service|location|office|buro|bureau|notes?|notizen|notas?"
          "|comments?|remarks?|gender|sexe?|geschlecht|priorit\\w+|private?|prive|sensitivity|vertraulichkeit|diffusion|language"
          "|sprache|langue|hobby|web|website|webseite|url|photo|date|datum|created|modified|updated|age|salary|amount|price"
          "|адрес|город")},
     SB_ROLE_IGNORE,
     SB_TITLE_UNRELATED},
};

/* "homePhone2" as "home phone 2". */
static char *words_of(const char *title)
{
    g_autoptr(GString) spaced = g_string_new(NULL);

    for (const char *p = title; *p; p++) {
        gboolean after_lower = p > title && g_ascii_islower(p[-1]);

        if (after_lower && (g_ascii_isupper(*p) || g_ascii_isdigit(*p)))
            g_string_append_c(spaced, ' ');
        g_string_append_c(spaced, *p);
    }
    g_string_replace(spaced, "Whats App", "WhatsApp", 0);
    return sb_phrase_fold(spaced->str);
}

static SbRole role_of_number(const char *words)
{
    static const SbRole by_kind[] = {[SB_NUMBER_MOBILE] = SB_ROLE_MOBILE, [SB_NUMBER_MAIN] = SB_ROLE_PHONE,
                                     [SB_NUMBER_HOME] = SB_ROLE_HOME,     [SB_NUMBER_WORK] = SB_ROLE_WORK,
                                     [SB_NUMBER_OTHER] = SB_ROLE_PHONE,   [SB_NUMBER_FAX] = SB_ROLE_FAX};

    return by_kind[sb_number_kind_of(words)];
}

SbTitle sb_title_read(const char *title)
{
    g_autofree char *words = strchr(title, '@') || strlen(title) > TITLE_MAX ? g_strdup("") : words_of(title);

    for (gsize i = 0; *words && i < G_N_ELEMENTS(rules); i++) {
        Rule *rule = &rules[i];

        if (!sb_pattern_is_in(&rule->words, words))
            continue;
        if (rule->also.source && !sb_pattern_is_in(&rule->also, words))
            continue;
        return (SbTitle){.role = rule->role == SB_ROLE_PHONE ? role_of_number(words) : rule->role,
                         .sense = rule->sense};
    }
    return (SbTitle){.role = SB_ROLE_IGNORE, .sense = SB_TITLE_UNKNOWN};
}
