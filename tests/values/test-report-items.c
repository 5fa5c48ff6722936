/* Reports: what they keep, what they count, and their words. */
#include "sb-fixture.h"
#include "sb-report-words.h"
#include "sb-subject.h"

static void add(SbReport *report, SbEvent event)
{
    sb_report_add(report, &(SbReportItem){.event = event});
}

static void expect_description(const SbReportItem *item, const char *expected)
{
    g_autofree char *text = sb_report_item_describe(item);

    g_assert_cmpstr(text, ==, expected);
}

static void test_item_is_copied(void)
{
    g_autoptr(SbReport) report = sb_report_new();
    char value[] = "a@b";

    sb_report_add(report, &(SbReportItem){.event = SB_EVENT_NO_ROOM, .slot = 3, .value = value});
    value[0] = 'x';
    fixture_expect_report(report, "no-room 3 a@b;");
}

static void test_withheld_item_keeps_no_value(void)
{
    g_autoptr(SbReport) report = sb_report_new();
    g_autoptr(SbEntry) entry = fixture_entry("Secret|1");

    sb_report_add(report, &(SbReportItem){.event = SB_EVENT_CHANGED,
                                          .name = "Secret",
                                          .value = "1",
                                          .new_value = "2",
                                          .before = entry,
                                          .withheld = TRUE});

    const SbReportItem *item = sb_report_item(report, 0);

    g_assert_null(item->name);
    g_assert_null(item->value);
    g_assert_null(item->new_value);
    g_assert_true(sb_entry_is_blank(item->before));
}

static void test_subject_gives_its_place(void)
{
    g_autoptr(SbReport) report = sb_report_new();
    SbSubject subject = {.report = report, .about = {.slot = 7}};

    sb_subject_add(&subject, &(SbReportItem){.event = SB_EVENT_FAX, .value = "12"});
    fixture_expect_report(report, "fax 7 12;");
}

static void test_rewinding_drops_the_latest_items(void)
{
    g_autoptr(SbReport) report = sb_report_new();

    add(report, SB_EVENT_ADDED);
    add(report, SB_EVENT_MOVED);
    sb_report_rewind(report, 1);
    fixture_expect_report(report, "added 0;");
}

static void test_hidden_entries_that_are_left_out_count_one_by_one(void)
{
    g_autoptr(SbReport) report = sb_report_new();

    add(report, SB_EVENT_NO_SLOT);
    add(report, SB_EVENT_ADDED);
    sb_report_add(report, &(SbReportItem){.event = SB_EVENT_HIDDEN_LEFT_OUT, .count = 3});
    g_assert_cmpuint(sb_report_count(report, SB_KIND_LEFT_OUT), ==, 4);
}

static void test_shortfall_counts_entries_and_not_items(void)
{
    g_autoptr(SbReport) report = sb_report_new();

    sb_report_add(report, &(SbReportItem){.event = SB_EVENT_NO_ROOM, .line = 1, .blocks = TRUE});
    sb_report_add(report, &(SbReportItem){.event = SB_EVENT_NO_PLACE, .line = 1, .blocks = TRUE});
    sb_report_add(report, &(SbReportItem){.event = SB_EVENT_FAX, .line = 2});
    sb_report_add(report, &(SbReportItem){.event = SB_EVENT_NO_SLOT, .line = 3, .blocks = TRUE});
    g_assert_cmpuint(sb_report_shortfall(report), ==, 2);
}

static void test_totals_begin_with_the_losses(void)
{
    g_autoptr(SbReport) report = sb_report_new();

    add(report, SB_EVENT_ADDED);
    add(report, SB_EVENT_NO_ROOM);
    add(report, SB_EVENT_FAX);
    add(report, SB_EVENT_DELETED);

    g_autofree char *totals = sb_report_describe_totals(report);

    g_assert_cmpstr(totals, ==, "1 deleted, 2 details lost, 1 added");
}

static void test_every_event_has_a_name_of_its_own(void)
{
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);

    for (SbEvent event = 0; event < SB_N_EVENTS; event++) {
        g_assert_nonnull(sb_event_name(event));
        g_assert_true(g_hash_table_add(names, (gpointer)sb_event_name(event)));
    }
}

static void test_item_of_a_file_begins_with_its_line(void)
{
    SbReportItem item = {
        .event = SB_EVENT_SHORTENED, .line = 4, .name = "Ann", .value = "Annabel", .new_value = "Anna"};

    expect_description(&item, "Line 4, “Ann”: “Annabel” is shortened to “Anna”.");
}

static void test_item_without_a_name_begins_with_its_slot(void)
{
    SbReportItem item = {.event = SB_EVENT_PARTLY_UNREADABLE, .list = sb_list_name(SB_LIST_FDN), .slot = 2};

    expect_description(&item, "Fixed Dialling, slot 2: The card cannot read a part of it.");
}

static void test_cause_follows_the_sentence(void)
{
    SbReportItem item = {.event = SB_EVENT_SKIPPED, .value = "Own Numbers", .cause = "It is locked."};

    expect_description(&item, "“Own Numbers” is skipped. It is locked.");
}

static void test_sentence_gives_no_hidden_value_away(void)
{
    SbReportItem item = {.event = SB_EVENT_NO_ROOM,
                         .list = sb_list_name(SB_LIST_CONTACTS),
                         .name = "Secret",
                         .value = "a@b",
                         .withheld = TRUE};

    expect_description(&item, "Contacts, “Hidden Entry”: One of its details is left out.");
}

static void test_item_that_only_counts_has_no_sentence(void)
{
    expect_description(&(SbReportItem){.event = SB_EVENT_ADDED, .name = "Ann"}, NULL);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/report-items/item-is-copied", test_item_is_copied);
    g_test_add_func("/report-items/withheld-item-keeps-no-value", test_withheld_item_keeps_no_value);
    g_test_add_func("/report-items/subject-gives-its-place", test_subject_gives_its_place);
    g_test_add_func("/report-items/rewinding-drops-the-latest-items", test_rewinding_drops_the_latest_items);
    g_test_add_func("/report-items/hidden-entries-that-are-left-out-count-one-by-one",
                    test_hidden_entries_that_are_left_out_count_one_by_one);
    g_test_add_func("/report-items/shortfall-counts-entries-and-not-items",
                    test_shortfall_counts_entries_and_not_items);
    g_test_add_func("/report-items/totals-begin-with-the-losses", test_totals_begin_with_the_losses);
    g_test_add_func("/report-items/every-event-has-a-name-of-its-own",
                    test_every_event_has_a_name_of_its_own);
    g_test_add_func("/report-items/item-of-a-file-begins-with-its-line",
                    test_item_of_a_file_begins_with_its_line);
    g_test_add_func("/report-items/item-without-a-name-begins-with-its-slot",
                    test_item_without_a_name_begins_with_its_slot);
    g_test_add_func("/report-items/cause-follows-the-sentence", test_cause_follows_the_sentence);
    g_test_add_func("/report-items/sentence-gives-no-hidden-value-away",
                    test_sentence_gives_no_hidden_value_away);
    g_test_add_func("/report-items/item-that-only-counts-has-no-sentence",
                    test_item_that_only_counts_has_no_sentence);
    return fixture_run();
}
