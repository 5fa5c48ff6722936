/* Reading and changing entries: the procedures of TS 31.102 5.3.1 and 5.3.2, on fixed bytes. */
#include "sb-book-usage.h"
#include "sb-edit-checks.h"

static void test_new_number_keeps_other_bytes(void)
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
}

static void test_new_name_keeps_other_bytes(void)
{
    g_autoptr(SbImage) image = fixture_sim();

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

/* A chain that loops, one that leaves its file, one that is erased, a stray EF_IAP, and a broken index. */
static SbImage *damaged_usim(void)
{
    SbImage *image = fixture_usim();

    fixture_set(image, BOOK("4F40"), 1, NO_NAME "028121ffffffffffffffffffff01");
    fixture_set(image, BOOK("4F60"), 1, "020143ffffffffffffffffff01");
    fixture_set(image, BOOK("4F40"), 2, NO_NAME "028121ffffffffffffffffffffc8");
    fixture_set(image, BOOK("4F40"), 3, NO_NAME "028121ffffffffffffffffffff02");
    fixture_set(image, BOOK("4F40"), 4, "41");
    fixture_set(image, BOOK("4F41"), 4, "63");
    fixture_set(image, BOOK("4F30"), 3, "a87fc0");
    return image;
}

static void test_damage_stays_with_its_entry(void)
{
    g_autoptr(SbImage) image = damaged_usim();

    fixture_add(image, SB_LIST_CONTACTS, "Sound|" TWENTY "5");
    fixture_expect_list(image, SB_LIST_CONTACTS, "1:1234 !\n2:12 !\n3:12 !\n4:A !\n5:Sound · " TWENTY "5\n");
}

static void test_free_record_that_a_damaged_entry_names_is_not_used(void)
{
    g_autoptr(SbImage) image = damaged_usim();

    fixture_add(image, SB_LIST_CONTACTS, "Sound|" TWENTY "5");
    fixture_expect(image, BOOK("4F60"), 2, "00");
}

static void test_edit_mends_a_broken_chain(void)
{
    g_autoptr(SbImage) image = damaged_usim();

    expect_order(image, SB_EDIT_CHANGE, 2, "|12", "23 40");
}

static void test_edit_mends_a_stray_pointer(void)
{
    g_autoptr(SbImage) image = damaged_usim();

    expect_order(image, SB_EDIT_CHANGE, 4, "A", "23 41");
}

/* Each of the two sets has two records for addresses. */
static SbImage *full_of_addresses(void)
{
    SbImage *image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "A||||a@x");
    fixture_add(image, SB_LIST_CONTACTS, "B||||b@x");
    fixture_add(image, SB_LIST_CONTACTS, "C||||c@x");
    fixture_add(image, SB_LIST_CONTACTS, "D||||d@x");
    return image;
}

static void test_pools_run_out_set_by_set(void)
{
    g_autoptr(SbImage) image = full_of_addresses();

    fixture_expect_list(image, SB_LIST_CONTACTS, "1:A · a@x\n2:B · b@x\n7:C · c@x\n8:D · d@x\n");
}

static void test_entry_is_refused_when_every_pool_is_full(void)
{
    g_autoptr(SbImage) image = full_of_addresses();

    expect_refusal(image, SB_EDIT_ADD, 0, "E||||e@x", SB_MODEL_ERROR_NO_ROOM);
}

static void test_more_values_than_columns_are_refused(void)
{
    g_autoptr(SbImage) image = full_of_addresses();

    expect_refusal(image, SB_EDIT_CHANGE, 1, "A||||a@x;b@x", SB_MODEL_ERROR_NO_ROOM);
}

static void test_entry_needs_a_name_or_a_number(void)
{
    g_autoptr(SbImage) image = full_of_addresses();

    expect_refusal(image, SB_EDIT_CHANGE, 1, "", SB_MODEL_ERROR_INVALID);
}

static void test_usage_counts_each_file_once(void)
{
    g_autoptr(SbImage) image = full_of_addresses();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);
    SbPool pools[SB_N_POOLS];

    sb_book_usage(book, pools);
    g_assert_cmpuint(pools[SB_POOL_EMAILS].used, ==, 4);
    g_assert_cmpuint(pools[SB_POOL_EXTENSIONS].total, ==, 4);
}

static void test_shape_leaves_out_the_pointer_back(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);

    g_assert_cmpuint(sb_book_shape(book, 0).email_size, ==, 20);
}

static SbImage *first_is_hidden(void)
{
    SbImage *image = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "Secret|1");
    fixture_add(image, SB_LIST_CONTACTS, "Open|2");
    fixture_set(image, BOOK("4F45"), 1, "0001");
    return image;
}

static void test_hidden_entry_is_not_deleted(void)
{
    g_autoptr(SbImage) image = first_is_hidden();

    expect_refusal(image, SB_EDIT_DELETE, 1, NULL, SB_MODEL_ERROR_HIDDEN);
}

static void test_hidden_entry_is_not_changed(void)
{
    g_autoptr(SbImage) image = first_is_hidden();

    expect_refusal(image, SB_EDIT_CHANGE, 1, "X", SB_MODEL_ERROR_HIDDEN);
}

static void test_hidden_entry_survives_clearing(void)
{
    g_autoptr(SbImage) image = first_is_hidden();

    expect_order(image, SB_EDIT_CLEAR, 0, NULL, "23 40");
    fixture_expect_list(image, SB_LIST_CONTACTS, "1:Secret · 1\n");
}

static SbImage *one_slot_without_a_name(void)
{
    SbImage *image = fixture_sim();

    sb_image_create(image, ADN, SB_LINEAR, 14, 1, SB_UNUSED, SB_REF_PIN);
    return image;
}

static void test_record_may_have_no_name_field(void)
{
    g_autoptr(SbImage) image = one_slot_without_a_name();

    fixture_add(image, SB_LIST_CONTACTS, "|12");
    fixture_expect(image, ADN, 1, "028121");
}

static void test_full_list_takes_no_more(void)
{
    g_autoptr(SbImage) image = one_slot_without_a_name();

    fixture_add(image, SB_LIST_CONTACTS, "|12");
    expect_refusal(image, SB_EDIT_ADD, 0, "|34", SB_MODEL_ERROR_NO_ROOM);
}

static void test_name_may_fill_the_largest_record(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autofree char *name = g_strnfill(241, 'a');

    sb_image_create(image, ADN, SB_LINEAR, 255, 255, SB_UNUSED, SB_REF_PIN);
    fixture_add(image, SB_LIST_CONTACTS, name);
    g_assert_true(sb_bytes_all(sb_image_file(image, ADN)->data, 241, 'a'));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/book/new-number-keeps-other-bytes", test_new_number_keeps_other_bytes);
    g_test_add_func("/book/new-name-keeps-other-bytes", test_new_name_keeps_other_bytes);
    g_test_add_func("/book/damage-stays-with-its-entry", test_damage_stays_with_its_entry);
    g_test_add_func("/book/free-record-that-a-damaged-entry-names-is-not-used",
                    test_free_record_that_a_damaged_entry_names_is_not_used);
    g_test_add_func("/book/edit-mends-a-broken-chain", test_edit_mends_a_broken_chain);
    g_test_add_func("/book/edit-mends-a-stray-pointer", test_edit_mends_a_stray_pointer);
    g_test_add_func("/book/pools-run-out-set-by-set", test_pools_run_out_set_by_set);
    g_test_add_func("/book/entry-is-refused-when-every-pool-is-full",
                    test_entry_is_refused_when_every_pool_is_full);
    g_test_add_func("/book/more-values-than-columns-are-refused", test_more_values_than_columns_are_refused);
    g_test_add_func("/book/entry-needs-a-name-or-a-number", test_entry_needs_a_name_or_a_number);
    g_test_add_func("/book/usage-counts-each-file-once", test_usage_counts_each_file_once);
    g_test_add_func("/book/shape-leaves-out-the-pointer-back", test_shape_leaves_out_the_pointer_back);
    g_test_add_func("/book/hidden-entry-is-not-deleted", test_hidden_entry_is_not_deleted);
    g_test_add_func("/book/hidden-entry-is-not-changed", test_hidden_entry_is_not_changed);
    g_test_add_func("/book/hidden-entry-survives-clearing", test_hidden_entry_survives_clearing);
    g_test_add_func("/book/record-may-have-no-name-field", test_record_may_have_no_name_field);
    g_test_add_func("/book/full-list-takes-no-more", test_full_list_takes_no_more);
    g_test_add_func("/book/name-may-fill-the-largest-record", test_name_may_fill_the_largest_record);
    return fixture_run();
}
