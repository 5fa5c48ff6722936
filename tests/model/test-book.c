/* The procedures of TS 31.102 5.3.1 and 5.3.2, and the phonebook tests of TS 31.121 8.1, on fixed bytes. */
#include "sb-fixture.h"

#include "sb-book-usage.h"
#include "sb-chain.h"
#include "sb-group.h"
#include "sb-label.h"

#define NO_NAME "ffffffffffffffffffffffffffff"
#define TWENTY "12345678901234567890"
#define TWENTY_BCD "0b8121436587092143658709"

/* Asserts the files that an edit writes, in order, by the last two digits of their ids. */
static void expect_order(SbImage *image, SbEditKind kind, guint slot, const char *entry, const char *order)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SbPlan) plan = fixture_apply(image, kind, SB_LIST_CONTACTS, slot, entry, &error);
    g_autoptr(GString) actual = g_string_new(NULL);

    g_assert_no_error(error);
    for (guint i = 0; i < plan->steps->len; i++)
        g_string_append_printf(actual, "%s%02X", i ? " " : "",
                               sb_path_id(sb_plan_step(plan, i)->path) & 0xFF);
    g_assert_cmpstr(actual->str, ==, order);
}

static void expect_list(SbImage *image, SbListId list, const char *expected)
{
    g_autofree char *actual = fixture_describe(image, list);

    g_assert_cmpstr(actual, ==, expected);
}

static void expect_refusal(SbImage *image, SbEditKind kind, guint slot, const char *entry, SbModelError code)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(fixture_apply(image, kind, SB_LIST_CONTACTS, slot, entry, &error));
    g_assert_error(error, SB_MODEL_ERROR, (int)code);
}

static void test_chains_are_shared_and_freed(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    expect_order(image, SB_EDIT_ADD, 0, "|" TWENTY TWENTY "5", "4A 4A 3A");
    fixture_expect(image, ADN, 1, NO_NAME TWENTY_BCD "ff01");
    fixture_expect(image, EXT1, 1, "020a2143658709214365870902");
    fixture_expect(image, EXT1, 2, "0201f5");
    expect_order(image, SB_EDIT_ADD, 0, "B|" TWENTY "5", "3A");
    expect_order(image, SB_EDIT_DELETE, 1, NULL, "3A 4A");
    expect_list(image, SB_LIST_CONTACTS, "2:B · " TWENTY "5\n");
    expect_order(image, SB_EDIT_CHANGE, 2, "B|" TWENTY "6", "4A 3A 4A");
    expect_order(image, SB_EDIT_CHANGE, 2, "B|1", "3A 4A");
    fixture_expect(image, EXT1, 1, "");
}

static void test_purge_runs_by_itself(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    for (guint record = 1; record <= 4; record++)
        fixture_set(image, EXT1, record, "020111");
    fixture_set(image, SB_TELECOM "/6F40", 1, "ffffffffffffffffffff" TWENTY_BCD "ff01");
    fixture_set(image, SB_TELECOM "/6F44", 2, "ffffffffffffffffffff" TWENTY_BCD "ff02");
    expect_refusal(image, SB_EDIT_ADD, 0, "A|" TWENTY TWENTY TWENTY "5", SB_MODEL_ERROR_NO_ROOM);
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
    expect_list(image, SB_LIST_CONTACTS, "1:A · " TWENTY "2\n");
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

static void test_edit_keeps_other_bytes(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    /* A group mark after the name, a numbering plan of its own, a CCP link, a subaddress and a record of
     * unknown type. */
    fixture_set(image, ADN, 1,
                "4183ffffffffffffffffffffffff"
                "02b121ffffffffffffffffff"
                "0301");
    fixture_set(image, EXT1, 1, "01028050ffffffffffffffff02");
    fixture_set(image, EXT1, 2, "10aa");
    expect_order(image, SB_EDIT_CHANGE, 1, "A|34", "3A");
    fixture_expect(image, ADN, 1,
                   "4183ffffffffffffffffffffffff"
                   "028143ffffffffffffffffff"
                   "0301");
    fixture_set(image, ADN, 2,
                "800041ffffffffffffffffffffff"
                "02b121ffffffffffffffffff"
                "03ff");
    expect_order(image, SB_EDIT_CHANGE, 2, "B|12", "3A");
    fixture_expect(image, ADN, 2,
                   "42ffffffffffffffffffffffffff"
                   "02b121ffffffffffffffffff"
                   "03ff");
}

static void test_damage_stays_with_its_entry(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_set(image, BOOK("4F40"), 1, NO_NAME "028121ffffffffffffffffffff01");
    fixture_set(image, BOOK("4F60"), 1, "020143ffffffffffffffffff01");
    fixture_set(image, BOOK("4F40"), 2, NO_NAME "028121ffffffffffffffffffffc8");
    fixture_set(image, BOOK("4F40"), 3, NO_NAME "028121ffffffffffffffffffff02");
    fixture_set(image, BOOK("4F40"), 4, "41");
    fixture_set(image, BOOK("4F41"), 4, "63");
    fixture_set(image, BOOK("4F30"), 3, "a87fc0");
    fixture_add(image, SB_LIST_CONTACTS, "Sound|" TWENTY "5");
    expect_list(image, SB_LIST_CONTACTS, "1:1234 !\n2:12 !\n3:12 !\n4:A !\n5:Sound · " TWENTY "5\n");
    fixture_expect(image, BOOK("4F60"), 2, "00");
    expect_order(image, SB_EDIT_CHANGE, 2, "|12", "23 40");
    expect_order(image, SB_EDIT_CHANGE, 4, "A", "23 41");
}

static void test_order_of_linked_fields(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    expect_order(image, SB_EDIT_ADD, 0, "A|1|B|Work=" TWENTY "5|a@b|Club",
                 "23 24 40 46 43 61 60 42 41 47 62 44");
    fixture_expect(image, BOOK("4F42"), 1, "01" TWENTY_BCD "ff01");
    fixture_expect(image, BOOK("4F47"), 1, "610062ffffffffffffffffffffffffffffffffff0101");
    fixture_expect(image, BOOK("4F44"), 1, "0100");
    expect_order(image, SB_EDIT_DELETE, 1, NULL, "23 42 60 61 43 44 62 47 41 40");
    fixture_expect(image, BOOK("4F60"), 1, "00");
    fixture_expect(image, BOOK("4F44"), 1, "0000");
    fixture_expect(image, BOOK("4F46"), 1, "0001");
}

static void test_leftovers_are_not_inherited(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "Gone|1|B|=2|a@b|Club");
    fixture_set(image, BOOK("4F40"), 1, "");
    fixture_set(image, BOOK("4F45"), 1, "0001");
    fixture_add(image, SB_LIST_CONTACTS, "New|3");
    expect_list(image, SB_LIST_CONTACTS, "1:New · 3\n");
    fixture_expect(image, BOOK("4F45"), 1, "0000");
    fixture_expect(image, BOOK("4F47"), 1, "");
    fixture_expect(image, BOOK("4F46"), 1, "0002");
}

static void test_pools_run_out_set_by_set(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);
    SbPool pools[SB_N_POOLS];

    fixture_add(image, SB_LIST_CONTACTS, "A||||a@x");
    fixture_add(image, SB_LIST_CONTACTS, "B||||b@x");
    fixture_add(image, SB_LIST_CONTACTS, "C||||c@x");
    fixture_add(image, SB_LIST_CONTACTS, "D||||d@x");
    expect_list(image, SB_LIST_CONTACTS, "1:A · a@x\n2:B · b@x\n7:C · c@x\n8:D · d@x\n");
    expect_refusal(image, SB_EDIT_ADD, 0, "E||||e@x", SB_MODEL_ERROR_NO_ROOM);
    expect_refusal(image, SB_EDIT_CHANGE, 1, "A||||a@x;b@x", SB_MODEL_ERROR_NO_ROOM);
    expect_refusal(image, SB_EDIT_CHANGE, 1, "", SB_MODEL_ERROR_INVALID);
    sb_book_usage(book, pools);
    g_assert_cmpuint(pools[SB_POOL_EMAILS].used, ==, 4);
    g_assert_cmpuint(pools[SB_POOL_EXTENSIONS].total, ==, 4);
    g_assert_cmpuint(sb_book_shape(book, 0).email_size, ==, 20);
}

static void test_hidden_entries_are_left_alone(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "Secret|1");
    fixture_add(image, SB_LIST_CONTACTS, "Open|2");
    fixture_set(image, BOOK("4F45"), 1, "0001");
    expect_refusal(image, SB_EDIT_DELETE, 1, NULL, SB_MODEL_ERROR_HIDDEN);
    expect_refusal(image, SB_EDIT_CHANGE, 1, "X", SB_MODEL_ERROR_HIDDEN);
    expect_order(image, SB_EDIT_CLEAR, 0, NULL, "23 40");
    expect_list(image, SB_LIST_CONTACTS, "1:Secret · 1\n");
    fixture_set(image, BOOK("4F45"), 1, "0000");
    expect_order(image, SB_EDIT_CLEAR, 0, NULL, "22 23 40 46 46 24");
}

static void test_groups(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "A|||||One;Two");

    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);

    g_assert_true(sb_group_create(book, "Three", NULL));
    g_assert_false(sb_group_create(book, "Four", NULL));
    g_assert_false(sb_group_rename(book, "One", "Two", NULL));
    g_assert_true(sb_group_rename(book, "Two", "Duo", NULL));
    g_assert_true(sb_group_delete(book, "One", NULL));
    g_assert_false(sb_group_delete(book, "One", NULL));
    fixture_commit(draft);
    fixture_expect(image, BOOK("4F44"), 1, "0002");
    fixture_expect(image, BOOK("4F62"), 1, "");
    expect_list(image, SB_LIST_CONTACTS, "1:A · Duo\n");
}

/* TS 31.121 8.1.1. */
static void test_changed_by_gsm_phone(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "A|1");
    fixture_set(image, BOOK("4F40"), 2, "42");
    fixture_set(image, BOOK("4F45"), 2, "0100");
    fixture_set(image, BOOK("4F23"), 1, "000f");
    expect_order(image, SB_EDIT_CHANGE, 1, "C|1", "23 24 46 45 40");
    fixture_expect(image, BOOK("4F45"), 2, "0000");
    /* One for the flag, and one for our own change. */
    fixture_expect(image, BOOK("4F23"), 1, "0011");
    fixture_expect(image, BOOK("4F46"), 2, "0002");
}

/* TS 31.121 8.1.2. */
static void test_counters_wrap(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "A|1");
    fixture_set(image, BOOK("4F46"), 1, "ffff");
    fixture_set(image, BOOK("4F56"), 3, "0001");
    fixture_set(image, BOOK("4F22"), 1, "0000ffff");
    fixture_set(image, BOOK("4F23"), 1, "ffff");
    fixture_set(image, BOOK("4F24"), 1, "ffff");
    fixture_add(image, SB_LIST_CONTACTS, "B|2");
    fixture_expect(image, BOOK("4F22"), 1, "00010000");
    fixture_expect(image, BOOK("4F23"), 1, "0001");
    fixture_expect(image, BOOK("4F24"), 1, "0002");
    fixture_expect(image, BOOK("4F46"), 1, "0001");
    fixture_expect(image, BOOK("4F46"), 2, "0002");
    fixture_expect(image, BOOK("4F56"), 3, "0000");
}

static void test_name_fields_of_any_size(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autofree char *name = g_strnfill(241, 'a');

    sb_image_create(image, ADN, SB_LINEAR, 14, 1, SB_UNUSED, SB_REF_PIN);
    fixture_add(image, SB_LIST_CONTACTS, "|12");
    fixture_expect(image, ADN, 1, "028121");
    expect_refusal(image, SB_EDIT_ADD, 0, "|34", SB_MODEL_ERROR_NO_ROOM);
    sb_image_create(image, ADN, SB_LINEAR, 255, 255, SB_UNUSED, SB_REF_PIN);
    fixture_add(image, SB_LIST_CONTACTS, name);
    g_assert_true(sb_bytes_all(sb_image_file(image, ADN)->data, 241, 'a'));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/book/chains-are-shared-and-freed", test_chains_are_shared_and_freed);
    g_test_add_func("/book/purge-runs-by-itself", test_purge_runs_by_itself);
    g_test_add_func("/book/own-records-are-reused-after-blanking",
                    test_own_records_are_reused_after_blanking);
    g_test_add_func("/book/nothing-is-freed-while-a-user-is-unreadable",
                    test_nothing_is_freed_while_a_user_is_unreadable);
    g_test_add_func("/book/gsm-side-keeps-its-records", test_gsm_side_keeps_its_records);
    g_test_add_func("/book/edit-keeps-other-bytes", test_edit_keeps_other_bytes);
    g_test_add_func("/book/damage-stays-with-its-entry", test_damage_stays_with_its_entry);
    g_test_add_func("/book/order-of-linked-fields", test_order_of_linked_fields);
    g_test_add_func("/book/leftovers-are-not-inherited", test_leftovers_are_not_inherited);
    g_test_add_func("/book/pools-run-out-set-by-set", test_pools_run_out_set_by_set);
    g_test_add_func("/book/hidden-entries-are-left-alone", test_hidden_entries_are_left_alone);
    g_test_add_func("/book/groups", test_groups);
    g_test_add_func("/book/changed-by-gsm-phone", test_changed_by_gsm_phone);
    g_test_add_func("/book/counters-wrap", test_counters_wrap);
    g_test_add_func("/book/name-fields-of-any-size", test_name_fields_of_any_size);
    return fixture_run();
}
