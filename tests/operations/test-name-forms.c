/* Short forms of names. In the default alphabet a letter takes one byte. */
#include "sb-name-forms.h"

/* `expected` has a '|' between the forms. */
static void expect_forms(const char *name, const char *core, const char *suffix, gsize size,
                         const char *expected)
{
    g_autoptr(GPtrArray) forms = sb_name_forms_short(name, core, suffix, size);

    g_ptr_array_add(forms, NULL);

    g_autofree char *joined = g_strjoinv("|", (char **)forms->pdata);

    g_assert_cmpstr(joined, ==, expected);
}

static void expect_plain(const char *name, const char *expected)
{
    g_autofree char *plain = sb_name_forms_transliterate(name);

    g_assert_cmpstr(plain, ==, expected);
}

static void test_name_that_fits_stays_whole(void)
{
    expect_forms("Dr. Ann Lee", NULL, "", 11, "Dr. Ann Lee");
}

static void test_titles_go_first(void)
{
    expect_forms("Dr. Ann Lee Jr.", NULL, "", 10, "Ann Lee|A. Lee");
}

static void test_middle_name_goes(void)
{
    expect_forms("Ann May Lee", NULL, "", 10, "Ann Lee|A. Lee");
}

static void test_four_words_are_cut_at_the_end(void)
{
    expect_forms("Bank of the West", NULL, "", 10, "Bank of th|B. West");
}

static void test_given_core_is_used(void)
{
    expect_forms("Prof Ann van Lee", "Ann Lee", "", 10, "Ann Lee|A. Lee");
}

static void test_suffix_is_kept(void)
{
    expect_forms("Alexandra", NULL, "/W", 8, "Alexan/W");
}

static void test_cut_leaves_no_space_at_the_end(void)
{
    expect_forms("Anna Richardson", NULL, "", 5, "Anna|A. Ri");
}

static void test_cyrillic_goes_by_icao_9303(void)
{
    expect_plain("Щукин Юрий", "Shchukin Iurii");
}

static void test_greek_capitals_become_latin(void)
{
    expect_plain("Δήμος", "Dimos");
}

static void test_only_foreign_accents_go(void)
{
    expect_plain("René Dvořák", "René Dvorak");
}

static void test_default_alphabet_needs_no_spelling(void)
{
    expect_plain("Jürgen", NULL);
}

static void test_other_scripts_have_no_spelling(void)
{
    expect_plain("田中", NULL);
}

static void test_count_takes_the_place_of_the_end(void)
{
    g_autofree char *name = sb_name_forms_numbered("Alexandra", 12, 8);

    g_assert_cmpstr(name, ==, "Alexa 12");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/name-forms/name-that-fits-stays-whole", test_name_that_fits_stays_whole);
    g_test_add_func("/name-forms/titles-go-first", test_titles_go_first);
    g_test_add_func("/name-forms/middle-name-goes", test_middle_name_goes);
    g_test_add_func("/name-forms/four-words-are-cut-at-the-end", test_four_words_are_cut_at_the_end);
    g_test_add_func("/name-forms/given-core-is-used", test_given_core_is_used);
    g_test_add_func("/name-forms/suffix-is-kept", test_suffix_is_kept);
    g_test_add_func("/name-forms/cut-leaves-no-space-at-the-end", test_cut_leaves_no_space_at_the_end);
    g_test_add_func("/name-forms/cyrillic-goes-by-icao-9303", test_cyrillic_goes_by_icao_9303);
    g_test_add_func("/name-forms/greek-capitals-become-latin", test_greek_capitals_become_latin);
    g_test_add_func("/name-forms/only-foreign-accents-go", test_only_foreign_accents_go);
    g_test_add_func("/name-forms/default-alphabet-needs-no-spelling",
                    test_default_alphabet_needs_no_spelling);
    g_test_add_func("/name-forms/other-scripts-have-no-spelling", test_other_scripts_have_no_spelling);
    g_test_add_func("/name-forms/count-takes-the-place-of-the-end", test_count_takes_the_place_of_the_end);
    return g_test_run();
}
