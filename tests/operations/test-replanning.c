/* Finishing or undoing a plan on a card that someone else has written to since. */
#include "sb-replay.h"
#include "sb-trial.h"

static SbPlan *apply(SbImage *image, SbEditKind kind, guint slot, const char *entry)
{
    g_autoptr(SbPlan) plan = fixture_apply(image, kind, C, slot, entry, NULL);

    return sb_plan_slice(plan, 0, plan->steps->len, /* reversed */ FALSE);
}

/* The plan that adds Ann to an empty SIM. */
static SbPlan *plan_ann(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    return apply(image, SB_EDIT_ADD, 0, "Ann|1");
}

static SbReport *replay(SbImage *image, SbReplay wish)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbReport *report = sb_report_new();

    g_assert_true(sb_replay_plan(draft, &wish, report, NULL));
    fixture_commit(draft);
    return report;
}

static void test_half_a_record_is_torn(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbPlan) plan = plan_ann();

    /* "An" */
    fixture_set(image, ADN, 1, "416e");
    g_assert_true(sb_replay_is_torn(image, sb_plan_step(plan, 0)));
}

static void test_entry_of_another_is_not_torn(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbPlan) plan = plan_ann();

    fixture_add(image, C, "Bob|2");
    g_assert_false(sb_replay_is_torn(image, sb_plan_step(plan, 0)));
}

static void test_entry_whose_slot_is_taken_goes_to_another(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbPlan) plan = plan_ann();

    fixture_add(image, C, "Bob|2");
    sb_report_free(replay(image, (SbReplay){.plan = plan}));
    fixture_expect_list(image, C, "1:Bob · 2\n2:Ann · 1\n");
}

static void test_entry_that_is_there_is_not_added_again(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbPlan) plan = plan_ann();

    fixture_add(image, C, "Bob|2");
    fixture_add(image, C, "Ann|1");
    sb_report_free(replay(image, (SbReplay){.plan = plan}));
    fixture_expect_list(image, C, "1:Bob · 2\n2:Ann · 1\n");
}

static void test_rolling_back_deletes_its_own_entry(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbPlan) plan = plan_ann();

    fixture_add(image, C, "Ann|1");
    fixture_add(image, C, "Bob|2");
    sb_report_free(replay(image, (SbReplay){.plan = plan, .begun = 1, .roll_back = TRUE}));
    fixture_expect_list(image, C, "2:Bob · 2\n");
}

static void test_rolling_back_keeps_the_entry_of_another(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbPlan) plan = plan_ann();

    fixture_add(image, C, "Bob|2");
    sb_report_free(replay(image, (SbReplay){.plan = plan, .begun = 1, .roll_back = TRUE}));
    fixture_expect_list(image, C, "1:Bob · 2\n");
}

static void test_entry_of_another_is_told(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbPlan) plan = plan_ann();
    g_autoptr(SbReport) report = sb_report_new();

    fixture_add(image, C, "Bob|2");
    sb_replay_tell_others(image, &(SbReplay){.plan = plan, .begun = 1}, report);
    fixture_expect_report(report, "entry-kept 1 Bob · 2;");
}

static void test_entry_without_a_slot_is_told(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbPlan) plan = plan_ann();

    trial_add_many(image, "P", 12);

    g_autoptr(SbReport) report = replay(image, (SbReplay){.plan = plan, .may_leave_out = TRUE});

    fixture_expect_report(report, "no-slot 1 Ann;");
}

static void test_detail_that_was_added_since_is_noticed(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbPlan) plan = apply(image, SB_EDIT_ADD, 0, "Ann|1");

    g_assert_false(sb_replay_entries_grew(image, plan));
    sb_plan_free(apply(image, SB_EDIT_CHANGE, 1, "Ann|1|||a@x"));
    g_assert_true(sb_replay_entries_grew(image, plan));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/replanning/half-a-record-is-torn", test_half_a_record_is_torn);
    fixture_add_test("/replanning/entry-of-another-is-not-torn", test_entry_of_another_is_not_torn);
    fixture_add_test("/replanning/entry-whose-slot-is-taken-goes-to-another",
                     test_entry_whose_slot_is_taken_goes_to_another);
    fixture_add_test("/replanning/entry-that-is-there-is-not-added-again",
                     test_entry_that_is_there_is_not_added_again);
    fixture_add_test("/replanning/rolling-back-deletes-its-own-entry",
                     test_rolling_back_deletes_its_own_entry);
    fixture_add_test("/replanning/rolling-back-keeps-the-entry-of-another",
                     test_rolling_back_keeps_the_entry_of_another);
    fixture_add_test("/replanning/entry-of-another-is-told", test_entry_of_another_is_told);
    fixture_add_test("/replanning/entry-without-a-slot-is-told", test_entry_without_a_slot_is_told);
    fixture_add_test("/replanning/detail-that-was-added-since-is-noticed",
                     test_detail_that_was_added_since_is_noticed);
    return fixture_run();
}
