/* Extension records: the procedures of TS 31.102 5.3.2, on fixed bytes. */
#include "sb-edit-checks.h"

/* Slot 1 goes on in records 1 and 2, and slot 2 in record 2 alone. */
static SbImage *sim_with_shared_tail(void)
{
    SbImage *image = fixture_sim();

    fixture_add(image, SB_LIST_CONTACTS, "|" TWENTY TWENTY "5");
    fixture_add(image, SB_LIST_CONTACTS, "B|" TWENTY "5");
    return image;
}

/* All four records are filled. An own number uses the first, a call the second, and nothing the others. */
static SbImage *sim_with_two_orphans(void)
{
    SbImage *image = fixture_sim();

    for (guint record = 1; record <= 4; record++)
        fixture_set(image, EXT1, record, "020111");
    fixture_set(image, SB_TELECOM "/6F40", 1, "ffffffffffffffffffff" TWENTY_BCD "ff01");
    fixture_set(image, SB_TELECOM "/6F44", 2, "ffffffffffffffffffff" TWENTY_BCD "ff02");
    return image;
}

static void test_chain_is_written_before_its_entry(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    expect_order(image, SB_EDIT_ADD, 0, "|" TWENTY TWENTY "5", "4A 4A 3A");
}

static void test_digits_go_on_in_linked_records(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    fixture_add(image, SB_LIST_CONTACTS, "|" TWENTY TWENTY "5");
    fixture_expect(image, ADN, 1, NO_NAME TWENTY_BCD "ff01");
    fixture_expect(image, EXT1, 1, "020a2143658709214365870902");
    fixture_expect(image, EXT1, 2, "0201f5");
}

static void test_equal_tail_is_shared(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    fixture_add(image, SB_LIST_CONTACTS, "|" TWENTY TWENTY "5");
    expect_order(image, SB_EDIT_ADD, 0, "B|" TWENTY "5", "3A");
}

static void test_shared_tail_outlives_one_user(void)
{
    g_autoptr(SbImage) image = sim_with_shared_tail();

    expect_order(image, SB_EDIT_DELETE, 1, NULL, "3A 4A");
    fixture_expect_list(image, SB_LIST_CONTACTS, "2:B · " TWENTY "5\n");
}

static void test_old_chain_is_freed_after_the_new_one_is_in_use(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    fixture_add(image, SB_LIST_CONTACTS, "B|" TWENTY "5");
    expect_order(image, SB_EDIT_CHANGE, 1, "B|" TWENTY "6", "4A 3A 4A");
}

static void test_short_number_frees_the_chain(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    fixture_add(image, SB_LIST_CONTACTS, "B|" TWENTY "6");
    expect_order(image, SB_EDIT_CHANGE, 1, "B|1", "3A 4A");
    fixture_expect(image, EXT1, 1, "");
}

static void test_purge_does_not_take_the_records_of_other_lists(void)
{
    g_autoptr(SbImage) image = sim_with_two_orphans();

    expect_refusal(image, SB_EDIT_ADD, 0, "A|" TWENTY TWENTY TWENTY "5", SB_MODEL_ERROR_NO_ROOM);
}

static void test_purge_runs_by_itself(void)
{
    g_autoptr(SbImage) image = sim_with_two_orphans();

    expect_order(image, SB_EDIT_ADD, 0, "A|" TWENTY "5", "4A 4A 4A 3A");
    fixture_expect(image, EXT1, 2, "020111");
    fixture_expect(image, EXT1, 3, "0201f5");
    fixture_expect(image, EXT1, 4, "");
}

static void test_own_records_are_reused_after_blanking(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    fixture_add(image, SB_LIST_CONTACTS, "A|" TWENTY TWENTY TWENTY TWENTY "1");
    expect_order(image, SB_EDIT_CHANGE, 1, "A|" TWENTY "2", "3A 4A 4A 4A 4A 4A 3A");
    fixture_expect_list(image, SB_LIST_CONTACTS, "1:A · " TWENTY "2\n");
}

static void test_nothing_is_freed_while_a_user_is_unreadable(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    fixture_add(image, SB_LIST_CONTACTS, "A|" TWENTY "5");
    sb_file_forget(sb_image_file(image, SB_TELECOM "/6F40"));
    expect_order(image, SB_EDIT_DELETE, 1, NULL, "3A");
}

static void test_gsm_side_keeps_its_records(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "A|" TWENTY "5");
    memcpy(sb_image_create(image, EXT1, SB_LINEAR, 13, 4, 0, SB_REF_PIN)->data,
           sb_image_file(image, BOOK("4F60"))->data, (gsize)13 * 4);
    sb_image_create(image, SB_TELECOM "/6F40", SB_LINEAR, 14, 1, SB_UNUSED, SB_REF_PIN);
    fixture_set(image, SB_TELECOM "/6F40", 1, TWENTY_BCD "ff01");
    expect_order(image, SB_EDIT_DELETE, 1, NULL, "23 40");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/chain/chain-is-written-before-its-entry", test_chain_is_written_before_its_entry);
    g_test_add_func("/chain/digits-go-on-in-linked-records", test_digits_go_on_in_linked_records);
    g_test_add_func("/chain/equal-tail-is-shared", test_equal_tail_is_shared);
    g_test_add_func("/chain/shared-tail-outlives-one-user", test_shared_tail_outlives_one_user);
    g_test_add_func("/chain/old-chain-is-freed-after-the-new-one-is-in-use",
                    test_old_chain_is_freed_after_the_new_one_is_in_use);
    g_test_add_func("/chain/short-number-frees-the-chain", test_short_number_frees_the_chain);
    g_test_add_func("/chain/purge-does-not-take-the-records-of-other-lists",
                    test_purge_does_not_take_the_records_of_other_lists);
    g_test_add_func("/chain/purge-runs-by-itself", test_purge_runs_by_itself);
    g_test_add_func("/chain/own-records-are-reused-after-blanking",
                    test_own_records_are_reused_after_blanking);
    g_test_add_func("/chain/nothing-is-freed-while-a-user-is-unreadable",
                    test_nothing_is_freed_while_a_user_is_unreadable);
    g_test_add_func("/chain/gsm-side-keeps-its-records", test_gsm_side_keeps_its_records);
    return fixture_run();
}
