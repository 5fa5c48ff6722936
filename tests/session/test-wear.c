/* The list of worn records. */
#include "sb-fixture.h"
#include "sb-wear.h"

static void test_record_is_listed_once(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbWear) wear = sb_wear_new();

    sb_wear_fail(wear, sb_image_file(image, ADN), 2, NULL);
    sb_wear_fail(wear, sb_image_file(image, ADN), 2, NULL);
    g_assert_cmpuint(sb_wear_count(wear), ==, 1);
}

static void test_record_is_named(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbWear) wear = sb_wear_new();
    g_autoptr(SbReport) report = sb_report_new();

    sb_wear_fail(wear, sb_image_file(image, ADN), 2, NULL);
    sb_wear_tell(wear, report);
    fixture_expect_report(report, "record-passed-over 0;");
}

static void test_record_is_not_named_to_a_later_job(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbWear) wear = sb_wear_new();
    g_autoptr(SbReport) report = sb_report_new();
    g_autoptr(SbReport) later = sb_report_new();

    sb_wear_fail(wear, sb_image_file(image, ADN), 2, NULL);
    sb_wear_tell(wear, report);
    sb_wear_tell(wear, later);
    fixture_expect_report(later, "");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/wear/record-is-listed-once", test_record_is_listed_once);
    fixture_add_test("/wear/record-is-named", test_record_is_named);
    fixture_add_test("/wear/record-is-not-named-to-a-later-job", test_record_is_not_named_to_a_later_job);
    return fixture_run();
}
