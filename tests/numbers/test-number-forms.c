/* National, international and grouped forms, and countries. */
#include "sb-country.h"
#include "sb-number-forms.h"

static void expect_from(SbNumberHome home, const char *number, const char *expected)
{
    g_autofree char *result = sb_number_forms_international(number, &home);

    g_assert_cmpstr(result, ==, expected);
}

static void expect_in(const char *region, const char *number, const char *expected)
{
    expect_from((SbNumberHome){.region = region}, number, expected);
}

static void expect_grouped(const char *number, const char *region, const char *expected)
{
    g_autofree char *result = sb_number_forms_grouped(number, region);

    g_assert_cmpstr(result, ==, expected);
}

static void expect_country(const char *text, const char *region, guint code)
{
    guint found;

    g_assert_cmpstr(sb_country_parse(text, &found, NULL), ==, region);
    g_assert_cmpuint(found, ==, code);
}

static void test_fictional_range_passes(void)
{
    expect_in("GB", "07700900101", "+447700900101");
}

static void test_each_country_dials_abroad_in_its_own_way(void)
{
    expect_in("AU", "00114930123456", "+4930123456");
    expect_in("JP", "0104930123456", "+4930123456");
    expect_in("RU", "8104930123456", "+4930123456");
}

static void test_argentina_moves_its_mobile_prefix(void)
{
    expect_in("AR", "0111523456789", "+5491123456789");
}

static void test_tones_stay_after_the_number(void)
{
    expect_in("GB", "02079460101,,12#", "+442079460101,,12#");
}

static void test_local_number_stays(void)
{
    expect_in("DE", "12345678", NULL);
    expect_in("US", "5550101", NULL);
    expect_in("GB", "79460101", NULL);
}

static void test_service_codes_stay(void)
{
    expect_in("GB", "*21*07700900101#", NULL);
    expect_in("DE", "116117", NULL);
    expect_in("IT", "892424", NULL);
    expect_in("NU", "999", NULL);
}

static void test_wild_digits_stay(void)
{
    expect_in("GB", "0770090010?", NULL);
}

static void test_prefix_of_fixed_dialling_stays(void)
{
    expect_from((SbNumberHome){.region = "GB", .prefixes = TRUE}, "07700900", NULL);
    expect_from((SbNumberHome){.region = "GB", .prefixes = TRUE}, "07700900101", "+447700900101");
}

static void test_given_trunk_prefix_is_used(void)
{
    SbNumberHome home = {.region = "GB", .country_code = 44, .trunk_prefix = "90"};

    expect_from(home, "907700900101", "+447700900101");
    expect_from(home, "07700900101", NULL);
    expect_from(home, "0033123456789", "+33123456789");
}

static void test_forms_of_a_number_are_the_same(void)
{
    g_assert_true(sb_number_forms_are_same("07700900101", "+447700900101"));
    g_assert_true(sb_number_forms_are_same("+12025550101", "2025550101"));
    g_assert_true(sb_number_forms_are_same("89123456789", "+79123456789"));
    g_assert_true(sb_number_forms_are_same("00447700900101", "07700900101"));
}

static void test_numbers_that_end_alike_differ(void)
{
    g_assert_false(sb_number_forms_are_same("+12025550101", "5550101"));
    g_assert_false(sb_number_forms_are_same("+447700900101", "+337700900101"));
    g_assert_false(sb_number_forms_are_same("07700900101,1", "+447700900101,2"));
}

static void test_numbers_are_shown_in_groups(void)
{
    expect_grouped("+447700900101", NULL, "+44 7700 900101");
    expect_grouped("07700900101", "GB", "07700 900101");
    expect_grouped("02079460101,12", "GB", "020 7946 0101,12");
}

static void test_display_never_changes_a_digit(void)
{
    expect_grouped("+4407700900101", NULL, "+4407700900101");
    expect_grouped("7700900101", "GB", "7700 900101");
}

static void test_codes_and_prefixes_are_not_grouped(void)
{
    expect_grouped("*#06#", "GB", "*#06#");
    expect_grouped("+447700900", NULL, "+447700900");
    expect_grouped("+4477009001??", NULL, "+4477009001??");
}

static void test_country_is_a_code_or_a_region(void)
{
    expect_country("0044", "GB", 44);
    expect_country("ca", "CA", 1);
    expect_country("UK", "GB", 44);
    expect_country("XX", NULL, 0);
    expect_country("999", NULL, 999);
}

static void test_imsi_tells_the_country(void)
{
    g_assert_cmpstr(sb_country_of_imsi("302720123456789"), ==, "CA");
    g_assert_null(sb_country_of_imsi("001010123456789"));
    g_assert_null(sb_country_of_imsi(""));
}

static void test_number_without_its_area_code_stays(void)
{
    expect_in("BR", "912345678", NULL);
    expect_in("BR", "40041234", NULL);
}

static void test_carriers_prefix_stays(void)
{
    expect_in("DE", "01013030123456", NULL);
    expect_in("BR", "9090912345678", NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/number-forms/fictional-range-passes", test_fictional_range_passes);
    g_test_add_func("/number-forms/each-country-dials-abroad-in-its-own-way",
                    test_each_country_dials_abroad_in_its_own_way);
    g_test_add_func("/number-forms/argentina-moves-its-mobile-prefix",
                    test_argentina_moves_its_mobile_prefix);
    g_test_add_func("/number-forms/tones-stay-after-the-number", test_tones_stay_after_the_number);
    g_test_add_func("/number-forms/local-number-stays", test_local_number_stays);
    g_test_add_func("/number-forms/service-codes-stay", test_service_codes_stay);
    g_test_add_func("/number-forms/wild-digits-stay", test_wild_digits_stay);
    g_test_add_func("/number-forms/prefix-of-fixed-dialling-stays", test_prefix_of_fixed_dialling_stays);
    g_test_add_func("/number-forms/given-trunk-prefix-is-used", test_given_trunk_prefix_is_used);
    g_test_add_func("/number-forms/forms-of-a-number-are-the-same", test_forms_of_a_number_are_the_same);
    g_test_add_func("/number-forms/numbers-that-end-alike-differ", test_numbers_that_end_alike_differ);
    g_test_add_func("/number-forms/numbers-are-shown-in-groups", test_numbers_are_shown_in_groups);
    g_test_add_func("/number-forms/display-never-changes-a-digit", test_display_never_changes_a_digit);
    g_test_add_func("/number-forms/codes-and-prefixes-are-not-grouped",
                    test_codes_and_prefixes_are_not_grouped);
    g_test_add_func("/number-forms/country-is-a-code-or-a-region", test_country_is_a_code_or_a_region);
    g_test_add_func("/number-forms/imsi-tells-the-country", test_imsi_tells_the_country);
    g_test_add_func("/number-forms/number-without-its-area-code-stays",
                    test_number_without_its_area_code_stays);
    g_test_add_func("/number-forms/carriers-prefix-stays", test_carriers_prefix_stays);
    return g_test_run();
}
