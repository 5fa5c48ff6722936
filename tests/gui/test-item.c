/* An item: searching, sorting and its properties. */
#include "sb-gui-fixture.h"
#include "sb-item.h"
#include "sb-search.h"

static SbItem *item_new(const char *entry)
{
    return sb_item_new(fixture_entry(entry));
}

static gboolean finds(const char *search, const char *entry)
{
    g_autoptr(SbItem) item = item_new(entry);
    g_auto(GStrv) words = sb_search_words(search);

    return sb_item_matches(item, words);
}

static int compare(const char *first, guint first_slot, const char *second, guint second_slot)
{
    SbEntry *x = fixture_entry(first), *y = fixture_entry(second);

    x->slot = first_slot;
    y->slot = second_slot;

    g_autoptr(SbItem) a = sb_item_new(x);
    g_autoptr(SbItem) b = sb_item_new(y);

    return sb_item_compare_names(a, b, NULL);
}

static void test_an_empty_search_finds_all(void)
{
    g_assert_true(finds("", "Ann|123"));
}

static void test_another_name_is_not_found(void)
{
    g_assert_false(finds("bob", "Ann|123"));
}

static void test_search_ignores_case(void)
{
    g_assert_true(finds("ОЛЬГА", "Ольга|123"));
}

static void test_search_ignores_accents(void)
{
    g_assert_true(finds("chloe", "Chloé|123"));
}

static void test_search_ignores_a_stroke(void)
{
    g_assert_true(finds("lukasz", "Łukasz|123"));
}

static void test_words_match_in_any_order(void)
{
    g_assert_true(finds("lee ann", "Ann Lee|123"));
}

static void test_every_word_must_match(void)
{
    g_assert_false(finds("ann bob", "Ann Lee|123"));
}

static void test_search_ignores_the_spacing_of_a_number(void)
{
    g_assert_true(finds("(01632) 960-123", "Ann|01632960123"));
}

static void test_a_national_number_finds_the_international(void)
{
    g_assert_true(finds("07700900123", "Ann|+447700900123"));
}

static void test_a_short_number_keeps_its_zero(void)
{
    g_assert_false(finds("077", "Ann|+4477"));
}

static void test_search_looks_at_addresses(void)
{
    g_assert_true(finds("example.org", "Ann|123|||ann@example.org"));
}

static void test_names_sort_before_slots(void)
{
    g_assert_cmpint(compare("Ann|1", 2, "Bob|1", 1), ==, -1);
}

static void test_the_nameless_sort_last(void)
{
    g_assert_cmpint(compare("|1", 1, "Zed|1", 2), ==, 1);
}

static void test_equal_names_sort_by_slot(void)
{
    g_assert_cmpint(compare("Ann|1", 9, "Ann|1", 2), ==, 1);
}

static void test_ticking_notifies_once(void)
{
    g_autoptr(SbItem) item = item_new("Ann|123");
    const guint *notified = gui_fixture_count(item, "notify::ticked");

    sb_item_set_ticked(item, TRUE);
    sb_item_set_ticked(item, TRUE);
    g_assert_cmpuint(*notified, ==, 1);
}

static void test_taking_notifies_the_entry(void)
{
    g_autoptr(SbItem) item = item_new("Ann|123");
    g_autoptr(SbItem) other = item_new("Ann|456");
    const guint *notified = gui_fixture_count(item, "notify::entry");

    sb_item_take(item, other);
    g_assert_cmpuint(*notified, ==, 1);
}

static void test_taking_brings_the_note(void)
{
    g_autoptr(SbItem) item = item_new("Ann|123");
    g_autoptr(SbItem) other = item_new("Ann|456");

    sb_item_set_note(other, "New");
    sb_item_take(item, other);
    g_assert_cmpstr(sb_item_note(item), ==, "New");
}

static void test_taking_keeps_the_tick(void)
{
    g_autoptr(SbItem) item = item_new("Ann|123");
    g_autoptr(SbItem) other = item_new("Ann|456");

    sb_item_set_ticked(item, TRUE);
    sb_item_take(item, other);
    g_assert_true(sb_item_is_ticked(item));
}

static void test_taking_changes_what_is_found(void)
{
    g_autoptr(SbItem) item = item_new("Ann|123");
    g_autoptr(SbItem) other = item_new("Ann|456");
    g_auto(GStrv) words = sb_search_words("456");

    sb_item_take(item, other);
    g_assert_true(sb_item_matches(item, words));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/item/an-empty-search-finds-all", test_an_empty_search_finds_all);
    fixture_add_test("/item/another-name-is-not-found", test_another_name_is_not_found);
    fixture_add_test("/item/search-ignores-case", test_search_ignores_case);
    fixture_add_test("/item/search-ignores-accents", test_search_ignores_accents);
    fixture_add_test("/item/search-ignores-a-stroke", test_search_ignores_a_stroke);
    fixture_add_test("/item/words-match-in-any-order", test_words_match_in_any_order);
    fixture_add_test("/item/every-word-must-match", test_every_word_must_match);
    fixture_add_test("/item/search-ignores-the-spacing-of-a-number",
                     test_search_ignores_the_spacing_of_a_number);
    fixture_add_test("/item/a-national-number-finds-the-international",
                     test_a_national_number_finds_the_international);
    fixture_add_test("/item/a-short-number-keeps-its-zero", test_a_short_number_keeps_its_zero);
    fixture_add_test("/item/search-looks-at-addresses", test_search_looks_at_addresses);
    fixture_add_test("/item/names-sort-before-slots", test_names_sort_before_slots);
    fixture_add_test("/item/the-nameless-sort-last", test_the_nameless_sort_last);
    fixture_add_test("/item/equal-names-sort-by-slot", test_equal_names_sort_by_slot);
    fixture_add_test("/item/ticking-notifies-once", test_ticking_notifies_once);
    fixture_add_test("/item/taking-notifies-the-entry", test_taking_notifies_the_entry);
    fixture_add_test("/item/taking-brings-the-note", test_taking_brings_the_note);
    fixture_add_test("/item/taking-keeps-the-tick", test_taking_keeps_the_tick);
    fixture_add_test("/item/taking-changes-what-is-found", test_taking_changes_what_is_found);
    return fixture_run();
}
