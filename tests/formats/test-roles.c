/* What the titles of columns and the words for numbers mean. */
#include "sb-formats-error.h"
#include "sb-number-kind.h"
#include "sb-spelling.h"
#include "sb-title.h"

static void expect_role(const char *title, SbRole role)
{
    g_assert_cmpstr(sb_role_name(sb_title_read(title).role), ==, sb_role_name(role));
}

static void test_case_accents_and_punctuation_do_not_count(void)
{
    expect_role("PRÉNOM", SB_ROLE_GIVEN);
    expect_role(" last_name: ", SB_ROLE_FAMILY);
}

static void test_titles_of_numbers_tell_their_kind(void)
{
    expect_role("Business Phone", SB_ROLE_WORK);
    expect_role("Telefon (privat)", SB_ROLE_HOME);
    expect_role("Мобильный телефон", SB_ROLE_MOBILE);
    expect_role("Other Phone", SB_ROLE_PHONE);
}

static void test_fax_beats_its_place(void)
{
    expect_role("Home Fax", SB_ROLE_FAX);
}

static void test_columns_about_an_address_are_ignored(void)
{
    expect_role("E-mail Address", SB_ROLE_EMAIL);
    expect_role("E-mail Type", SB_ROLE_IGNORE);
    expect_role("E-mail Display Name", SB_ROLE_IGNORE);
}

static void test_address_is_no_title(void)
{
    expect_role("email@example.org", SB_ROLE_IGNORE);
}

static void test_names_of_roles_are_parsed_in_order(void)
{
    static const SbRole expected[] = {SB_ROLE_NAME, SB_ROLE_IGNORE, SB_ROLE_IGNORE, SB_ROLE_MOBILE};
    g_autoptr(GArray) roles = sb_role_parse_all("name,-,, mobile", NULL);

    g_assert_cmpmem(roles->data, roles->len * sizeof(SbRole), expected, sizeof expected);
}

static void test_unknown_role_is_refused(void)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(sb_role_parse_all("name,shoe", &error));
    g_assert_error(error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_COLUMNS);
}

static void test_unknown_word_is_another_kind(void)
{
    g_assert_cmpint(sb_number_kind_of("Boat"), ==, SB_NUMBER_OTHER);
}

static void test_spreadsheet_damage_is_recognised(void)
{
    g_assert_true(sb_spelling_is_ruined_cell("4,477E+11"));
    g_assert_true(sb_spelling_is_ruined_cell("7700900123.00"));
    g_assert_true(sb_spelling_is_ruined_cell("7,700,900,123"));
    g_assert_true(sb_spelling_is_ruined_cell("-656"));
    g_assert_true(sb_spelling_is_ruined_cell("#####"));
}

static void test_punctuated_numbers_are_not_ruined(void)
{
    g_assert_false(sb_spelling_is_ruined_cell("202-555-0100"));
    g_assert_false(sb_spelling_is_ruined_cell("01.23.45.67.89"));
    g_assert_false(sb_spelling_is_ruined_cell("*#06#"));
}

static void test_mobile_in_many_languages(void)
{
    expect_role("General mobile", SB_ROLE_MOBILE);
    expect_role("mobilePhone", SB_ROLE_MOBILE);
    expect_role("Handy-Nr.", SB_ROLE_MOBILE);
    expect_role("Tél. portable", SB_ROLE_MOBILE);
    expect_role("Número de celular", SB_ROLE_MOBILE);
    expect_role("Cep Telefonu", SB_ROLE_MOBILE);
    expect_role("No. HP", SB_ROLE_MOBILE);
    expect_role("手机号码", SB_ROLE_MOBILE);
    expect_role("携帯電話", SB_ROLE_MOBILE);
    expect_role("휴대폰", SB_ROLE_MOBILE);
    expect_role("رقم الجوال", SB_ROLE_MOBILE);
    expect_role("Κινητό", SB_ROLE_MOBILE);
}

static void test_surname_in_many_languages(void)
{
    expect_role("Employee Last Name", SB_ROLE_FAMILY);
    expect_role("Primer apellido", SB_ROLE_FAMILY);
    expect_role("Soyadı", SB_ROLE_FAMILY);
    expect_role("Efternamn", SB_ROLE_FAMILY);
    expect_role("Прізвище", SB_ROLE_FAMILY);
    expect_role("Επώνυμο", SB_ROLE_FAMILY);
    expect_role("اسم العائلة", SB_ROLE_FAMILY);
    expect_role("姓", SB_ROLE_FAMILY);
}

static void test_other_numbers_are_no_phones(void)
{
    expect_role("Employee Number", SB_ROLE_IGNORE);
    expect_role("Personalnummer", SB_ROLE_IGNORE);
    expect_role("Phone Model", SB_ROLE_IGNORE);
    expect_role("Mobile IMEI", SB_ROLE_IGNORE);
    expect_role("Sr. No.", SB_ROLE_IGNORE);
    expect_role("Phone ID", SB_ROLE_IGNORE);
    expect_role("Mobile Carrier", SB_ROLE_IGNORE);
}

static void test_extension_is_no_phone(void)
{
    expect_role("Phone Ext", SB_ROLE_EXTENSION);
    expect_role("Durchwahl", SB_ROLE_EXTENSION);
    expect_role("内線", SB_ROLE_EXTENSION);
}

static void test_country_codes(void)
{
    expect_role("Country Code", SB_ROLE_COUNTRY_CODE);
    expect_role("Ländervorwahl", SB_ROLE_COUNTRY_CODE);
    expect_role("Indicatif", SB_ROLE_COUNTRY_CODE);
    expect_role("Код страны", SB_ROLE_COUNTRY_CODE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/roles/case-accents-and-punctuation-do-not-count",
                    test_case_accents_and_punctuation_do_not_count);
    g_test_add_func("/roles/titles-of-numbers-tell-their-kind", test_titles_of_numbers_tell_their_kind);
    g_test_add_func("/roles/fax-beats-its-place", test_fax_beats_its_place);
    g_test_add_func("/roles/columns-about-an-address-are-ignored", test_columns_about_an_address_are_ignored);
    g_test_add_func("/roles/address-is-no-title", test_address_is_no_title);
    g_test_add_func("/roles/names-of-roles-are-parsed-in-order", test_names_of_roles_are_parsed_in_order);
    g_test_add_func("/roles/unknown-role-is-refused", test_unknown_role_is_refused);
    g_test_add_func("/roles/unknown-word-is-another-kind", test_unknown_word_is_another_kind);
    g_test_add_func("/roles/spreadsheet-damage-is-recognised", test_spreadsheet_damage_is_recognised);
    g_test_add_func("/roles/punctuated-numbers-are-not-ruined", test_punctuated_numbers_are_not_ruined);
    g_test_add_func("/roles/mobile-in-many-languages", test_mobile_in_many_languages);
    g_test_add_func("/roles/surname-in-many-languages", test_surname_in_many_languages);
    g_test_add_func("/roles/other-numbers-are-no-phones", test_other_numbers_are_no_phones);
    g_test_add_func("/roles/extension-is-no-phone", test_extension_is_no_phone);
    g_test_add_func("/roles/country-codes", test_country_codes);
    return g_test_run();
}
