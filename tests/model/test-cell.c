/* Records in the linked files of a phonebook: TS 31.102 4.4.2.1, 4.4.2.2, 4.4.2.13 and 5.3.1.2. */
#include "sb-cell.h"
#include "sb-edit-checks.h"

#define EVERY_FIELD "A|1|B|Work=" TWENTY "5|a@b|Club"
/* "a@b" in a field of 20 bytes. The SFI and the record of its entry follow. */
#define ADDRESS "610062ffffffffffffffffffffffffffffffffff"

/* Slot 1 names the first record of EF_EMAIL, which has these bytes. Its EF_ADN has SFI 1. */
static SbImage *with_address(const char *hex)
{
    SbImage *image = fixture_usim();

    fixture_set(image, BOOK("4F40"), 1, "41");
    fixture_set(image, BOOK("4F41"), 1, "01");
    fixture_set(image, BOOK("4F47"), 1, hex);
    return image;
}

static SbCell read_address(SbImage *image)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);
    SbRow row = sb_book_row(book, 1);

    return sb_cell_read(&row, sb_set_find_indexed(row.set, g_intern_string(BOOK("4F47"))));
}

static void test_each_record_is_written_after_those_it_uses(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    expect_order(image, SB_EDIT_ADD, 0, EVERY_FIELD, "23 24 40 46 43 61 60 42 41 47 62 44");
}

static void test_linked_records_have_their_pointers(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, EVERY_FIELD);
    fixture_expect(image, BOOK("4F42"), 1, "01" TWENTY_BCD "ff01");
    fixture_expect(image, BOOK("4F47"), 1, ADDRESS "0101");
    fixture_expect(image, BOOK("4F44"), 1, "0100");
}

static void test_entry_is_deleted_after_its_details(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, EVERY_FIELD);
    expect_order(image, SB_EDIT_DELETE, 1, NULL, "23 42 60 61 43 44 62 47 41 40");
}

static void test_deletion_leaves_blank_records_and_the_uid(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, EVERY_FIELD);
    sb_plan_free(fixture_apply(image, SB_EDIT_DELETE, SB_LIST_CONTACTS, 1, NULL, NULL));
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
    fixture_expect_list(image, SB_LIST_CONTACTS, "1:New · 3\n");
    fixture_expect(image, BOOK("4F45"), 1, "0000");
    fixture_expect(image, BOOK("4F47"), 1, "");
    fixture_expect(image, BOOK("4F46"), 1, "0002");
}

static void test_record_that_points_back_is_not_loose(void)
{
    g_autoptr(SbImage) image = with_address(ADDRESS "0101");
    SbCell cell = read_address(image);

    g_assert_true(cell.filled);
    g_assert_false(cell.loose);
}

static void test_record_without_a_pointer_back_is_loose(void)
{
    g_autoptr(SbImage) image = with_address(ADDRESS "ffff");

    g_assert_true(read_address(image).loose);
}

static void test_loose_record_is_shown(void)
{
    g_autoptr(SbImage) image = with_address(ADDRESS "ffff");

    fixture_expect_list(image, SB_LIST_CONTACTS, "1:A · a@b\n");
}

static void test_loose_record_that_two_entries_name_goes_to_neither(void)
{
    g_autoptr(SbImage) image = with_address(ADDRESS "ffff");

    fixture_set(image, BOOK("4F40"), 2, "42");
    fixture_set(image, BOOK("4F41"), 2, "01");
    fixture_expect_list(image, SB_LIST_CONTACTS, "1:A !\n2:B !\n");
}

static void test_loose_record_points_back_once_it_is_written(void)
{
    g_autoptr(SbImage) image = with_address(ADDRESS "ffff");

    sb_plan_free(fixture_apply(image, SB_EDIT_CHANGE, SB_LIST_CONTACTS, 1, "A||||a@c", NULL));
    fixture_expect(image, BOOK("4F47"), 1, "610063ffffffffffffffffffffffffffffffffff0101");
}

static void test_sfi_in_the_pointer_back_may_be_unset(void)
{
    g_autoptr(SbImage) image = with_address(ADDRESS "ff01");

    fixture_expect_list(image, SB_LIST_CONTACTS, "1:A · a@b\n");
}

static void test_record_of_another_entry_is_not_shown(void)
{
    g_autoptr(SbImage) image = with_address(ADDRESS "0102");

    fixture_expect_list(image, SB_LIST_CONTACTS, "1:A !\n");
}

static void test_record_of_another_entry_is_not_erased(void)
{
    g_autoptr(SbImage) image = with_address(ADDRESS "0102");

    expect_order(image, SB_EDIT_DELETE, 1, NULL, "23 41 40");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/cell/each-record-is-written-after-those-it-uses",
                    test_each_record_is_written_after_those_it_uses);
    g_test_add_func("/cell/linked-records-have-their-pointers", test_linked_records_have_their_pointers);
    g_test_add_func("/cell/entry-is-deleted-after-its-details", test_entry_is_deleted_after_its_details);
    g_test_add_func("/cell/deletion-leaves-blank-records-and-the-uid",
                    test_deletion_leaves_blank_records_and_the_uid);
    g_test_add_func("/cell/leftovers-are-not-inherited", test_leftovers_are_not_inherited);
    g_test_add_func("/cell/record-that-points-back-is-not-loose", test_record_that_points_back_is_not_loose);
    g_test_add_func("/cell/record-without-a-pointer-back-is-loose",
                    test_record_without_a_pointer_back_is_loose);
    g_test_add_func("/cell/loose-record-is-shown", test_loose_record_is_shown);
    g_test_add_func("/cell/loose-record-that-two-entries-name-goes-to-neither",
                    test_loose_record_that_two_entries_name_goes_to_neither);
    g_test_add_func("/cell/loose-record-points-back-once-it-is-written",
                    test_loose_record_points_back_once_it_is_written);
    g_test_add_func("/cell/sfi-in-the-pointer-back-may-be-unset", test_sfi_in_the_pointer_back_may_be_unset);
    g_test_add_func("/cell/record-of-another-entry-is-not-shown", test_record_of_another_entry_is_not_shown);
    g_test_add_func("/cell/record-of-another-entry-is-not-erased",
                    test_record_of_another_entry_is_not_erased);
    return fixture_run();
}
