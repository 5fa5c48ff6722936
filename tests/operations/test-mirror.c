/* Making a list hold the bytes of another. */
#include "sb-mirror.h"
#include "sb-trial.h"

#define REFUSED (-1)

/* Applies the plan, and returns how many steps it has; or REFUSED. */
static int mirror(SbImage *image, SbImage *backup)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbDraft) source_draft = sb_draft_new(backup);
    g_autoptr(SbBook) book = sb_book_open(draft, C, NULL);
    g_autoptr(SbBook) source = sb_book_open(source_draft, C, NULL);

    if (!sb_mirror_plan(book, source)) {
        g_assert_cmpuint(sb_draft_length(draft), ==, 0);
        return REFUSED;
    }
    fixture_commit(draft);
    return (int)sb_draft_length(draft);
}

static void test_only_records_that_differ_are_written(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_sim();

    trial_add_many(image, "P", 2);
    trial_add_many(backup, "P", 3);
    g_assert_cmpint(mirror(image, backup), ==, 1);
}

static void test_coding_of_a_name_is_kept(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_sim();

    /* "A" in UCS2, though the default alphabet has it. */
    fixture_set(backup, ADN, 5, "800041");
    mirror(image, backup);
    fixture_expect(image, ADN, 5, "800041");
}

static void test_details_of_a_deleted_entry_go(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbImage) backup = fixture_usim();

    fixture_add(image, C, "Ann|1|Annie|Work=11|a@x|Club");
    mirror(image, backup);
    g_assert_true(fixture_same(image, backup));
}

static void test_other_layout_is_refused(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_sim();

    sb_image_create(backup, ADN, SB_LINEAR, 30, 12, SB_UNUSED, SB_REF_PIN);
    g_assert_cmpint(mirror(image, backup), ==, REFUSED);
}

static void test_hole_is_refused(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_sim();

    trial_add_many(backup, "P", 2);
    trial_make_hole(backup, ADN, 2);
    g_assert_cmpint(mirror(image, backup), ==, REFUSED);
}

static void test_extension_record_of_another_list_is_not_taken(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_sim();

    fixture_add(image, SB_LIST_OWN, "Me|+11111111111111111111111");
    fixture_add(backup, C, "Ann|" LONG_NUMBER);
    g_assert_cmpint(mirror(image, backup), ==, REFUSED);
}

static void test_hidden_entry_is_not_changed(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbImage) backup = fixture_usim();

    fixture_add(image, C, "Secret|1");
    fixture_set(image, BOOK("4F45"), 1, "0001");
    g_assert_cmpint(mirror(image, backup), ==, REFUSED);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/mirror/only-records-that-differ-are-written",
                     test_only_records_that_differ_are_written);
    fixture_add_test("/mirror/coding-of-a-name-is-kept", test_coding_of_a_name_is_kept);
    fixture_add_test("/mirror/details-of-a-deleted-entry-go", test_details_of_a_deleted_entry_go);
    fixture_add_test("/mirror/other-layout-is-refused", test_other_layout_is_refused);
    fixture_add_test("/mirror/hole-is-refused", test_hole_is_refused);
    fixture_add_test("/mirror/extension-record-of-another-list-is-not-taken",
                     test_extension_record_of_another_list_is_not_taken);
    fixture_add_test("/mirror/hidden-entry-is-not-changed", test_hidden_entry_is_not_changed);
    return fixture_run();
}
