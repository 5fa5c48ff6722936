/* The chains of descriptors that the records of EF_SLL point to (TS 51.011 10.4.1.2 and 10.4.1.3). */
#include "sb-areas.h"
#include "sb-fixture.h"

#define SLL SB_GSM "/5F70/4F31"
#define DESCRIPTORS SB_GSM "/5F70/4F41"
/* An area without a name, up to the number of its first record in 4F41. */
#define AREA "0000000000f1104f41"

/* Area 1 has lac:0001 in record 1 and ci:0002 in record 2. Area 2 and records 3 and 4 are blank. */
static SbImage *one_area(void)
{
    SbImage *image = fixture_sim();

    sb_image_create(image, SLL, SB_LINEAR, 10, 2, SB_UNUSED, SB_REF_PIN);
    sb_image_create(image, DESCRIPTORS, SB_LINEAR, 4, 4, SB_UNUSED, SB_REF_PIN);
    fixture_set(image, SLL, 1, AREA "01");
    fixture_set(image, DESCRIPTORS, 1, "07000102");
    fixture_set(image, DESCRIPTORS, 2, "060002ff");
    return image;
}

/* `expected` is NULL if they cannot be read. */
static void expect_descriptors(SbImage *image, guint area, const char *expected)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autofree char *text = sb_area_read_descriptors(draft, sb_image_file(image, SLL), area, NULL);

    g_assert_cmpstr(text, ==, expected);
}

/* Applies the change, and asserts its steps as "file/record". */
static void expect_steps(SbImage *image, guint area, const char *text, const char *expected)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(GString) steps = g_string_new(NULL);

    g_assert_true(sb_area_write_descriptors(draft, sb_image_file(image, SLL), area, text, NULL));
    for (guint i = 0; i < sb_draft_length(draft); i++) {
        const SbStep *step = sb_plan_step(draft->plan, i);

        g_string_append_printf(steps, "%s%04X/%u", i ? " " : "", sb_path_id(step->path), step->record);
    }
    g_assert_cmpstr(steps->str, ==, expected);
    fixture_commit(draft);
}

static void test_chain_is_followed(void)
{
    g_autoptr(SbImage) image = one_area();

    expect_descriptors(image, 1, "lac:0001,ci:0002");
}

static void test_chain_that_loops_is_damaged(void)
{
    g_autoptr(SbImage) image = one_area();

    fixture_set(image, DESCRIPTORS, 2, "06000201");
    expect_descriptors(image, 1, NULL);
}

static void test_chain_that_leaves_its_file_is_damaged(void)
{
    g_autoptr(SbImage) image = one_area();

    fixture_set(image, DESCRIPTORS, 2, "06000205");
    expect_descriptors(image, 1, NULL);
}

static void test_old_chain_stands_until_the_new_one_is_in_use(void)
{
    g_autoptr(SbImage) image = one_area();

    expect_steps(image, 1, "ci:0003,ci:0004", "4F41/4 4F41/3 4F31/1 4F41/1 4F41/2");
    fixture_expect(image, SLL, 1, AREA "03");
    fixture_expect(image, DESCRIPTORS, 3, "06000304");
    fixture_expect(image, DESCRIPTORS, 4, "060004ff");
}

static void test_same_descriptors_write_nothing(void)
{
    g_autoptr(SbImage) image = one_area();

    expect_steps(image, 1, "LAC:0001, ci:0002", "");
}

static void test_record_of_another_area_is_not_freed(void)
{
    g_autoptr(SbImage) image = one_area();

    fixture_set(image, SLL, 2, AREA "02");
    expect_steps(image, 1, "", "4F31/1 4F41/1");
}

static void test_area_without_a_file_uses_that_of_another(void)
{
    g_autoptr(SbImage) image = one_area();

    expect_steps(image, 2, "ci:0003", "4F41/3 4F31/2");
    fixture_expect(image, SLL, 2, "ffffffffffffff4f4103");
}

static void test_too_many_descriptors_are_refused(void)
{
    g_autoptr(SbImage) image = one_area();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(GError) error = NULL;

    g_assert_false(
        sb_area_write_descriptors(draft, sb_image_file(image, SLL), 2, "ci:0001,ci:0002,ci:0003", &error));
    g_assert_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_NO_ROOM);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/areas/chain-is-followed", test_chain_is_followed);
    g_test_add_func("/areas/chain-that-loops-is-damaged", test_chain_that_loops_is_damaged);
    g_test_add_func("/areas/chain-that-leaves-its-file-is-damaged",
                    test_chain_that_leaves_its_file_is_damaged);
    g_test_add_func("/areas/old-chain-stands-until-the-new-one-is-in-use",
                    test_old_chain_stands_until_the_new_one_is_in_use);
    g_test_add_func("/areas/same-descriptors-write-nothing", test_same_descriptors_write_nothing);
    g_test_add_func("/areas/record-of-another-area-is-not-freed", test_record_of_another_area_is_not_freed);
    g_test_add_func("/areas/area-without-a-file-uses-that-of-another",
                    test_area_without_a_file_uses_that_of_another);
    g_test_add_func("/areas/too-many-descriptors-are-refused", test_too_many_descriptors_are_refused);
    return fixture_run();
}
