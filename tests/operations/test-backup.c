/* What a backup holds, and when it may take the place of an older one. */
#include "sb-backup.h"
#include "sb-image-format.h"
#include "sb-trial.h"

static void test_backup_has_every_file_but_the_key(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbReport) report = sb_report_new();
    g_autoptr(SbImage) backup = sb_backup_collect(draft, report);

    g_assert_true(g_hash_table_remove(image->files, SB_EF_HIDDEN_KEY));
    /* Of the two IMSIs, only the USIM's is taken. */
    g_assert_true(g_hash_table_remove(image->files, SB_GSM "/6F07"));
    g_assert_true(fixture_same(backup, image));
    g_assert_cmpuint(sb_report_length(report), ==, 0);
}

static void test_sample_with_holes_opens(void)
{
    g_autoptr(SbImage) image =
        sb_image_load(g_test_get_filename(G_TEST_DIST, "samples", "image-2.simbook", NULL), NULL);

    fixture_expect_list(image, C, "1: !\n2:Bridge · +12025550109,,123456789#,4321#\n");
}

static void test_iccid_has_its_digits_swapped(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autofree char *iccid = sb_backup_iccid(image);

    g_assert_cmpstr(iccid, ==, "8900100000000000001");
}

static void test_hole_in_the_contacts_blocks(void)
{
    g_autoptr(SbImage) worn = fixture_sim();
    g_autoptr(SbReport) holes = sb_report_new();

    trial_add_many(worn, "P", 3);
    trial_make_hole(worn, ADN, 2);
    sb_image_free(trial_back_up(worn, holes));
    fixture_expect_report(holes, "slot-unreadable 2;");
    g_assert_cmpuint(sb_report_shortfall(holes), ==, 1);
}

static void test_holes_outside_the_contacts_do_not_block(void)
{
    g_autoptr(SbImage) worn = fixture_usim();
    g_autoptr(SbReport) holes = sb_report_new();

    trial_make_hole(worn, SB_USIM "/6F80", 1);
    trial_make_hole(worn, BOOK("4F57"), 2);
    trial_make_hole(worn, SB_EF_EST, 1);
    trial_make_hole(worn, SB_USIM "/6F46", 1);
    sb_image_free(trial_back_up(worn, holes));
    fixture_expect_report(holes,
                          "slot-unreadable 1;record-unreadable 0;file-unreadable 0;file-unreadable 0;");
    g_assert_cmpuint(sb_report_shortfall(holes), ==, 0);
}

static SbImage *usim_with(const char *contact)
{
    SbImage *image = fixture_usim();

    fixture_add(image, C, contact);
    return image;
}

static void test_one_with_more_supersedes(void)
{
    g_autoptr(SbImage) older = usim_with("Ann|1|||a@x");
    g_autoptr(SbImage) newer = usim_with("Ann|1|||a@x");

    fixture_add(newer, C, "Bob|2");
    g_assert_true(sb_backup_supersedes(newer, older));
}

static void test_one_that_lacks_a_detail_does_not_supersede(void)
{
    g_autoptr(SbImage) older = usim_with("Ann|1|||a@x");
    g_autoptr(SbImage) newer = usim_with("Ann|1");

    g_assert_false(sb_backup_supersedes(newer, older));
}

static void test_one_of_another_card_does_not_supersede(void)
{
    g_autoptr(SbImage) older = usim_with("Ann|1|||a@x");
    g_autoptr(SbImage) newer = usim_with("Ann|1|||a@x");

    fixture_set(newer, SB_EF_ICCID, 1, "98");
    g_assert_false(sb_backup_supersedes(newer, older));
}

static void test_one_without_an_iccid_does_not_supersede(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    fixture_set(image, SB_EF_ICCID, 1, "");
    g_assert_false(sb_backup_supersedes(image, image));
}

static SbImage *usim_with_gsm_file(void)
{
    SbImage *image = fixture_usim();

    fixture_add(image, C, "Ann|1");
    sb_file_store(sb_image_create(image, ADN, SB_LINEAR, 28, 6, SB_UNUSED, SB_REF_PIN), 1,
                  sb_file_peek(sb_image_file(image, BOOK("4F40")), 1));
    return image;
}

static void test_mapped_gsm_list_is_not_offered(void)
{
    g_autoptr(SbImage) image = usim_with_gsm_file();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(GError) error = NULL;
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_GSM, &error);

    g_assert_null(book);
    g_assert_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE);
}

static void test_mapped_gsm_list_is_left_out(void)
{
    g_autoptr(SbImage) image = usim_with_gsm_file();
    g_autoptr(SbImage) backup = trial_back_up(image, NULL);

    g_assert_null(sb_image_file(backup, ADN));
}

static void test_separate_gsm_list_is_taken(void)
{
    g_autoptr(SbImage) image = usim_with_gsm_file();

    fixture_set(image, ADN, 3, "4f6c64");

    g_autoptr(SbImage) backup = trial_back_up(image, NULL);

    fixture_expect_list(backup, SB_LIST_GSM, "1:Ann · 1\n3:Old\n");
}

static void test_separate_gsm_list_comes_back_where_it_looks_mapped(void)
{
    g_autoptr(SbImage) image = usim_with_gsm_file();

    fixture_set(image, ADN, 3, "4f6c64");

    g_autoptr(SbImage) backup = trial_back_up(image, NULL);

    fixture_set(image, ADN, 3, "");
    sb_report_free(trial_restore(image, (SbRestore){.backup = backup}));
    fixture_expect_list(image, SB_LIST_GSM, "1:Ann · 1\n3:Old\n");
}

static void test_gsm_list_keeps_its_extension_records(void)
{
    g_autoptr(SbImage) image = usim_with_gsm_file();

    fixture_add(image, C, "Long|" LONG_NUMBER);
    sb_file_store(sb_image_file(image, ADN), 5, sb_file_peek(sb_image_file(image, BOOK("4F40")), 2));
    memcpy(sb_image_create(image, EXT1, SB_LINEAR, 13, 4, SB_UNUSED, SB_REF_PIN)->data,
           sb_image_file(image, BOOK("4F60"))->data, (gsize)13 * 4);
    sb_plan_free(fixture_apply(image, SB_EDIT_DELETE, C, 2, NULL, NULL));
    fixture_expect(image, BOOK("4F60"), 1, "02093254769810325476f8");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/backup/backup-has-every-file-but-the-key", test_backup_has_every_file_but_the_key);
    fixture_add_test("/backup/sample-with-holes-opens", test_sample_with_holes_opens);
    fixture_add_test("/backup/iccid-has-its-digits-swapped", test_iccid_has_its_digits_swapped);
    fixture_add_test("/backup/hole-in-the-contacts-blocks", test_hole_in_the_contacts_blocks);
    fixture_add_test("/backup/holes-outside-the-contacts-do-not-block",
                     test_holes_outside_the_contacts_do_not_block);
    fixture_add_test("/backup/one-with-more-supersedes", test_one_with_more_supersedes);
    fixture_add_test("/backup/one-that-lacks-a-detail-does-not-supersede",
                     test_one_that_lacks_a_detail_does_not_supersede);
    fixture_add_test("/backup/one-of-another-card-does-not-supersede",
                     test_one_of_another_card_does_not_supersede);
    fixture_add_test("/backup/one-without-an-iccid-does-not-supersede",
                     test_one_without_an_iccid_does_not_supersede);
    fixture_add_test("/backup/mapped-gsm-list-is-not-offered", test_mapped_gsm_list_is_not_offered);
    fixture_add_test("/backup/mapped-gsm-list-is-left-out", test_mapped_gsm_list_is_left_out);
    fixture_add_test("/backup/separate-gsm-list-is-taken", test_separate_gsm_list_is_taken);
    fixture_add_test("/backup/separate-gsm-list-comes-back-where-it-looks-mapped",
                     test_separate_gsm_list_comes_back_where_it_looks_mapped);
    fixture_add_test("/backup/gsm-list-keeps-its-extension-records",
                     test_gsm_list_keeps_its_extension_records);
    return fixture_run();
}
