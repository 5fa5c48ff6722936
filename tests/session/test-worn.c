/* One bad record never stops an edit elsewhere, and is named. */
#include "sb-faulty.h"
#include "sb-restore.h"
#include "sb-save.h"
#include "sb-tasks.h"
#include "sb-tidy.h"

#define C SB_LIST_CONTACTS

static SbReport *edit_on(Faulty *faulty, SbEditKind kind, guint slot, const char *entry)
{
    g_autoptr(SbEdit) edit = fixture_edit(kind, C, slot, entry);
    g_autoptr(GError) error = NULL;
    SbReport *report = sb_report_new();

    faulty_run(faulty, sb_edit_write, edit, report, &error);
    g_assert_no_error(error);
    g_assert_false(fixture_has_journal());
    return report;
}

static void expect_add_passes_over(SbImage *image, const char *path)
{
    for (Wear wear = WEAR_UNREADABLE; wear <= WEAR_FORGETFUL; wear++) {
        g_autoptr(SbVirtual) card = fixture_card(fixture_copy(image));
        Faulty faulty = {.card = card, .bad = {.path = path, .record = 1, .wear = wear}};
        g_autoptr(SbReport) report = edit_on(&faulty, SB_EDIT_ADD, 0, image->uicc ? "Ann|1|Nan" : "Ann|1");

        fixture_expect_list(card->storage, C, image->uicc ? "2:Ann · Nan · 1\n" : "2:Ann · 1\n");
        fixture_expect_report(report, "slot-passed-over 1;");
    }
    sb_image_free(image);
}

static void test_add_passes_over_a_slot_of_a_sim(void)
{
    expect_add_passes_over(fixture_sim(), ADN);
}

static void test_add_passes_over_a_slot_that_a_search_calls_blank(void)
{
    expect_add_passes_over(fixture_usim(), BOOK("4F40"));
}

static void test_add_passes_over_a_slot_with_a_bad_linked_record(void)
{
    expect_add_passes_over(fixture_usim(), BOOK("4F43"));
}

static void test_shared_records_are_passed_over(void)
{
    static const char *const paths[] = {BOOK("4F60"), BOOK("4F47"), BOOK("4F62"), BOOK("4F46")};

    for (gsize i = 0; i < G_N_ELEMENTS(paths); i++) {
        g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
        Faulty faulty = {.card = card, .bad = {.path = paths[i], .record = 1, .wear = WEAR_UNWRITABLE}};
        g_autoptr(SbReport) report = edit_on(&faulty, SB_EDIT_ADD, 0, "Ann|" LONG_NUMBER "|||a@x|Club");

        fixture_expect_list(card->storage, C, "1:Ann · " LONG_NUMBER " · a@x · Club\n");
        fixture_expect_report(report, "record-passed-over 0;");
    }
}

static void test_write_that_is_not_kept_is_noticed(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_CHANGE, C, 1, "Bob|2");
    g_autoptr(GError) error = NULL;

    fixture_add(card->storage, C, "Ann|1");
    g_assert_false(
        faulty_run(&(Faulty){.card = card, .bad = {.path = ADN, .record = 1, .wear = WEAR_FORGETFUL}},
                   sb_edit_write, edit, NULL, &error));
    g_assert_nonnull(strstr(error->message, "worn out (file 3F00/7F10/6F3A, record 1)"));
    g_assert_false(fixture_has_journal());
}

static void test_one_failure_leaves_the_journal(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_ADD, C, 0, "Ann|1");

    faulty_cut_at_write(card, sb_edit_write, edit, FAULT_MEMORY, 1);
}

static SbVirtual *card_with_three(void)
{
    SbVirtual *card = fixture_card(fixture_sim());

    fixture_add(card->storage, C, "Cy|3");
    fixture_add(card->storage, C, "Bob|2");
    fixture_add(card->storage, C, "Ann|1");
    return card;
}

static void test_clear_passes_over(void)
{
    g_autoptr(SbVirtual) card = card_with_three();
    g_autoptr(SbReport) report =
        edit_on(&(Faulty){.card = card, .bad = {.path = ADN, .record = 2, .wear = WEAR_UNREADABLE}},
                SB_EDIT_CLEAR, 0, NULL);

    fixture_expect_list(card->storage, C, "2:Bob · 2\n");
    fixture_expect_report(report, "slot-passed-over 2;deleted 1 Cy · 3;deleted 3 Ann · 1;");
}

static gboolean sort_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(SbBook) book = sb_job_open(job, C, error);

    return book && sb_tidy_plan(book, &(SbTidy){.kind = SB_TIDY_SORT}, job->report, error) &&
           sb_job_commit(job, "sort", error);
}

static void test_sort_passes_over(void)
{
    g_autoptr(SbVirtual) card = card_with_three();

    g_assert_true(
        faulty_run(&(Faulty){.card = card, .bad = {.path = ADN, .record = 1, .wear = WEAR_UNWRITABLE}},
                   sort_job, NULL, NULL, NULL));
    fixture_expect_list(card->storage, C, "1:Cy · 3\n2:Ann · 1\n3:Bob · 2\n");
}

static gboolean restore_job(SbJob *job, gpointer backup, GError **error)
{
    return sb_restore_plan(job->draft, &(SbRestore){.backup = backup, .only = "contacts"}, job->report,
                           error) &&
           sb_job_commit(job, "restore", error);
}

static void test_restore_passes_over(void)
{
    for (Wear wear = WEAR_UNREADABLE; wear <= WEAR_FORGETFUL; wear++) {
        g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
        g_autoptr(SbImage) backup = fixture_usim();
        g_autoptr(SbReport) report = sb_report_new();
        Faulty faulty = {.card = card, .bad = {.path = BOOK("4F40"), .record = 2, .wear = wear}};

        fixture_add(backup, C, "Ann|1");
        fixture_add(backup, C, "Bob|2");
        g_assert_true(faulty_run(&faulty, restore_job, backup, report, NULL));
        fixture_expect_list(card->storage, C, "1:Ann · 1\n3:Bob · 2\n");
        fixture_expect_report(report, "slot-passed-over 2;");
    }
}

static void test_finish_goes_round_a_slot_that_has_worn_out(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_ADD, C, 0, "Ann|1");

    faulty_cut_at_write(card, sb_edit_write, edit, FAULT_NOT_APPLIED, 1);
    g_assert_true(
        faulty_run(&(Faulty){.card = card, .bad = {.path = ADN, .record = 1, .wear = WEAR_UNWRITABLE}},
                   fixture_recover_job, NULL, NULL, NULL));
    fixture_expect_list(card->storage, C, "2:Ann · 1\n");
    g_assert_false(fixture_has_journal());
}

static gboolean export_job(SbJob *job, gpointer count, GError **error)
{
    g_autoptr(GArray) slots = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(SbBook) book = sb_job_open(job, C, error);
    g_autoptr(GPtrArray) entries =
        book ? sb_export_collect(book, slots, SB_FORMAT_VCARD, job->report, error) : NULL;

    *(guint *)count = entries ? entries->len : 0;
    return entries != NULL;
}

static void test_export_leaves_out_and_names(void)
{
    g_autoptr(SbVirtual) card = card_with_three();
    g_autoptr(SbReport) report = sb_report_new();
    guint count;

    g_assert_true(
        faulty_run(&(Faulty){.card = card, .bad = {.path = ADN, .record = 2, .wear = WEAR_UNREADABLE}},
                   export_job, &count, report, NULL));
    g_assert_cmpuint(count, ==, 2);
    fixture_expect_report(report, "unreadable-left-out 2;");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/worn/add-passes-over-a-slot-of-a-sim", test_add_passes_over_a_slot_of_a_sim);
    fixture_add_test("/worn/add-passes-over-a-slot-that-a-search-calls-blank",
                     test_add_passes_over_a_slot_that_a_search_calls_blank);
    fixture_add_test("/worn/add-passes-over-a-slot-with-a-bad-linked-record",
                     test_add_passes_over_a_slot_with_a_bad_linked_record);
    fixture_add_test("/worn/shared-records-are-passed-over", test_shared_records_are_passed_over);
    fixture_add_test("/worn/write-that-is-not-kept-is-noticed", test_write_that_is_not_kept_is_noticed);
    fixture_add_test("/worn/one-failure-leaves-the-journal", test_one_failure_leaves_the_journal);
    fixture_add_test("/worn/clear-passes-over", test_clear_passes_over);
    fixture_add_test("/worn/sort-passes-over", test_sort_passes_over);
    fixture_add_test("/worn/restore-passes-over", test_restore_passes_over);
    fixture_add_test("/worn/finish-goes-round-a-slot-that-has-worn-out",
                     test_finish_goes_round_a_slot_that_has_worn_out);
    fixture_add_test("/worn/export-leaves-out-and-names", test_export_leaves_out_and_names);
    return fixture_run();
}
