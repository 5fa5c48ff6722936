#include "sb-number-kind.h"

#include "sb-pattern.h"
#include "sb-phrase.h"

#include <glib/gi18n.h>

/* The first that matches stands. The words are as sb_phrase_fold() leaves them. */
static struct {
    SbNumberKind kind;
    SbPattern words;
} kinds[] = {
    {SB_NUMBER_FAX, {"fax|faks|telecopie|pager|telex|radiomessagerie|факс|傳真|传真|팩스|فاكس|^f$"}},
    {SB_NUMBER_MOBILE,
     {"mobi[el]|\\bmob\\b|cell|iphone|handy|natel|portable|movil|movel|celular|komork|gsm|\\bcep\\b|\\bhp\\b|matkapuh"
      "|сотов|\\bмоб|κινητ|行動|手機|手机|携帯|휴대|핸드폰|جوال|موبايل|محمول|נייד|^[mc]$"}},
    {SB_NUMBER_HOME,
     {"home|landline|privat|\\bprive|thuis|festnetz|domicil|particular|casa|residen|domow|\\bhem\\b|\\bev\\b"
      "|домаш|\\bдом\\b|住家|住宅|自宅|자택|집|منزل|^h$"}},
    {SB_NUMBER_WORK,
     {"work|business|office|company|geschaft|dienst|firma|arbeit|buro|bureau|travail|profession|societe|trabajo"
      "|oficina|lavoro|ufficio|\\bwerk\\b|słuzb|comercial|trabalho|рабоч|\\bраб\\b|商務|办公|工作|勤務|会社|회사|직장|عمل|^[wo]$"}},
    {SB_NUMBER_MAIN, {"\\bmain\\b|primary|haupt|principal"}},
};

SbNumberKind sb_number_kind_of(const char *words)
{
    g_autofree char *folded = sb_phrase_fold(words);

    for (gsize i = 0; *folded && i < G_N_ELEMENTS(kinds); i++)
        if (sb_pattern_is_in(&kinds[i].words, folded))
            return kinds[i].kind;
    return SB_NUMBER_OTHER;
}

gboolean sb_number_kind_is_all_of(const char *words)
{
    static SbPattern filler = {"^(t|p|ph|tel|tele(ph|f)on[eo]?|phone|number|no|nr|тел)$"};
    g_autofree char *folded = sb_phrase_fold(words);
    g_auto(GStrv) each = g_strsplit(folded, " ", -1);

    for (char **word = each; *word; word++)
        if (sb_number_kind_of(*word) == SB_NUMBER_OTHER && !sb_pattern_is_in(&filler, *word))
            return FALSE;
    return TRUE;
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
