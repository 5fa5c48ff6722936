/* Plans and their steps, and the line that stands for a step in a journal. */
#include "sb-fixture.h"
#include "sb-plan.h"

#define FILE_PATH SB_TELECOM "/6F01"

/* One file of three blank records of one byte. */
static SbImage *small_image(void)
{
    SbImage *image = sb_image_new(/* uicc */ FALSE, 0);

    sb_image_create(image, FILE_PATH, SB_LINEAR, 1, 3, SB_UNUSED, SB_REF_PIN);
    return image;
}

/* Record 1 is a counter. Record 2 is written twice. */
static SbPlan *small_plan(void)
{
    SbPlan *plan = sb_plan_new("");

    g_ptr_array_add(plan->steps, sb_step_parse("record " FILE_PATH " 1 ff 01 0 counter"));
    g_ptr_array_add(plan->steps, sb_step_parse("record " FILE_PATH " 2 ff 41 0 data"));
    g_ptr_array_add(plan->steps, sb_step_parse("record " FILE_PATH " 2 41 42 1 data"));
    return plan;
}

/* Asserts the steps, each as "old>new;". */
static void expect_steps(const SbPlan *plan, const char *expected)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; i < plan->steps->len; i++)
        g_string_append_printf(text, "%02x>%02x;", sb_plan_step(plan, i)->before[0],
                               sb_plan_step(plan, i)->after[0]);
    g_assert_cmpstr(text->str, ==, expected);
}

static gboolean fits(const char *line)
{
    g_autoptr(SbImage) image = small_image();
    g_autofree SbStep *step = sb_step_parse(line);

    return sb_step_fits(step, sb_image_file(image, FILE_PATH));
}

static void test_step_is_one_line(void)
{
    g_autofree SbStep *step =
        sb_step_new(SB_STEP_RECORD, FILE_PATH, 3, 2, (const guint8 *)"AB", (const guint8 *)"CD");

    step->group = 7;

    g_autofree char *line = sb_step_format(step);

    g_assert_cmpstr(line, ==, "record 3F00/7F10/6F01 3 4142 4344 7 data");
}

static void test_malformed_line_is_no_step(void)
{
    g_assert_null(sb_step_parse("record 3F00/6F01 1 41 42 0"));
    g_assert_null(sb_step_parse("record 3F00/6F01 1 41 4243 0 data"));
    g_assert_null(sb_step_parse("record 3F00/6F01 0 41 42 0 data"));
    g_assert_null(sb_step_parse("cyclic 3F00/6F01 1 41 42 0 data"));
    g_assert_null(sb_step_parse("record 7F10/6F01 1 41 42 0 data"));
    g_assert_null(sb_step_parse("erase 3F00/6F01 0 41 42 0 data"));
}

static void test_step_fits_only_its_shape_of_file(void)
{
    g_assert_true(fits("record " FILE_PATH " 3 ff 41 0 data"));
    g_assert_false(fits("record " FILE_PATH " 4 ff 41 0 data"));
    g_assert_false(fits("record " FILE_PATH " 3 ffff 4142 0 data"));
    g_assert_false(fits("cyclic " FILE_PATH " 0 ffffff 414243 0 data"));
}

static void test_switching_a_file_needs_the_access_of_its_direction(void)
{
    g_autofree SbStep *step = sb_step_parse("active " FILE_PATH " 0 01 00 0 data");

    g_assert_cmpint(sb_step_access(step, step->after), ==, SB_ACCESS_DEACTIVATE);
    g_assert_cmpint(sb_step_access(step, step->before), ==, SB_ACCESS_ACTIVATE);
}

static void test_steps_are_applied_in_order(void)
{
    g_autoptr(SbImage) image = small_image();
    g_autoptr(SbPlan) plan = small_plan();

    sb_plan_apply(plan, image);
    fixture_expect_bytes(sb_image_file(image, FILE_PATH)->data, 3, "0142ff");
}

static void test_slice_leaves_out_the_counters(void)
{
    g_autoptr(SbPlan) plan = small_plan();
    g_autoptr(SbPlan) slice = sb_plan_slice(plan, 0, 2, /* reversed */ FALSE);

    expect_steps(slice, "ff>41;");
}

static void test_reversed_slice_undoes_the_last_step_first(void)
{
    g_autoptr(SbPlan) plan = small_plan();
    g_autoptr(SbPlan) slice = sb_plan_slice(plan, 0, 3, /* reversed */ TRUE);

    expect_steps(slice, "42>41;41>ff;");
}

static void test_first_step_to_a_worn_record_is_found(void)
{
    g_autoptr(SbImage) image = small_image();
    g_autoptr(SbPlan) plan = small_plan();

    sb_image_file(image, FILE_PATH)->worn[1] = TRUE;
    g_assert_true(sb_plan_find_worn(plan, image) == sb_plan_step(plan, 1));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/plan/step-is-one-line", test_step_is_one_line);
    g_test_add_func("/plan/malformed-line-is-no-step", test_malformed_line_is_no_step);
    g_test_add_func("/plan/step-fits-only-its-shape-of-file", test_step_fits_only_its_shape_of_file);
    g_test_add_func("/plan/switching-a-file-needs-the-access-of-its-direction",
                    test_switching_a_file_needs_the_access_of_its_direction);
    g_test_add_func("/plan/steps-are-applied-in-order", test_steps_are_applied_in_order);
    g_test_add_func("/plan/slice-leaves-out-the-counters", test_slice_leaves_out_the_counters);
    g_test_add_func("/plan/reversed-slice-undoes-the-last-step-first",
                    test_reversed_slice_undoes_the_last_step_first);
    g_test_add_func("/plan/first-step-to-a-worn-record-is-found", test_first_step_to_a_worn_record_is_found);
    return fixture_run();
}
