#include "sb-number-kind.h"

#include "sb-phrase.h"

#include <glib/gi18n.h>
#include <string.h>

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
    g_autofree char *folded = sb_phrase_fold(words);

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
