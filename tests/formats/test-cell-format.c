/* Quantities of a workbook, in the formats of ECMA-376 part 1, 18.8.31. */
#include "sb-cell-format.h"

static void expect(const char *value, const char *format, const char *expected)
{
    g_autofree char *text = sb_cell_format_apply(value, format);

    g_assert_cmpstr(text, ==, expected);
}

static void test_exponent_that_has_every_digit_is_undone(void)
{
    expect("4.47700900101E11", "", "447700900101");
}

static void test_sixteen_digits_are_not_trusted(void)
{
    expect("4477009001011234", "", "4.47701E+15");
}

static void test_zeros_of_the_format_come_back(void)
{
    expect("7700900101", "00000\\ 000000", "07700900101");
    expect("7700900101", "\"0\"#", "07700900101");
}

static void test_plus_of_the_format_comes_back(void)
{
    expect("447700900101", "\\+0", "+447700900101");
}

static void test_american_format_adds_nothing(void)
{
    expect("2025550101", "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####", "2025550101");
}

static void test_date_is_no_number(void)
{
    expect("43861", "dd/mm/yy", "2020-01-31");
}

static void test_escaped_dot_starts_no_decimals(void)
{
    expect("612345678", "00\\.00\\.00\\.00\\.00", "0612345678");
}

static void test_bracketed_zero_stays_in_its_brackets(void)
{
    expect("7700900101", "\"+44 (0)\"0", "+44(0)7700900101");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cell-format/exponent-that-has-every-digit-is-undone",
                    test_exponent_that_has_every_digit_is_undone);
    g_test_add_func("/cell-format/sixteen-digits-are-not-trusted", test_sixteen_digits_are_not_trusted);
    g_test_add_func("/cell-format/zeros-of-the-format-come-back", test_zeros_of_the_format_come_back);
    g_test_add_func("/cell-format/plus-of-the-format-comes-back", test_plus_of_the_format_comes_back);
    g_test_add_func("/cell-format/american-format-adds-nothing", test_american_format_adds_nothing);
    g_test_add_func("/cell-format/date-is-no-number", test_date_is_no_number);
    g_test_add_func("/cell-format/escaped-dot-starts-no-decimals", test_escaped_dot_starts_no_decimals);
    g_test_add_func("/cell-format/bracketed-zero-stays-in-its-brackets",
                    test_bracketed_zero_stays_in_its_brackets);
    return g_test_run();
}
