/* Capability records (TS 31.102 4.4.2.11), which the 13th of a number's 14 bytes points to. */
#include "sb-fixture.h"

#define BOOK_ADN BOOK("4F40")
#define CCP1 BOOK("4F63")
/* The number 12, up to its pointer. */
#define TWELVE "028121ffffffffffffffffff"

/* Four slots without names, and two capability records of four bytes. */
static SbImage *phonebook(void)
{
    SbImage *image = fixture_bare_usim();
    GByteArray *direct = g_byte_array_new(), *shared = g_byte_array_new();

    fixture_add_linked(image, direct, SB_TAG_ADN, 0x4F40, 14, 4);
    fixture_add_linked(image, shared, SB_TAG_CCP1, 0x4F63, 4, 2);
    fixture_add_set(image, 1, direct, g_byte_array_new(), shared);
    return image;
}

/* Adds the number 12 with this capability. */
static gboolean add(SbImage *image, const char *hex, GError **error)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);
    g_autoptr(SbEntry) entry = fixture_entry("|12");

    sb_take_string(&entry->capability, g_strdup(hex));
    if (!sb_book_add(book, entry, NULL, error))
        return FALSE;
    fixture_commit(draft);
    return TRUE;
}

static void expect_refused(SbImage *image, const char *hex, SbModelError code)
{
    g_autoptr(GError) error = NULL;

    g_assert_false(add(image, hex, &error));
    g_assert_error(error, SB_MODEL_ERROR, (int)code);
}

static void delete_first(SbImage *image)
{
    sb_plan_free(fixture_apply(image, SB_EDIT_DELETE, SB_LIST_CONTACTS, 1, NULL, NULL));
}

static void test_value_is_read_without_its_padding(void)
{
    g_autoptr(SbImage) image = phonebook();

    fixture_set(image, BOOK_ADN, 1, TWELVE "02");
    fixture_set(image, CCP1, 2, "01a0");
    fixture_expect_list(image, SB_LIST_CONTACTS, "1:12 · 01a0\n");
}

static void test_value_may_end_in_ff(void)
{
    g_autoptr(SbImage) image = phonebook();

    fixture_set(image, BOOK_ADN, 1, TWELVE "01");
    fixture_set(image, CCP1, 1, "02a0ff");
    fixture_expect_list(image, SB_LIST_CONTACTS, "1:12 · 02a0ff\n");
}

static void test_new_value_takes_a_blank_record(void)
{
    g_autoptr(SbImage) image = phonebook();

    fixture_set(image, CCP1, 1, "01a1");
    g_assert_true(add(image, "01a0", NULL));
    fixture_expect(image, CCP1, 2, "01a0");
    fixture_expect(image, BOOK_ADN, 1, TWELVE "02");
}

static void test_equal_values_share_a_record(void)
{
    g_autoptr(SbImage) image = phonebook();

    g_assert_true(add(image, "01a0", NULL));
    g_assert_true(add(image, "01a0", NULL));
    fixture_expect(image, BOOK_ADN, 2, TWELVE "01");
}

static void test_unused_record_is_taken_when_none_is_blank(void)
{
    g_autoptr(SbImage) image = phonebook();

    fixture_set(image, CCP1, 1, "01a1");
    fixture_set(image, CCP1, 2, "01a2");
    fixture_set(image, BOOK_ADN, 1, TWELVE "01");
    g_assert_true(add(image, "01a0", NULL));
    fixture_expect(image, CCP1, 2, "01a0");
}

static void test_records_in_use_are_not_taken(void)
{
    g_autoptr(SbImage) image = phonebook();

    g_assert_true(add(image, "01a1", NULL));
    g_assert_true(add(image, "01a2", NULL));
    expect_refused(image, "01a0", SB_MODEL_ERROR_NO_ROOM);
}

static void test_value_must_fit_a_record(void)
{
    g_autoptr(SbImage) image = phonebook();

    expect_refused(image, "04a0a1a2a3", SB_MODEL_ERROR_INVALID);
}

static void test_list_without_the_file_refuses_a_value(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    expect_refused(image, "01a0", SB_MODEL_ERROR_UNAVAILABLE);
}

static void test_record_goes_with_its_last_user(void)
{
    g_autoptr(SbImage) image = phonebook();

    g_assert_true(add(image, "01a0", NULL));
    delete_first(image);
    fixture_expect(image, CCP1, 1, "");
}

static void test_record_stays_for_another_user(void)
{
    g_autoptr(SbImage) image = phonebook();

    g_assert_true(add(image, "01a0", NULL));
    g_assert_true(add(image, "01a0", NULL));
    delete_first(image);
    fixture_expect(image, CCP1, 1, "01a0");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/capability/value-is-read-without-its-padding", test_value_is_read_without_its_padding);
    g_test_add_func("/capability/value-may-end-in-ff", test_value_may_end_in_ff);
    g_test_add_func("/capability/new-value-takes-a-blank-record", test_new_value_takes_a_blank_record);
    g_test_add_func("/capability/equal-values-share-a-record", test_equal_values_share_a_record);
    g_test_add_func("/capability/unused-record-is-taken-when-none-is-blank",
                    test_unused_record_is_taken_when_none_is_blank);
    g_test_add_func("/capability/records-in-use-are-not-taken", test_records_in_use_are_not_taken);
    g_test_add_func("/capability/value-must-fit-a-record", test_value_must_fit_a_record);
    g_test_add_func("/capability/list-without-the-file-refuses-a-value",
                    test_list_without_the_file_refuses_a_value);
    g_test_add_func("/capability/record-goes-with-its-last-user", test_record_goes_with_its_last_user);
    g_test_add_func("/capability/record-stays-for-another-user", test_record_stays_for_another_user);
    return fixture_run();
}
