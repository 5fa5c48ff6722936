/* Short forms of names. In the default alphabet a letter takes one byte. */
#include "sb-name-forms.h"

/* Takes `forms`. `expected` has a '|' between them. */
static void expect(GPtrArray *forms, const char *expected)
{
    g_ptr_array_add(forms, NULL);

    g_autofree char *joined = g_strjoinv("|", (char **)forms->pdata);

    g_assert_cmpstr(joined, ==, expected);
    g_ptr_array_unref(forms);
}

static void expect_forms(const char *name, const char *core, gsize size, const char *expected)
{
    expect(sb_name_forms_short(&(SbName){.whole = name, .core = core, .suffix = ""}, size), expected);
}

static void test_name_that_fits_stays_whole(void)
{
    expect_forms("Dr. Ann Lee", NULL, 11, "Dr. Ann Lee");
}

static void test_titles_go_first(void)
{
    expect_forms("Dr. Ann Lee Jr.", NULL, 10, "Ann Lee");
}

static void test_middle_name_goes(void)
{
    expect_forms("Ann May Lee", NULL, 10, "Ann Lee");
}

static void test_given_core_is_used(void)
{
    expect_forms("Prof Ann van Lee", "Ann Lee", 10, "Ann Lee|A. Lee");
}

static void test_cut_leaves_no_space_at_the_end(void)
{
    expect_forms("Anna Richardson", NULL, 5, "Anna|A. Ri");
}

static void test_emoji_goes_before_the_surname(void)
{
    expect_forms("Zoë Smith ❤️", NULL, 14, "Zoë Smith|Z. Smith");
}

static void test_note_goes_before_the_surname(void)
{
    expect_forms("Elizabeth Taylor (work)", NULL, 14, "Elizabeth Tayl|Elizabeth work|E. Taylor");
}

static void test_note_in_wide_brackets_goes(void)
{
    expect_forms("山田 太郎（営業部）", NULL, 14, "山田 太郎|山田 営業部|山. 太郎");
}

static void test_apostrophe_is_made_straight(void)
{
    expect_forms("Patrick O’Sullivan", NULL, 14, "Patrick O'Sull|P. O'Sullivan");
}

static void test_household_gets_no_initial(void)
{
    expect_forms("Mum and Dad Holiday Home", NULL, 14, "Mum and Dad Ho");
}

static void test_household_gets_no_initial_when_a_phone_has_split_it(void)
{
    expect_forms("Mum and Dad Holiday Home", "Mum and Dad Home", 14, "Mum and Dad Ho");
}

static void test_place_keeps_its_start(void)
{
    expect_forms("Riverside Medical Centre Pharmacy", NULL, 14, "Riverside Medi|Riverside Phar");
}

static void test_place_keeps_its_middle_word(void)
{
    expect_forms("Riverside Medical Centre", NULL, 14, "Riverside Medi|Riverside Cent");
}

static void test_name_of_nothing_but_emoji_stays(void)
{
    expect_forms("❤❤❤❤❤❤❤❤", NULL, 6, "❤❤❤");
}

static void test_company_gets_no_initial(void)
{
    expect(sb_name_forms_short(&(SbName){.whole = "Northwind Traders", .company = TRUE, .suffix = ""}, 14),
           "Northwind Trad");
}

static void test_suffix_is_kept(void)
{
    expect(sb_name_forms_short(&(SbName){.whole = "Alexandra", .suffix = "/W"}, 8), "Alexan/W");
}

static void test_released_forms_are_still_known(void)
{
    expect(sb_name_forms_earlier(&(SbName){.whole = "Mum and Dad Holiday Home", .suffix = ""}, 14),
           "Mum and Dad Ho|M. Home");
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
    g_test_add_func("/name-forms/given-core-is-used", test_given_core_is_used);
    g_test_add_func("/name-forms/cut-leaves-no-space-at-the-end", test_cut_leaves_no_space_at_the_end);
    g_test_add_func("/name-forms/emoji-goes-before-the-surname", test_emoji_goes_before_the_surname);
    g_test_add_func("/name-forms/note-goes-before-the-surname", test_note_goes_before_the_surname);
    g_test_add_func("/name-forms/note-in-wide-brackets-goes", test_note_in_wide_brackets_goes);
    g_test_add_func("/name-forms/apostrophe-is-made-straight", test_apostrophe_is_made_straight);
    g_test_add_func("/name-forms/household-gets-no-initial", test_household_gets_no_initial);
    g_test_add_func("/name-forms/household-gets-no-initial-when-a-phone-has-split-it",
                    test_household_gets_no_initial_when_a_phone_has_split_it);
    g_test_add_func("/name-forms/place-keeps-its-start", test_place_keeps_its_start);
    g_test_add_func("/name-forms/place-keeps-its-middle-word", test_place_keeps_its_middle_word);
    g_test_add_func("/name-forms/name-of-nothing-but-emoji-stays", test_name_of_nothing_but_emoji_stays);
    g_test_add_func("/name-forms/company-gets-no-initial", test_company_gets_no_initial);
    g_test_add_func("/name-forms/suffix-is-kept", test_suffix_is_kept);
    g_test_add_func("/name-forms/released-forms-are-still-known", test_released_forms_are_still_known);
    g_test_add_func("/name-forms/count-takes-the-place-of-the-end", test_count_takes_the_place_of_the_end);
    return g_test_run();
}
