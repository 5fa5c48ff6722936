/* Entries as values: comparing them, checking them and putting them into words. */
#include "sb-entry-normalize.h"
#include "sb-entry-text.h"
#include "sb-fixture.h"

static SbFields differences(const char *a, const char *b)
{
    g_autoptr(SbEntry) first = fixture_entry(a);
    g_autoptr(SbEntry) second = fixture_entry(b);

    return sb_entry_differences(first, second);
}

static gboolean covers(const char *whole, const char *part)
{
    g_autoptr(SbEntry) first = fixture_entry(whole);
    g_autoptr(SbEntry) second = fixture_entry(part);

    return sb_entry_covers(first, second);
}

static void expect_summary(const SbEntry *entry, const char *expected)
{
    g_autofree char *summary = sb_entry_summary(entry);

    g_assert_cmpstr(summary, ==, expected);
}

/* `expected` is NULL for a value that is refused. */
static void expect_capability(const char *typed, const char *expected)
{
    g_autoptr(SbEntry) entry = sb_entry_new();

    sb_take_string(&entry->capability, g_strdup(typed));

    gboolean accepted = sb_entry_normalize(entry, SB_FIELD_CAPABILITY, NULL);

    g_assert_cmpstr(accepted ? entry->capability : NULL, ==, expected);
}

static void expect_title(const char *text, const char *expected)
{
    g_autoptr(SbEntry) entry = fixture_entry(text);

    g_assert_cmpstr(sb_entry_title(entry), ==, expected);
}

static void expect_duration(int seconds, SbCallResult result, const char *expected)
{
    g_autoptr(SbEntry) entry = sb_entry_new();

    entry->duration = seconds;
    entry->result = result;

    g_autofree char *text = sb_entry_duration(entry);

    g_assert_cmpstr(text, ==, expected);
}

static void test_each_difference_has_its_field(void)
{
    g_assert_cmphex(differences("A|1", "A|1"), ==, 0);
    g_assert_cmphex(differences("A|1", "B|1"), ==, SB_FIELD_NAME);
    g_assert_cmphex(differences("A|1", "A|2"), ==, SB_FIELD_NUMBER);
    g_assert_cmphex(differences("A|1|B", "A|1"), ==, SB_FIELD_SECOND_NAME);
    g_assert_cmphex(differences("A|||Work=2", "A|||Home=2"), ==, SB_FIELD_EXTRA_NUMBERS);
    g_assert_cmphex(differences("A||||a@b", "A||||a@b;c@d"), ==, SB_FIELD_EMAILS);
    g_assert_cmphex(differences("A|||||One", "A|||||Two"), ==, SB_FIELD_GROUPS);
}

static void test_only_the_given_fields_are_assigned(void)
{
    g_autoptr(SbEntry) entry = fixture_entry("A|1|||a@b");
    g_autoptr(SbEntry) source = fixture_entry("B|2|||c@d");

    sb_entry_assign(entry, source, SB_FIELD_NUMBER | SB_FIELD_EMAILS);
    expect_summary(entry, "A · 2 · c@d");
}

static void test_copy_outlives_its_original(void)
{
    SbEntry *entry = fixture_entry("A|1|B|Work=2|a@b|Club");
    g_autoptr(SbEntry) copy = sb_entry_copy(entry);

    sb_entry_free(entry);
    expect_summary(copy, "A · B · 1 · 2 · a@b · Club");
}

static void test_entry_covers_one_with_fewer_values(void)
{
    g_assert_true(covers("A|1|B|Work=2|a@b;c@d", "A|1||=2|c@d"));
}

static void test_entry_does_not_cover_a_value_that_it_lacks(void)
{
    g_assert_false(covers("A|1", "A|1|||a@b"));
    g_assert_false(covers("A|1||Work=2", "A|1||Home=2"));
}

static void test_foreign_entry_stays_secret_with_the_key(void)
{
    g_autoptr(SbEntry) entry = sb_entry_new();

    entry->hidden = TRUE;
    g_assert_false(sb_entry_is_secret(entry, /* reveal */ TRUE));
    entry->foreign = TRUE;
    g_assert_true(sb_entry_is_secret(entry, /* reveal */ TRUE));
}

static void test_values_are_put_as_they_would_be_read_back(void)
{
    g_autoptr(SbEntry) entry = fixture_entry("e\u0301|+44 (0)20||Work=1-2;Home=");

    g_assert_true(sb_entry_normalize(entry, SB_FIELDS_ALL, NULL));
    g_assert_cmpstr(entry->name, ==, "\u00e9");
    g_assert_cmpstr(entry->number, ==, "+4420");
    g_assert_cmpuint(entry->extra_numbers->len, ==, 1);
}

static void test_repeated_group_is_dropped(void)
{
    g_autoptr(SbEntry) entry = fixture_entry("A|||||One;Two");

    g_ptr_array_add(entry->groups, g_strdup("One"));
    g_assert_true(sb_entry_normalize(entry, SB_FIELD_GROUPS, NULL));
    expect_summary(entry, "A · One · Two");
}

static void test_address_outside_the_default_alphabet_is_refused(void)
{
    g_autoptr(SbEntry) entry = fixture_entry("A||||я@b");
    g_autoptr(GError) error = NULL;

    g_assert_false(sb_entry_normalize(entry, SB_FIELD_EMAILS, &error));
    g_assert_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_INVALID);
}

static void test_other_fields_are_not_checked(void)
{
    g_autoptr(SbEntry) entry = fixture_entry("A|not a number");

    g_assert_true(sb_entry_normalize(entry, SB_FIELD_NAME, NULL));
}

static void test_capability_loses_only_its_padding(void)
{
    expect_capability("01A0FFFF", "01a0");
    expect_capability("02a0ffff", "02a0ff");
}

static void test_blank_capability_is_refused(void)
{
    expect_capability("ffff", NULL);
    expect_capability("0000", NULL);
}

static void test_title_is_the_first_value_that_is_set(void)
{
    expect_title("A|1|||a@b", "A");
    expect_title("|1|||a@b", "1");
    expect_title("||||a@b", "a@b");
    expect_title("", "No Name");
}

static void test_duration_has_hours_only_when_it_needs_them(void)
{
    expect_duration(3599, SB_CALL_ANSWERED, "59:59");
    expect_duration(3725, SB_CALL_ANSWERED, "1:02:05");
}

static void test_missed_call_has_no_duration(void)
{
    expect_duration(5, SB_CALL_MISSED, "");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/entry/each-difference-has-its-field", test_each_difference_has_its_field);
    g_test_add_func("/entry/only-the-given-fields-are-assigned", test_only_the_given_fields_are_assigned);
    g_test_add_func("/entry/copy-outlives-its-original", test_copy_outlives_its_original);
    g_test_add_func("/entry/entry-covers-one-with-fewer-values", test_entry_covers_one_with_fewer_values);
    g_test_add_func("/entry/entry-does-not-cover-a-value-that-it-lacks",
                    test_entry_does_not_cover_a_value_that_it_lacks);
    g_test_add_func("/entry/foreign-entry-stays-secret-with-the-key",
                    test_foreign_entry_stays_secret_with_the_key);
    g_test_add_func("/entry/values-are-put-as-they-would-be-read-back",
                    test_values_are_put_as_they_would_be_read_back);
    g_test_add_func("/entry/repeated-group-is-dropped", test_repeated_group_is_dropped);
    g_test_add_func("/entry/address-outside-the-default-alphabet-is-refused",
                    test_address_outside_the_default_alphabet_is_refused);
    g_test_add_func("/entry/other-fields-are-not-checked", test_other_fields_are_not_checked);
    g_test_add_func("/entry/capability-loses-only-its-padding", test_capability_loses_only_its_padding);
    g_test_add_func("/entry/blank-capability-is-refused", test_blank_capability_is_refused);
    g_test_add_func("/entry/title-is-the-first-value-that-is-set", test_title_is_the_first_value_that_is_set);
    g_test_add_func("/entry/duration-has-hours-only-when-it-needs-them",
                    test_duration_has_hours_only_when_it_needs_them);
    g_test_add_func("/entry/missed-call-has-no-duration", test_missed_call_has_no_duration);
    return fixture_run();
}
