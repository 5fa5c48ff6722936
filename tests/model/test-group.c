/* The names of groups in EF_GAS, and their members in EF_GRP. The card has room for three. */
#include "sb-fixture.h"
#include "sb-group.h"

static SbImage *member_of_two(void)
{
    SbImage *image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "A|||||One;Two");
    return image;
}

static void test_new_group_takes_a_blank_record(void)
{
    g_autoptr(SbImage) image = member_of_two();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);

    g_assert_true(sb_group_create(book, "Three", NULL));
    fixture_commit(draft);
    fixture_expect(image, BOOK("4F62"), 3, "5468726565");
}

static void test_full_file_takes_no_more(void)
{
    g_autoptr(SbImage) image = member_of_two();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);

    g_assert_true(sb_group_create(book, "Three", NULL));
    g_assert_false(sb_group_create(book, "Four", NULL));
}

static void test_name_of_another_group_is_refused(void)
{
    g_autoptr(SbImage) image = member_of_two();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);

    g_assert_false(sb_group_rename(book, "One", "Two", NULL));
}

static void test_renamed_group_keeps_its_members(void)
{
    g_autoptr(SbImage) image = member_of_two();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);

    g_assert_true(sb_group_rename(book, "Two", "Duo", NULL));
    fixture_commit(draft);
    fixture_expect_list(image, SB_LIST_CONTACTS, "1:A · One · Duo\n");
}

static void test_deleted_group_loses_its_members_and_its_name(void)
{
    g_autoptr(SbImage) image = member_of_two();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);

    g_assert_true(sb_group_delete(book, "One", NULL));
    fixture_commit(draft);
    fixture_expect(image, BOOK("4F44"), 1, "0002");
    fixture_expect(image, BOOK("4F62"), 1, "");
    fixture_expect_list(image, SB_LIST_CONTACTS, "1:A · Two\n");
}

static void test_group_is_deleted_only_once(void)
{
    g_autoptr(SbImage) image = member_of_two();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);

    g_assert_true(sb_group_delete(book, "One", NULL));
    g_assert_false(sb_group_delete(book, "One", NULL));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/group/new-group-takes-a-blank-record", test_new_group_takes_a_blank_record);
    g_test_add_func("/group/full-file-takes-no-more", test_full_file_takes_no_more);
    g_test_add_func("/group/name-of-another-group-is-refused", test_name_of_another_group_is_refused);
    g_test_add_func("/group/renamed-group-keeps-its-members", test_renamed_group_keeps_its_members);
    g_test_add_func("/group/deleted-group-loses-its-members-and-its-name",
                    test_deleted_group_loses_its_members_and_its_name);
    g_test_add_func("/group/group-is-deleted-only-once", test_group_is_deleted_only_once);
    return fixture_run();
}
