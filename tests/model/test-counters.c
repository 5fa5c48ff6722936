/* A phonebook's counters and UIDs: TS 31.102 4.4.2.12, and the tests of TS 31.121 8.1. */
#include "sb-edit-checks.h"

/* TS 31.121 8.1.1: a GSM phone has filled slot 2, and the card has flagged that. */
static SbImage *changed_by_gsm_phone(void)
{
    SbImage *image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "A|1");
    fixture_set(image, BOOK("4F40"), 2, "42");
    fixture_set(image, BOOK("4F45"), 2, "0100");
    fixture_set(image, BOOK("4F23"), 1, "000f");
    return image;
}

/* TS 31.121 8.1.2: an entry is added while the counters are at their ends. */
static SbImage *wrapped_counters(void)
{
    SbImage *image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "A|1");
    fixture_set(image, BOOK("4F46"), 1, "ffff");
    fixture_set(image, BOOK("4F56"), 3, "0001");
    fixture_set(image, BOOK("4F22"), 1, "0000ffff");
    fixture_set(image, BOOK("4F23"), 1, "ffff");
    fixture_set(image, BOOK("4F24"), 1, "ffff");
    fixture_add(image, SB_LIST_CONTACTS, "B|2");
    return image;
}

static void rename_first(SbImage *image)
{
    sb_plan_free(fixture_apply(image, SB_EDIT_CHANGE, SB_LIST_CONTACTS, 1, "C|1", NULL));
}

static void test_flag_is_cleared_before_our_own_change(void)
{
    g_autoptr(SbImage) image = changed_by_gsm_phone();

    expect_order(image, SB_EDIT_CHANGE, 1, "C|1", "23 24 46 45 40");
    fixture_expect(image, BOOK("4F45"), 2, "0000");
}

static void test_flag_counts_as_a_change(void)
{
    g_autoptr(SbImage) image = changed_by_gsm_phone();

    rename_first(image);
    /* One for the flag, and one for our own change. */
    fixture_expect(image, BOOK("4F23"), 1, "0011");
}

static void test_flagged_entry_gets_a_uid(void)
{
    g_autoptr(SbImage) image = changed_by_gsm_phone();

    rename_first(image);
    fixture_expect(image, BOOK("4F46"), 2, "0002");
}

static void test_wrap_gives_the_phonebook_a_new_identity(void)
{
    g_autoptr(SbImage) image = wrapped_counters();

    fixture_expect(image, BOOK("4F22"), 1, "00010000");
}

static void test_change_counter_wraps_to_one(void)
{
    g_autoptr(SbImage) image = wrapped_counters();

    fixture_expect(image, BOOK("4F23"), 1, "0001");
}

static void test_uids_are_given_out_again_from_one(void)
{
    g_autoptr(SbImage) image = wrapped_counters();

    fixture_expect(image, BOOK("4F24"), 1, "0002");
    fixture_expect(image, BOOK("4F46"), 1, "0001");
    fixture_expect(image, BOOK("4F46"), 2, "0002");
    fixture_expect(image, BOOK("4F56"), 3, "0000");
}

static void test_emptied_phonebook_restarts_its_uids_last(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "A|1");
    fixture_add(image, SB_LIST_CONTACTS, "B|2");
    sb_plan_free(fixture_apply(image, SB_EDIT_DELETE, SB_LIST_CONTACTS, 2, NULL, NULL));
    expect_order(image, SB_EDIT_CLEAR, 0, NULL, "22 23 40 46 46 24");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/counters/flag-is-cleared-before-our-own-change",
                    test_flag_is_cleared_before_our_own_change);
    g_test_add_func("/counters/flag-counts-as-a-change", test_flag_counts_as_a_change);
    g_test_add_func("/counters/flagged-entry-gets-a-uid", test_flagged_entry_gets_a_uid);
    g_test_add_func("/counters/wrap-gives-the-phonebook-a-new-identity",
                    test_wrap_gives_the_phonebook_a_new_identity);
    g_test_add_func("/counters/change-counter-wraps-to-one", test_change_counter_wraps_to_one);
    g_test_add_func("/counters/uids-are-given-out-again-from-one", test_uids_are_given_out_again_from_one);
    g_test_add_func("/counters/emptied-phonebook-restarts-its-uids-last",
                    test_emptied_phonebook_restarts_its_uids_last);
    return fixture_run();
}
