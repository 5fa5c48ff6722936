/* Putting a backup onto a card. */
#include "sb-report-words.h"
#include "sb-switch.h"
#include "sb-trial.h"

static SbImage *backup_with_details(void)
{
    SbImage *backup = fixture_usim();

    fixture_add(backup, C, "Ann|1|Annie|Work=11|a@x|Club");
    fixture_add(backup, C, "Bob|2");
    return backup;
}

static void test_further_number_gets_a_slot(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = backup_with_details();

    sb_report_free(trial_restore_contacts(image, backup));
    fixture_expect_list(image, C, "1:Ann · 1\n2:Bob · 2\n3:Ann/W · 11\n");
}

static void test_lost_details_are_counted_and_do_not_block(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = backup_with_details();
    g_autoptr(SbReport) report = trial_restore_contacts(image, backup);

    g_assert_cmpuint(sb_report_count(report, SB_KIND_DETAIL_LOST), ==, 3);
    g_assert_cmpuint(sb_report_shortfall(report), ==, 0);
}

static void test_second_restore_only_tells_the_losses(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = backup_with_details();

    sb_report_free(trial_restore_contacts(image, backup));

    g_autoptr(SbReport) again = trial_restore_contacts(image, backup);

    fixture_expect_report(again, "no-place 1 Annie;no-place 1 a@x;no-place 1 Club;");
}

/* The backup has other contacts, another provider's name, and fixed dialling on. */
static SbReport *merge_into(SbImage *image)
{
    g_autoptr(SbImage) backup = fixture_usim();
    g_autoptr(SbDraft) switching = sb_draft_new(backup);

    fixture_add(image, C, "Own|5");
    fixture_add(image, C, "Ann|1|Nan||mine@x");
    fixture_add(backup, C, "Ann|1|Annie|Work=11");
    fixture_add(backup, C, "Bob|2");
    fixture_set(backup, SB_USIM "/6F46", 1, "0158");
    g_assert_true(sb_switch_set(switching, SB_LIST_FDN, TRUE, NULL));
    fixture_commit(switching);
    return trial_restore(image, (SbRestore){.backup = backup, .merge = TRUE});
}

static void test_merge_adds_and_deletes_nothing(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    sb_report_free(merge_into(image));
    fixture_expect_list(image, C, "1:Own · 5\n2:Ann · Nan · 1 · 11 · mine@x\n3:Bob · 2\n");
}

static void test_merge_tells_what_it_adds_and_passes_over(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = merge_into(image);

    fixture_expect_report(
        report, "merged 1 11;other-value 1 Annie;changed 2 Ann · Nan · 1 · 11 · mine@x;added 3 Bob · 2;");
}

static void test_merge_leaves_switches_and_settings(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    sb_report_free(merge_into(image));
    fixture_expect(image, SB_EF_EST, 1, "00");
    fixture_expect(image, SB_USIM "/6F46", 1, "0154657374");
}

static void test_everyone_gets_a_slot_before_a_further_number(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_usim();

    sb_image_create(image, ADN, SB_LINEAR, 28, 2, SB_UNUSED, SB_REF_PIN);
    fixture_add(backup, C, "Ann|1||Work=11");
    fixture_add(backup, C, "Bob|2");

    g_autoptr(SbReport) report = trial_restore_contacts(image, backup);

    fixture_expect_list(image, C, "1:Ann · 1\n2:Bob · 2\n");
    g_assert_cmpuint(sb_report_shortfall(report), ==, 1);
}

static void test_equal_entries_both_arrive(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_usim();

    fixture_add(image, C, "Ann|1");
    fixture_add(backup, C, "Ann|1");
    fixture_add(backup, C, "Ann|1");
    sb_report_free(trial_restore_contacts(image, backup));
    fixture_expect_list(image, C, "1:Ann · 1\n2:Ann · 1\n");
}

static void test_detail_that_the_backup_lacks_is_replaced(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbImage) backup = fixture_sim();

    fixture_add(image, C, "Ann|1|||later@x");
    fixture_add(backup, C, "Ann|1");
    sb_report_free(trial_restore_contacts(image, backup));
    fixture_expect_list(image, C, "1:Ann · 1\n");
}

static void test_shut_contacts_are_an_error(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_sim();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbReport) report = sb_report_new();
    g_autoptr(GError) error = NULL;

    fixture_add(backup, C, "Ann|1");
    sb_image_file(image, ADN)->header.inactive = TRUE;
    g_assert_false(sb_restore_plan(draft, &(SbRestore){.backup = backup}, report, &error));
    g_assert_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INACTIVE);
}

static void test_card_with_no_phonebook_blocks(void)
{
    g_autoptr(SbImage) image = fixture_bare_usim();
    g_autoptr(SbImage) backup = fixture_sim();

    trial_add_many(backup, "P", 2);

    g_autoptr(SbReport) report = trial_restore(image, (SbRestore){.backup = backup});

    g_assert_cmpuint(sb_report_shortfall(report), ==, 2);
}

static void test_no_iccid_is_not_the_same_card(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_sim();

    fixture_set(image, SB_EF_ICCID, 1, "");
    fixture_set(backup, SB_EF_ICCID, 1, "");
    fixture_set(backup, SB_GSM "/6FAD", 1, "00000003");
    sb_report_free(trial_restore(image, (SbRestore){.backup = backup}));
    fixture_expect(image, SB_GSM "/6FAD", 1, "00000002");
}

static SbImage *backup_of_another_card(void)
{
    SbImage *backup = fixture_usim();

    fixture_add(backup, C, "Open|2");
    fixture_set(backup, SB_EF_ICCID, 1, "98");
    fixture_set(backup, SB_USIM "/6FAD", 1, "00000003");
    return backup;
}

static void test_hidden_entry_is_spared(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbImage) backup = backup_of_another_card();

    fixture_add(image, C, "Secret|1");
    fixture_set(image, BOOK("4F45"), 1, "0001");
    sb_report_free(trial_restore(image, (SbRestore){.backup = backup}));
    fixture_expect_list(image, C, "1:Secret · 1\n2:Open · 2\n");
}

static void test_setting_of_another_card_is_skipped(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbImage) backup = backup_of_another_card();

    sb_report_free(trial_restore(image, (SbRestore){.backup = backup}));
    fixture_expect(image, SB_USIM "/6FAD", 1, "00000002");
}

static void test_setting_of_another_card_comes_by_name(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbImage) backup = backup_of_another_card();

    sb_report_free(trial_restore(image, (SbRestore){.backup = backup, .only = "ad"}));
    fixture_expect(image, SB_USIM "/6FAD", 1, "00000003");
}

static void test_slot_with_a_hole_is_left_alone(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    trial_add_many(image, "P", 3);

    g_autoptr(SbImage) worn = fixture_copy(image);

    trial_make_hole(worn, ADN, 2);

    g_autoptr(SbImage) backup = trial_back_up(worn, NULL);

    fixture_set(image, ADN, 1, "");
    fixture_set(image, ADN, 4, "58");
    sb_report_free(trial_restore(image, (SbRestore){.backup = backup}));
    fixture_expect_list(image, C, "1:P1 · 101\n2:P2 · 102\n3:P3 · 103\n");
}

static void test_switch_and_setting_with_a_hole_are_left_alone(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbImage) worn = fixture_usim();

    trial_make_hole(worn, SB_USIM "/6F80", 1);
    trial_make_hole(worn, BOOK("4F57"), 2);
    trial_make_hole(worn, SB_EF_EST, 1);
    trial_make_hole(worn, SB_USIM "/6F46", 1);

    g_autoptr(SbImage) backup = trial_back_up(worn, NULL);

    fixture_set(image, SB_EF_EST, 1, "01");
    sb_report_free(trial_restore(image, (SbRestore){.backup = backup}));
    fixture_expect(image, SB_EF_EST, 1, "01");
    fixture_expect(image, SB_USIM "/6F46", 1, "0154657374");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/restore/further-number-gets-a-slot", test_further_number_gets_a_slot);
    fixture_add_test("/restore/lost-details-are-counted-and-do-not-block",
                     test_lost_details_are_counted_and_do_not_block);
    fixture_add_test("/restore/second-restore-only-tells-the-losses",
                     test_second_restore_only_tells_the_losses);
    fixture_add_test("/restore/merge-adds-and-deletes-nothing", test_merge_adds_and_deletes_nothing);
    fixture_add_test("/restore/merge-tells-what-it-adds-and-passes-over",
                     test_merge_tells_what_it_adds_and_passes_over);
    fixture_add_test("/restore/merge-leaves-switches-and-settings", test_merge_leaves_switches_and_settings);
    fixture_add_test("/restore/everyone-gets-a-slot-before-a-further-number",
                     test_everyone_gets_a_slot_before_a_further_number);
    fixture_add_test("/restore/equal-entries-both-arrive", test_equal_entries_both_arrive);
    fixture_add_test("/restore/detail-that-the-backup-lacks-is-replaced",
                     test_detail_that_the_backup_lacks_is_replaced);
    fixture_add_test("/restore/shut-contacts-are-an-error", test_shut_contacts_are_an_error);
    fixture_add_test("/restore/card-with-no-phonebook-blocks", test_card_with_no_phonebook_blocks);
    fixture_add_test("/restore/no-iccid-is-not-the-same-card", test_no_iccid_is_not_the_same_card);
    fixture_add_test("/restore/hidden-entry-is-spared", test_hidden_entry_is_spared);
    fixture_add_test("/restore/setting-of-another-card-is-skipped", test_setting_of_another_card_is_skipped);
    fixture_add_test("/restore/setting-of-another-card-comes-by-name",
                     test_setting_of_another_card_comes_by_name);
    fixture_add_test("/restore/slot-with-a-hole-is-left-alone", test_slot_with_a_hole_is_left_alone);
    fixture_add_test("/restore/switch-and-setting-with-a-hole-are-left-alone",
                     test_switch_and_setting_with_a_hole_are_left_alone);
    return fixture_run();
}
