/* Fitting entries from elsewhere into a list, and counting what that does and loses. */
#include "sb-faulty.h"

#include "sb-backup.h"
#include "sb-image-format.h"
#include "sb-import.h"
#include "sb-report-words.h"
#include "sb-restore.h"
#include "sb-switch.h"
#include "sb-tally.h"

#define C SB_LIST_CONTACTS

static void add_many(SbImage *image, const char *name, guint count)
{
    for (guint i = 1; i <= count; i++) {
        g_autofree char *entry = g_strdup_printf("%s%u|%u", name, i, 100 + i);

        fixture_add(image, C, entry);
    }
}

/* Plans it, counts what it does, and applies it. */
static SbReport *restore(SbImage *image, SbRestore wish)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbReport *report = sb_report_new();

    g_assert_true(sb_restore_plan(draft, &wish, report, NULL));

    g_autoptr(GPtrArray) changes = sb_plan_changes(image, draft->plan, TRUE);

    sb_tally_changes(report, changes, wish.reveal);
    fixture_commit(draft);
    return report;
}

static SbReport *restore_contacts(SbImage *image, SbImage *backup)
{
    return restore(image, (SbRestore){.backup = backup, .only = "contacts"});
}

static void make_hole(SbImage *image, const char *path, guint record)
{
    sb_image_file(image, path)->states[record - 1] = SB_RECORD_UNREADABLE;
}

static void test_another_person_in_a_slot_is_a_deletion(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_sim();

    fixture_add(image, C, "Ann|1");
    fixture_add(image, C, "Bob|2");
    fixture_add(image, C, "Cy|3");
    fixture_add(backup, C, "Zed|9");
    fixture_add(backup, C, "Bob|22");
    fixture_add(backup, C, "Di|4");
    fixture_add(backup, C, "Cy|3");

    g_autoptr(SbReport) report = restore_contacts(image, backup);
    g_autofree char *totals = sb_report_describe_totals(report);

    fixture_expect_report(
        report, "deleted 1 Ann · 1;added 1 Zed · 9;changed 2 Bob · 22;added 3 Di · 4;moved 4 Cy · 3;");
    g_assert_cmpstr(totals, ==, "1 deleted, 1 changed, 1 moved, 2 added");
}

static void test_entries_with_no_slot_block(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_usim();

    sb_image_create(image, ADN, SB_LINEAR, 28, 4, SB_UNUSED, SB_REF_PIN);
    add_many(backup, "P", 7);

    g_autoptr(SbReport) report = restore_contacts(image, backup);

    g_assert_cmpuint(sb_report_shortfall(report), ==, 3);
    g_assert_cmpuint(sb_report_count(report, SB_KIND_LEFT_OUT), ==, 3);
    g_assert_cmpuint(sb_report_count(report, SB_KIND_ADDED), ==, 4);
}

static void test_further_numbers_spill_and_details_are_counted(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_usim();

    fixture_add(backup, C, "Ann|1|Annie|Work=11|a@x|Club");
    fixture_add(backup, C, "Bob|2");

    g_autoptr(SbReport) report = restore_contacts(image, backup);
    g_autoptr(SbReport) again = restore_contacts(image, backup);

    fixture_expect_list(image, C, "1:Ann · 1\n2:Bob · 2\n3:Ann/W · 11\n");
    g_assert_cmpuint(sb_report_count(report, SB_KIND_DETAIL_LOST), ==, 3);
    g_assert_cmpuint(sb_report_shortfall(report), ==, 0);
    fixture_expect_report(again, "no-place 1 Annie;no-place 1 a@x;no-place 1 Club;");
}

static void test_everyone_gets_a_slot_before_a_further_number(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_usim();

    sb_image_create(image, ADN, SB_LINEAR, 28, 2, SB_UNUSED, SB_REF_PIN);
    fixture_add(backup, C, "Ann|1||Work=11");
    fixture_add(backup, C, "Bob|2");

    g_autoptr(SbReport) report = restore_contacts(image, backup);

    fixture_expect_list(image, C, "1:Ann · 1\n2:Bob · 2\n");
    g_assert_cmpuint(sb_report_shortfall(report), ==, 1);
}

static void test_hidden_entry_arrives_and_is_counted_unnamed(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_usim();

    fixture_add(backup, C, "Secret|1|||s@x");
    fixture_set(backup, BOOK("4F45"), 1, "0001");

    g_autoptr(SbReport) report = restore_contacts(image, backup);

    fixture_expect_list(image, C, "1:Secret · 1\n");
    fixture_expect_report(report, "no-place 1;cannot-hide 1;added 1 Secret · 1;");
}

static void test_merge_adds_and_deletes_nothing(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbImage) backup = fixture_usim();
    g_autoptr(SbDraft) switching = sb_draft_new(backup);

    fixture_add(image, C, "Own|5");
    fixture_add(image, C, "Ann|1|Nan||mine@x");
    fixture_add(backup, C, "Ann|1|Annie|Work=11");
    fixture_add(backup, C, "Bob|2");
    fixture_set(backup, SB_USIM "/6F46", 1, "0158");
    g_assert_true(sb_switch_set(switching, SB_LIST_FDN, TRUE, NULL));
    fixture_commit(switching);

    g_autoptr(SbReport) report = restore(image, (SbRestore){.backup = backup, .merge = TRUE});

    fixture_expect_list(image, C, "1:Own · 5\n2:Ann · Nan · 1 · 11 · mine@x\n3:Bob · 2\n");
    fixture_expect_report(
        report, "merged 1 11;other-value 1 Annie;changed 2 Ann · Nan · 1 · 11 · mine@x;added 3 Bob · 2;");
    fixture_expect(image, SB_EF_EST, 1, "00");
    fixture_expect(image, SB_USIM "/6F46", 1, "0154657374");
}

static void test_equal_entries_both_arrive(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_usim();

    fixture_add(image, C, "Ann|1");
    fixture_add(backup, C, "Ann|1");
    fixture_add(backup, C, "Ann|1");
    sb_report_free(restore_contacts(image, backup));
    fixture_expect_list(image, C, "1:Ann · 1\n2:Ann · 1\n");
}

static void test_detail_that_the_backup_lacks_is_replaced(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbImage) backup = fixture_sim();

    fixture_add(image, C, "Ann|1|||later@x");
    fixture_add(backup, C, "Ann|1");
    sb_report_free(restore_contacts(image, backup));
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

    add_many(backup, "P", 2);

    g_autoptr(SbReport) report = restore(image, (SbRestore){.backup = backup});

    g_assert_cmpuint(sb_report_shortfall(report), ==, 2);
}

static void test_no_iccid_is_not_the_same_card(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_sim();

    fixture_set(image, SB_EF_ICCID, 1, "");
    fixture_set(backup, SB_EF_ICCID, 1, "");
    fixture_set(backup, SB_GSM "/6FAD", 1, "00000003");
    sb_report_free(restore(image, (SbRestore){.backup = backup}));
    fixture_expect(image, SB_GSM "/6FAD", 1, "00000002");
    g_assert_false(sb_backup_supersedes(image, backup));
}

static SbImage *back_up(SbImage *image, SbReport *report)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbImage) backup = sb_backup_collect(draft, report);
    g_autofree char *text = sb_image_print(backup);
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));

    return sb_image_parse(bytes, NULL);
}

static void test_restore_leaves_holes_alone(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbReport) holes = sb_report_new();

    add_many(image, "P", 3);

    g_autoptr(SbImage) worn = fixture_copy(image);

    make_hole(worn, ADN, 2);

    g_autoptr(SbImage) backup = back_up(worn, holes);

    fixture_expect_report(holes, "slot-unreadable 2;");
    g_assert_cmpuint(sb_report_shortfall(holes), ==, 1);
    fixture_set(image, ADN, 1, "");
    fixture_set(image, ADN, 4, "58");
    sb_report_free(restore(image, (SbRestore){.backup = backup}));
    fixture_expect_list(image, C, "1:P1 · 101\n2:P2 · 102\n3:P3 · 103\n");
}

static void test_holes_outside_the_contacts_do_not_block(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbImage) worn = fixture_usim();
    g_autoptr(SbReport) holes = sb_report_new();

    make_hole(worn, SB_USIM "/6F80", 1);
    make_hole(worn, BOOK("4F57"), 2);
    make_hole(worn, SB_EF_EST, 1);
    make_hole(worn, SB_USIM "/6F46", 1);

    g_autoptr(SbImage) backup = back_up(worn, holes);

    fixture_expect_report(holes,
                          "slot-unreadable 1;record-unreadable 0;file-unreadable 0;file-unreadable 0;");
    g_assert_cmpuint(sb_report_shortfall(holes), ==, 0);
    fixture_set(image, SB_EF_EST, 1, "01");
    sb_report_free(restore(image, (SbRestore){.backup = backup}));
    fixture_expect(image, SB_EF_EST, 1, "01");
    fixture_expect(image, SB_USIM "/6F46", 1, "0154657374");
}

static void test_sample_with_holes_opens(void)
{
    g_autoptr(SbImage) image =
        sb_image_load(g_test_get_filename(G_TEST_DIST, "samples", "image-2.simbook", NULL), NULL);

    fixture_expect_list(image, C, "1: !\n2:Bridge · +12025550109,,123456789#,4321#\n");
}

static void test_newer_backup_supersedes_only_if_nothing_is_lost(void)
{
    g_autoptr(SbImage) older = fixture_usim();

    fixture_add(older, C, "Ann|1|||a@x");

    g_autoptr(SbImage) more = fixture_copy(older);
    g_autoptr(SbImage) less = fixture_usim();

    fixture_add(more, C, "Bob|2");
    fixture_add(less, C, "Ann|1");
    g_assert_true(sb_backup_supersedes(more, older));
    g_assert_false(sb_backup_supersedes(less, older));
    fixture_set(more, SB_EF_ICCID, 1, "98");
    g_assert_false(sb_backup_supersedes(more, older));
}

static SbImage *usim_with_gsm_file(void)
{
    SbImage *image = fixture_usim();

    fixture_add(image, C, "Ann|1");
    sb_file_store(sb_image_create(image, ADN, SB_LINEAR, 28, 6, SB_UNUSED, SB_REF_PIN), 1,
                  sb_file_peek(sb_image_file(image, BOOK("4F40")), 1));
    return image;
}

static void test_gsm_list_is_offered_only_when_it_differs(void)
{
    g_autoptr(SbImage) image = usim_with_gsm_file();
    g_autoptr(SbImage) mapped = back_up(image, NULL);

    fixture_expect_list(image, SB_LIST_GSM, "");
    g_assert_null(sb_image_file(mapped, ADN));
    fixture_set(image, ADN, 3, "4f6c64");

    g_autoptr(SbImage) separate = back_up(image, NULL);

    fixture_expect_list(separate, SB_LIST_GSM, "1:Ann · 1\n3:Old\n");
    fixture_set(image, ADN, 3, "");
    sb_report_free(restore(image, (SbRestore){.backup = separate}));
    fixture_expect_list(image, SB_LIST_GSM, "1:Ann · 1\n3:Old\n");
}

static void test_gsm_list_keeps_its_extension_records(void)
{
    g_autoptr(SbImage) image = usim_with_gsm_file();
    g_autoptr(SbPlan) plan = NULL;

    fixture_add(image, C, "Long|" LONG_NUMBER);
    sb_file_store(sb_image_file(image, ADN), 5, sb_file_peek(sb_image_file(image, BOOK("4F40")), 2));
    memcpy(sb_image_create(image, EXT1, SB_LINEAR, 13, 4, SB_UNUSED, SB_REF_PIN)->data,
           sb_image_file(image, BOOK("4F60"))->data, (gsize)13 * 4);
    plan = fixture_apply(image, SB_EDIT_DELETE, C, 2, NULL, NULL);
    fixture_expect(image, BOOK("4F60"), 1, "02093254769810325476f8");
}

static SbReport *import(SbImage *image, const char *work, const char *email)
{
    g_autoptr(GPtrArray) contacts = g_ptr_array_new_with_free_func((GDestroyNotify)sb_contact_free);
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, C, NULL);
    SbReport *report = sb_report_new();

    for (guint line = 1; line <= 2; line++) {
        SbContact *contact = sb_contact_new(line);

        sb_contact_set_name(contact, SB_NAME_FULL, "Ann");
        sb_contact_add_number(contact, &(SbNumberOffer){.text = "1", .kind = SB_NUMBER_MOBILE});
        if (line == 2) {
            sb_contact_add_number(contact, &(SbNumberOffer){.text = work, .kind = SB_NUMBER_WORK});
            sb_contact_add_string(contact, contact->entry->emails, email);
        }
        sb_contact_finish(contact, contacts, NULL);
    }
    sb_import_free(sb_import_plan(book, contacts, &(SbImportChoices){0}, report, NULL));
    fixture_commit(draft);
    return report;
}

static void test_second_ann_is_merged_in(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = import(image, "11", "a@x");
    g_autoptr(SbReport) again = import(image, "11", "a@x");

    fixture_expect_list(image, C, "1:Ann · 1 · 11 · a@x\n");
    fixture_expect_report(report, "merged 0 a@x;merged 0 11;");
    fixture_expect_report(again, "on-card 0;on-card 0;");
}

static void test_second_ann_spills_on_a_sim(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbReport) report = import(image, "11", "a@x");
    g_autoptr(SbReport) again = import(image, "11", "a@x");

    fixture_expect_list(image, C, "1:Ann · 1\n2:Ann/W · 11\n");
    fixture_expect_report(report, "no-place 0 a@x;spilled 0 11;");
    fixture_expect_report(again, "on-card 0;no-place 0 a@x;on-card 0;");
}

static void test_every_event_has_a_name_and_hides_what_is_withheld(void)
{
    for (SbEvent event = 0; event < SB_N_EVENTS; event++) {
        g_autoptr(SbReport) report = sb_report_new();

        sb_report_add(report, &(SbReportItem){.event = event,
                                              .list = sb_list_name(C),
                                              .path = ADN,
                                              .name = "Secret",
                                              .value = "Secret",
                                              .new_value = "Secret",
                                              .withheld = TRUE});

        g_autofree char *text = sb_report_item_describe(sb_report_item(report, 0));

        g_assert_nonnull(sb_event_name(event));
        g_assert_true(!text || !strstr(text, "Secret"));
    }
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/report/another-person-in-a-slot-is-a-deletion",
                     test_another_person_in_a_slot_is_a_deletion);
    fixture_add_test("/report/entries-with-no-slot-block", test_entries_with_no_slot_block);
    fixture_add_test("/report/further-numbers-spill-and-details-are-counted",
                     test_further_numbers_spill_and_details_are_counted);
    fixture_add_test("/report/everyone-gets-a-slot-before-a-further-number",
                     test_everyone_gets_a_slot_before_a_further_number);
    fixture_add_test("/report/hidden-entry-arrives-and-is-counted-unnamed",
                     test_hidden_entry_arrives_and_is_counted_unnamed);
    fixture_add_test("/report/merge-adds-and-deletes-nothing", test_merge_adds_and_deletes_nothing);
    fixture_add_test("/report/equal-entries-both-arrive", test_equal_entries_both_arrive);
    fixture_add_test("/report/detail-that-the-backup-lacks-is-replaced",
                     test_detail_that_the_backup_lacks_is_replaced);
    fixture_add_test("/report/shut-contacts-are-an-error", test_shut_contacts_are_an_error);
    fixture_add_test("/report/card-with-no-phonebook-blocks", test_card_with_no_phonebook_blocks);
    fixture_add_test("/report/no-iccid-is-not-the-same-card", test_no_iccid_is_not_the_same_card);
    fixture_add_test("/report/restore-leaves-holes-alone", test_restore_leaves_holes_alone);
    fixture_add_test("/report/holes-outside-the-contacts-do-not-block",
                     test_holes_outside_the_contacts_do_not_block);
    fixture_add_test("/report/sample-with-holes-opens", test_sample_with_holes_opens);
    fixture_add_test("/report/newer-backup-supersedes-only-if-nothing-is-lost",
                     test_newer_backup_supersedes_only_if_nothing_is_lost);
    fixture_add_test("/report/gsm-list-is-offered-only-when-it-differs",
                     test_gsm_list_is_offered_only_when_it_differs);
    fixture_add_test("/report/gsm-list-keeps-its-extension-records",
                     test_gsm_list_keeps_its_extension_records);
    fixture_add_test("/report/second-ann-is-merged-in", test_second_ann_is_merged_in);
    fixture_add_test("/report/second-ann-spills-on-a-sim", test_second_ann_spills_on_a_sim);
    fixture_add_test("/report/every-event-has-a-name-and-hides-what-is-withheld",
                     test_every_event_has_a_name_and_hides_what_is_withheld);
    return fixture_run();
}
