/* Finding the entries of a list by who they are, and choosing names that are not in use. */
#include "sb-fixture.h"
#include "sb-roster.h"

#define NAME_SIZE 8

/* The entries have a '\n' between them, and are in the slots from 1. */
static SbRoster *roster_of(const char *entries)
{
    g_auto(GStrv) texts = g_strsplit(entries, "\n", -1);
    SbRoster *roster = sb_roster_new(NAME_SIZE);

    for (guint i = 0; texts[i]; i++) {
        g_autoptr(SbEntry) entry = fixture_entry(texts[i]);

        entry->slot = i + 1;
        sb_roster_hold(roster, entry);
    }
    return roster;
}

/* The slot, or 0. */
static guint find(SbRoster *roster, const char *text, SbMatch match)
{
    g_autoptr(SbEntry) entry = fixture_entry(text);
    const SbEntry *held = sb_roster_find(roster, &(SbName){.whole = entry->name, .suffix = ""}, entry, match);

    return held ? held->slot : 0;
}

static void expect_choice(const SbRoster *roster, const char *whole, const char *expected)
{
    g_autofree char *plain = NULL;
    g_autofree char *name = sb_roster_choose_name(roster, &(SbName){.whole = whole, .suffix = ""}, &plain);

    g_assert_cmpstr(name, ==, expected);
}

static void test_case_does_not_count(void)
{
    g_autoptr(SbRoster) roster = roster_of("Bob|1\nAnn|1");

    g_assert_cmpuint(find(roster, "ANN|1", SB_MATCH_ANY), ==, 2);
}

static void test_namesake_is_another_person(void)
{
    g_autoptr(SbRoster) roster = roster_of("Ann|1");

    g_assert_cmpuint(find(roster, "Ann|2", SB_MATCH_ANY), ==, 0);
}

static void test_short_form_is_recognised(void)
{
    g_autoptr(SbRoster) roster = roster_of("A. Richa|1");

    g_assert_cmpuint(find(roster, "Anna Richardson|1", SB_MATCH_ANY), ==, 1);
}

static void test_plain_spelling_is_recognised(void)
{
    g_autoptr(SbRoster) roster = roster_of("Svetlana|1");

    g_assert_cmpuint(find(roster, "Светлана|1", SB_MATCH_ANY), ==, 1);
}

static void test_entry_without_a_number_goes_by_its_address(void)
{
    g_autoptr(SbRoster) roster = roster_of("Ann||||a@x\nAnn||||b@x");

    g_assert_cmpuint(find(roster, "Ann||||b@x", SB_MATCH_ANY), ==, 2);
}

static void test_claimed_entry_is_not_found_again(void)
{
    g_autoptr(SbRoster) roster = roster_of("Ann|1\nAnn|1");

    g_assert_cmpuint(find(roster, "Ann|1", SB_MATCH_UNCLAIMED), ==, 1);
    g_assert_cmpuint(find(roster, "Ann|1", SB_MATCH_UNCLAIMED), ==, 2);
    g_assert_cmpuint(find(roster, "Ann|1", SB_MATCH_UNCLAIMED), ==, 0);
}

static void test_entry_with_more_is_no_part(void)
{
    g_autoptr(SbRoster) roster = roster_of("Ann|1|||a@x\nAnn|1");

    g_assert_cmpuint(find(roster, "Ann|1|Annie", SB_MATCH_UNCLAIMED_PART), ==, 2);
}

static void test_further_number_goes_by_its_owner(void)
{
    g_autoptr(SbRoster) roster = roster_of("Bob/W|11\nAnn/W|11");

    g_assert_cmpuint(
        sb_roster_find_further(roster, &(SbName){.whole = "Ann", .suffix = ""}, "11", SB_MATCH_ANY)->slot, ==,
        2);
}

static void test_name_that_fits_may_be_in_use(void)
{
    g_autoptr(SbRoster) roster = roster_of("Ann|1");

    expect_choice(roster, "Ann", "Ann");
}

static void test_short_form_in_use_is_avoided(void)
{
    g_autoptr(SbRoster) roster = roster_of("Anna Ric|1");

    expect_choice(roster, "Anna Richardson", "A. Richa");
}

static void test_count_is_the_last_resort(void)
{
    g_autoptr(SbRoster) roster = roster_of("Anna Ric|1\nA. Richa|2\nAnna R 2|3");

    expect_choice(roster, "Anna Richardson", "Anna R 3");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/roster/case-does-not-count", test_case_does_not_count);
    fixture_add_test("/roster/namesake-is-another-person", test_namesake_is_another_person);
    fixture_add_test("/roster/short-form-is-recognised", test_short_form_is_recognised);
    fixture_add_test("/roster/plain-spelling-is-recognised", test_plain_spelling_is_recognised);
    fixture_add_test("/roster/entry-without-a-number-goes-by-its-address",
                     test_entry_without_a_number_goes_by_its_address);
    fixture_add_test("/roster/claimed-entry-is-not-found-again", test_claimed_entry_is_not_found_again);
    fixture_add_test("/roster/entry-with-more-is-no-part", test_entry_with_more_is_no_part);
    fixture_add_test("/roster/further-number-goes-by-its-owner", test_further_number_goes_by_its_owner);
    fixture_add_test("/roster/name-that-fits-may-be-in-use", test_name_that_fits_may_be_in_use);
    fixture_add_test("/roster/short-form-in-use-is-avoided", test_short_form_in_use_is_avoided);
    fixture_add_test("/roster/count-is-the-last-resort", test_count_is_the_last_resort);
    return fixture_run();
}
