/* Drafts: a view of an image with steps applied, and what keeps one from becoming a plan. */
#include "sb-draft.h"
#include "sb-fixture.h"
#include "sb-image-error.h"

#define FILE_PATH SB_TELECOM "/6F01"

/* One file of three blank records of one byte. */
static SbImage *small_image(void)
{
    SbImage *image = sb_image_new(/* uicc */ FALSE, 0);

    sb_image_create(image, FILE_PATH, SB_LINEAR, 1, 3, SB_UNUSED, SB_REF_PIN);
    return image;
}

static void expect_no_plan(SbDraft *draft)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(sb_draft_finish(draft, "", &error));
    g_assert_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_UNREADABLE);
}

static gboolean refuse(gpointer data, const SbPlan *part, char **refusal, GError **error)
{
    *refusal = g_strdup("No key.");
    return TRUE;
}

static void test_step_shows_in_the_view_and_not_in_the_image(void)
{
    g_autoptr(SbImage) image = small_image();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbFile *file = sb_image_file(image, FILE_PATH);

    sb_draft_fill(draft, file, 2, 0x41);
    g_assert_cmphex(sb_draft_get(draft, file, 2)[0], ==, 0x41);
    fixture_expect(image, FILE_PATH, 2, "ff");
}

static void test_same_bytes_make_no_step(void)
{
    g_autoptr(SbImage) image = small_image();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbFile *file = sb_image_file(image, FILE_PATH);

    sb_draft_fill(draft, file, 2, SB_UNUSED);
    g_assert_cmpuint(sb_draft_length(draft), ==, 0);
}

static void test_second_step_starts_from_the_first(void)
{
    g_autoptr(SbImage) image = small_image();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbFile *file = sb_image_file(image, FILE_PATH);

    sb_draft_fill(draft, file, 2, 0x41);
    sb_draft_fill(draft, file, 2, 0x42);
    g_assert_cmphex(sb_plan_step(draft->plan, 1)->before[0], ==, 0x41);
}

static void test_rewinding_restores_the_view(void)
{
    g_autoptr(SbImage) image = small_image();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbFile *file = sb_image_file(image, FILE_PATH);

    sb_draft_fill(draft, file, 2, 0x41);
    sb_draft_fill(draft, file, 2, 0x42);
    sb_draft_fill(draft, file, 2, 0x43);
    sb_draft_rewind(draft, 1);
    g_assert_cmpuint(sb_draft_length(draft), ==, 1);
    g_assert_cmphex(sb_draft_get(draft, file, 2)[0], ==, 0x41);
}

static void test_joined_steps_are_one_group(void)
{
    g_autoptr(SbImage) image = small_image();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbFile *file = sb_image_file(image, FILE_PATH);

    for (guint record = 1; record <= 3; record++) {
        sb_draft_fill(draft, file, record, 0x41);
        sb_draft_end_group(draft);
    }
    sb_draft_join(draft, 1);
    g_assert_cmpuint(sb_plan_step(draft->plan, 0)->group, !=, sb_plan_step(draft->plan, 1)->group);
    g_assert_cmpuint(sb_plan_step(draft->plan, 1)->group, ==, sb_plan_step(draft->plan, 2)->group);
}

static void test_cyclic_file_is_one_step(void)
{
    g_autoptr(SbImage) image = small_image();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbFile *file = sb_image_file(image, FILE_PATH);

    file->header.structure = SB_CYCLIC;
    sb_draft_put_all(draft, file, (const guint8 *)"ABC");
    g_assert_cmpuint(sb_draft_length(draft), ==, 1);
    fixture_expect_bytes(sb_plan_step(draft->plan, 0)->after, 3, "414243");
}

static void test_unreadable_record_stops_the_plan(void)
{
    g_autoptr(SbImage) image = small_image();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbFile *file = sb_image_file(image, FILE_PATH);

    file->states[0] = SB_RECORD_UNREADABLE;
    sb_draft_get(draft, file, 1);
    expect_no_plan(draft);
}

static void test_forgiven_miss_does_not_stop_the_plan(void)
{
    g_autoptr(SbImage) image = small_image();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbFile *file = sb_image_file(image, FILE_PATH);

    file->states[0] = SB_RECORD_UNREADABLE;
    sb_draft_get(draft, file, 1);
    g_assert_true(sb_draft_forgive(draft, 0));

    g_autoptr(SbPlan) plan = sb_draft_finish(draft, "", NULL);

    g_assert_nonnull(plan);
}

static void test_write_to_a_worn_record_stops_the_plan(void)
{
    g_autoptr(SbImage) image = small_image();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbFile *file = sb_image_file(image, FILE_PATH);

    file->worn[0] = TRUE;
    sb_draft_fill(draft, file, 1, 0x41);
    expect_no_plan(draft);
}

static void test_refused_part_is_taken_back(void)
{
    g_autoptr(SbImage) image = small_image();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbFile *file = sb_image_file(image, FILE_PATH);
    g_autofree char *refusal = NULL;

    draft->permit = refuse;
    sb_draft_fill(draft, file, 1, 0x41);
    sb_draft_fill(draft, file, 2, 0x42);
    g_assert_true(sb_draft_permit(draft, 1, &refusal, NULL));
    g_assert_cmpuint(sb_draft_length(draft), ==, 1);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/draft/step-shows-in-the-view-and-not-in-the-image",
                    test_step_shows_in_the_view_and_not_in_the_image);
    g_test_add_func("/draft/same-bytes-make-no-step", test_same_bytes_make_no_step);
    g_test_add_func("/draft/second-step-starts-from-the-first", test_second_step_starts_from_the_first);
    g_test_add_func("/draft/rewinding-restores-the-view", test_rewinding_restores_the_view);
    g_test_add_func("/draft/joined-steps-are-one-group", test_joined_steps_are_one_group);
    g_test_add_func("/draft/cyclic-file-is-one-step", test_cyclic_file_is_one_step);
    g_test_add_func("/draft/unreadable-record-stops-the-plan", test_unreadable_record_stops_the_plan);
    g_test_add_func("/draft/forgiven-miss-does-not-stop-the-plan", test_forgiven_miss_does_not_stop_the_plan);
    g_test_add_func("/draft/write-to-a-worn-record-stops-the-plan",
                    test_write_to_a_worn_record_stops_the_plan);
    g_test_add_func("/draft/refused-part-is-taken-back", test_refused_part_is_taken_back);
    return fixture_run();
}
