/* Making the details of an entry fit a list. */
#include "sb-fit.h"
#include "sb-trial.h"

/* Fits the entry to the contacts and adds it. Numbers that find no room go to `spilled`, if given. */
static SbReport *fit(SbImage *image, const char *text, SbEntry *spilled)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, C, NULL);
    g_autoptr(SbEntry) entry = fixture_entry(text);
    SbShape shape = sb_book_shape(book, 0);
    SbSubject subject = {.report = sb_report_new()};

    sb_fit_details(&shape, entry, &subject);
    g_assert_true(sb_fit_add(book, entry, spilled, &subject, NULL));
    fixture_commit(draft);
    return subject.report;
}

static void test_sim_has_no_place_for_details(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbReport) report = fit(image, "Ann|1|Annie||a@x|Club", NULL);

    fixture_expect_list(image, C, "1:Ann · 1\n");
    fixture_expect_report(report, "no-place 0 Annie;no-place 0 a@x;no-place 0 Club;");
}

static void test_group_is_shortened(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = fit(image, "Ann|1||||Neighbours", NULL);

    fixture_expect_list(image, C, "1:Ann · 1 · Neighbou\n");
    fixture_expect_report(report, "shortened 0 Neighbours;");
}

static void test_address_is_never_shortened(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = fit(image, "Ann|1|||annabel.lee@example.org;a@x", NULL);

    fixture_expect_list(image, C, "1:Ann · 1 · a@x\n");
    fixture_expect_report(report, "no-place 0 annabel.lee@example.org;");
}

static void test_first_groups_are_kept(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = fit(image, "Ann|1||||A;B;C", NULL);

    fixture_expect_list(image, C, "1:Ann · 1 · A · B\n");
    fixture_expect_report(report, "no-place 0 C;");
}

static void test_number_outlives_its_label(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, C, "A|1||X=11");
    fixture_add(image, C, "B|2||Y=22");

    g_autoptr(SbReport) report = fit(image, "C|3||Z=33", NULL);

    fixture_expect_list(image, C, "1:A · 1 · 11\n2:B · 2 · 22\n3:C · 3 · 33\n");
    fixture_expect_report(report, "no-room 0 Z;");
}

static void test_group_goes_when_its_pool_is_full(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, C, "A|1||||W;X");
    fixture_add(image, C, "B|2||||Y");

    g_autoptr(SbReport) report = fit(image, "C|3||||Z;X", NULL);

    fixture_expect_list(image, C, "1:A · 1 · W · X\n2:B · 2 · Y\n3:C · 3 · X\n");
    fixture_expect_report(report, "no-room 0 Z;");
}

static void test_number_without_room_is_spilled(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbEntry) spilled = sb_entry_new();

    sb_report_free(fit(image, "Ann|1||Work=11", spilled));
    g_assert_true(sb_entry_has_number(spilled, "11"));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/fit/sim-has-no-place-for-details", test_sim_has_no_place_for_details);
    fixture_add_test("/fit/group-is-shortened", test_group_is_shortened);
    fixture_add_test("/fit/address-is-never-shortened", test_address_is_never_shortened);
    fixture_add_test("/fit/first-groups-are-kept", test_first_groups_are_kept);
    fixture_add_test("/fit/number-outlives-its-label", test_number_outlives_its_label);
    fixture_add_test("/fit/group-goes-when-its-pool-is-full", test_group_goes_when_its_pool_is_full);
    fixture_add_test("/fit/number-without-room-is-spilled", test_number_without_room_is_spilled);
    return fixture_run();
}
