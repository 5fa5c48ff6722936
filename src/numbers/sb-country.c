#include "sb-country.h"

#include "sb-number.h"
#include "sb-numbering.h"

#include <glib/gi18n.h>
#include <string.h>
#include <unicode/uloc.h>

#define CODE_DIGITS_MAX 3
#define MCC_DIGITS 3
#define REGION_LETTERS 2

/* The mobile country codes of ITU-T E.212, each before its region. */
static const char networks[] =
    "202GR 204NL 206BE 208FR 212MC 213AD 214ES 216HU 218BA 219HR 220RS 221XK 222IT 225VA 226RO 228CH 230CZ "
    "231SK 232AT 234GB 235GB 238DK 240SE 242NO 244FI 246LT 247LV 248EE 250RU 255UA 257BY 259MD 260PL 262DE "
    "266GI 268PT 270LU 272IE 274IS 276AL 278MT 280CY 282GE 283AM 284BG 286TR 288FO 290GL 292SM 293SI 294MK "
    "295LI 297ME 302CA 308PM 310US 311US 312US 313US 314US 315US 316US 330PR 332VI 334MX 338JM 340GP 342BB "
    "344AG 346KY 348VG 350BM 352GD 354MS 356KN 358LC 360VC 362CW 363AW 364BS 365AI 366DM 368CU 370DO 372HT "
    "374TT 376TC 400AZ 401KZ 402BT 404IN 405IN 406IN 410PK 412AF 413LK 414MM 415LB 416JO 417SY 418IQ 419KW "
    "420SA 421YE 422OM 424AE 425IL 426BH 427QA 428MN 429NP 430AE 431AE 432IR 434UZ 436TJ 437KG 438TM 440JP "
    "441JP 450KR 452VN 454HK 455MO 456KH 457LA 460CN 461CN 466TW 467KP 470BD 472MV 502MY 505AU 510ID 514TL "
    "515PH 520TH 525SG 528BN 530NZ 536NR 537PG 539TO 540SB 541VU 542FJ 543WF 544AS 545KI 546NC 547PF 548CK "
    "549WS 550FM 551MH 552PW 553TV 554TK 555NU 602EG 603DZ 604MA 605TN 606LY 607GM 608SN 609MR 610ML 611GN "
    "612CI 613BF 614NE 615TG 616BJ 617MU 618LR 619SL 620GH 621NG 622TD 623CF 624CM 625CV 626ST 627GQ 628GA "
    "629CG 630CD 631AO 632GW 633SC 634SD 635RW 636ET 637SO 638DJ 639KE 640TZ 641UG 642BI 643MZ 645ZM 646MG "
    "647RE 648ZW 649NA 650MW 651LS 652BW 653SZ 654KM 655ZA 657ER 658SH 659SS 702BZ 704GT 706SV 708HN 710NI "
    "712CR 714PA 716PE 722AR 724BR 730CL 732CO 734VE 736BO 738GY 740EC 742GF 744PY 746SR 748UY 750FK ";

static const char *intern_region(const char *letters)
{
    g_autofree char *region = g_ascii_strup(letters, REGION_LETTERS);

    return g_intern_string(region);
}

static const char *parse_region(const char *letters, guint *code)
{
    /* ISO 3166-1 keeps this one in reserve, because so many people write it. */
    const char *region = intern_region(g_ascii_strcasecmp(letters, "UK") == 0 ? "GB" : letters);

    *code = sb_numbering_country_code(region);
    return *code ? region : NULL;
}

static const char *parse_code(const char *text, guint *code)
{
    g_autofree char *number = sb_number_normalize(text, NULL);
    const char *digits = number ? number + strspn(number, "+0") : "";
    guint64 value;

    if (strlen(digits) > CODE_DIGITS_MAX || !g_ascii_string_to_unsigned(digits, 10, 1, 999, &value, NULL))
        return NULL;
    *code = value;
    return sb_numbering_region(*code);
}

const char *sb_country_parse(const char *text, guint *code, GError **error)
{
    g_autofree char *trimmed = g_strstrip(g_utf8_make_valid(text, -1));
    gboolean letters = strlen(trimmed) == REGION_LETTERS && g_ascii_isalpha(*trimmed);

    *code = 0;

    const char *region = letters ? parse_region(trimmed, code) : parse_code(trimmed, code);

    if (!region)
        g_set_error(
            error, SB_CODEC_ERROR, SB_CODEC_ERROR_INVALID,
            _("“%s” is no country. Give its dialling code, such as 44, or its two letters, such as GB."),
            trimmed);
    return region;
}

const char *sb_country_of_number(const char *number)
{
    const char *region = NULL;
    guint code = 0;

    if (number[0] != '+' || number[1] == '0')
        return NULL;
    /* No country code is the start of another. */
    for (gsize i = 1; i <= CODE_DIGITS_MAX && g_ascii_isdigit(number[i]) && !region; i++) {
        code = code * 10 + g_ascii_digit_value(number[i]);
        region = sb_numbering_region(code);
    }
    return region;
}

const char *sb_country_of_imsi(const char *imsi)
{
    if (strspn(imsi, "0123456789") < MCC_DIGITS)
        return NULL;

    g_autofree char *mcc = g_strndup(imsi, MCC_DIGITS);
    const char *found = strstr(networks, mcc);

    return found ? intern_region(found + MCC_DIGITS) : NULL;
}

const char *sb_country_of_user(void)
{
    /* Not LANGUAGE: people read English all over the world. */
    static const char *const variables[] = {"LC_ALL", "LC_TELEPHONE", "LANG"};

    for (gsize i = 0; i < G_N_ELEMENTS(variables); i++) {
        const char *locale = g_getenv(variables[i]);
        const char *mark = locale ? strchr(locale, '_') : NULL;

        if (mark && g_ascii_isupper(mark[1]) && g_ascii_isupper(mark[2]))
            return intern_region(mark + 1);
    }
    return NULL;
}

char *sb_country_name(const char *region)
{
    g_autofree char *locale = g_strconcat("_", region, NULL);
    const char *language = g_get_language_names()[0];
    UErrorCode status = U_ZERO_ERROR;
    UChar name[100];
    int length = uloc_getDisplayCountry(locale, g_ascii_islower(*language) ? language : "en", name,
                                        G_N_ELEMENTS(name), &status);

    return U_SUCCESS(status) ? g_utf16_to_utf8(name, length, NULL, NULL, NULL) : g_strdup(region);
}
