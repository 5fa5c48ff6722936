/* Plainer spellings. In the default alphabet a letter takes one byte. */
#include "sb-plain.h"

static void expect_plain(const char *name, const char *expected)
{
    g_autofree char *plain = sb_plain_letters(name);

    g_assert_cmpstr(plain, ==, expected);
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

static void expect_offer(const char *text, const char *expected)
{
    g_autofree char *offer = sb_plain_offer(text, 14);

    g_assert_cmpstr(offer, ==, expected);
}

static void test_straight_apostrophe_is_offered(void)
{
    expect_offer("Pat O’Sullivan", "Pat O'Sullivan");
}

static void test_name_without_its_emoji_is_offered(void)
{
    expect_offer("Ann 👩‍👩‍👧 Reed ❤️", "Ann Reed");
}

static void test_name_without_one_accent_is_offered(void)
{
    expect_offer("Zoë Smithfield", "Zoe Smithfield");
}

static void test_nothing_is_offered_for_a_name_that_fits(void)
{
    expect_offer("O’Neil", NULL);
}

static void test_nothing_is_offered_for_a_name_that_is_just_long(void)
{
    expect_offer("Patrick O’Sullivan", NULL);
}

static void test_another_script_is_no_slip(void)
{
    expect_offer("Александр Блок", NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plain/cyrillic-goes-by-icao-9303", test_cyrillic_goes_by_icao_9303);
    g_test_add_func("/plain/greek-capitals-become-latin", test_greek_capitals_become_latin);
    g_test_add_func("/plain/only-foreign-accents-go", test_only_foreign_accents_go);
    g_test_add_func("/plain/default-alphabet-needs-no-spelling", test_default_alphabet_needs_no_spelling);
    g_test_add_func("/plain/other-scripts-have-no-spelling", test_other_scripts_have_no_spelling);
    g_test_add_func("/plain/straight-apostrophe-is-offered", test_straight_apostrophe_is_offered);
    g_test_add_func("/plain/name-without-its-emoji-is-offered", test_name_without_its_emoji_is_offered);
    g_test_add_func("/plain/name-without-one-accent-is-offered", test_name_without_one_accent_is_offered);
    g_test_add_func("/plain/nothing-is-offered-for-a-name-that-fits",
                    test_nothing_is_offered_for_a_name_that_fits);
    g_test_add_func("/plain/nothing-is-offered-for-a-name-that-is-just-long",
                    test_nothing_is_offered_for_a_name_that_is_just_long);
    g_test_add_func("/plain/another-script-is-no-slip", test_another_script_is_no_slip);
    return g_test_run();
}
