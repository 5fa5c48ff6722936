/* What the window calls the settings' values. */
#include "sb-fixture.h"
#include "sb-setting-words.h"

static void expect_choice(const char *name, const char *text, const char *expected)
{
    g_autofree char *title = sb_setting_words_for_choice(sb_setting_value(SB_SETTING_MMS, name, NULL), text);

    g_assert_cmpstr(title, ==, expected);
}

static void test_only_a_name_is_called_name(void)
{
    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++) {
        for (const SbValue *value = sb_setting_info(id)->values; value->name; value++) {
            gboolean called_name = g_str_equal(sb_setting_words_for_value(id, value).title, "Name");

            g_assert_cmpint(called_name, ==, g_str_equal(value->name, "name"));
        }
    }
}

static void test_every_setting_has_a_purpose(void)
{
    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++)
        g_assert_nonnull(sb_setting_words_for_purpose(id));
}

static void test_no_text_is_not_set(void)
{
    expect_choice("priority", "", "Not set");
}

static void test_a_code_is_reserved(void)
{
    expect_choice("priority", "0x83", "Reserved (0x83)");
}

static void test_whole_days_are_days(void)
{
    expect_choice("expiry", "172800", "2 days");
}

static void test_whole_hours_are_hours(void)
{
    expect_choice("expiry", "90000", "25 hours");
}

static void test_other_times_are_seconds(void)
{
    expect_choice("expiry", "3601", "3601 seconds");
}

static void test_no_time_is_not_a_day(void)
{
    expect_choice("expiry", "0", "0 seconds");
}

static void test_a_number_that_is_no_time_stays(void)
{
    expect_choice("priority", "3600", "3600");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/setting-words/only-a-name-is-called-name", test_only_a_name_is_called_name);
    fixture_add_test("/setting-words/every-setting-has-a-purpose", test_every_setting_has_a_purpose);
    fixture_add_test("/setting-words/no-text-is-not-set", test_no_text_is_not_set);
    fixture_add_test("/setting-words/a-code-is-reserved", test_a_code_is_reserved);
    fixture_add_test("/setting-words/whole-days-are-days", test_whole_days_are_days);
    fixture_add_test("/setting-words/whole-hours-are-hours", test_whole_hours_are_hours);
    fixture_add_test("/setting-words/other-times-are-seconds", test_other_times_are_seconds);
    fixture_add_test("/setting-words/no-time-is-not-a-day", test_no_time_is_not_a_day);
    fixture_add_test("/setting-words/a-number-that-is-no-time-stays", test_a_number_that_is_no_time_stays);
    return fixture_run();
}
