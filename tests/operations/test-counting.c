/* Counting what a job does and loses. */
#include "sb-report-words.h"
#include "sb-trial.h"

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

    g_autoptr(SbReport) report = trial_restore_contacts(image, backup);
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
    trial_add_many(backup, "P", 7);

    g_autoptr(SbReport) report = trial_restore_contacts(image, backup);

    g_assert_cmpuint(sb_report_shortfall(report), ==, 3);
    g_assert_cmpuint(sb_report_count(report, SB_KIND_LEFT_OUT), ==, 3);
    g_assert_cmpuint(sb_report_count(report, SB_KIND_ADDED), ==, 4);
}

static void test_hidden_entry_arrives_and_is_counted_unnamed(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbImage) backup = fixture_usim();

    fixture_add(backup, C, "Secret|1|||s@x");
    fixture_set(backup, BOOK("4F45"), 1, "0001");

    g_autoptr(SbReport) report = trial_restore_contacts(image, backup);

    fixture_expect_list(image, C, "1:Secret · 1\n");
    fixture_expect_report(report, "no-place 1;cannot-hide 1;added 1 Secret · 1;");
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
    fixture_add_test("/counting/another-person-in-a-slot-is-a-deletion",
                     test_another_person_in_a_slot_is_a_deletion);
    fixture_add_test("/counting/entries-with-no-slot-block", test_entries_with_no_slot_block);
    fixture_add_test("/counting/hidden-entry-arrives-and-is-counted-unnamed",
                     test_hidden_entry_arrives_and_is_counted_unnamed);
    fixture_add_test("/counting/every-event-has-a-name-and-hides-what-is-withheld",
                     test_every_event_has_a_name_and_hides_what_is_withheld);
    return fixture_run();
}
