/* Writing vCard 3.0 (RFC 2426) and CSV (RFC 4180). */
#include "sb-fixture.h"
#include "sb-sample-file.h"
#include "sb-writer.h"

/* `text` is as fixture_entry() takes it. */
static char *print(const char *text, SbFormat format)
{
    g_autoptr(GPtrArray) entries = sb_entry_array_new();
    SbEntry *entry = fixture_entry(text);

    entry->slot = 7;
    g_ptr_array_add(entries, entry);
    return sb_writer_print(entries, format);
}

static void expect_lines(const char *entry, SbFormat format, const char *lines)
{
    g_autofree char *text = print(entry, format);
    g_autofree char *start = g_strconcat("\r\n", lines, NULL);

    if (!strstr(text, start))
        g_test_fail_printf("No line begins with %s in %s", lines, text);
}

static void test_format_goes_by_the_ending(void)
{
    g_assert_cmpint(sb_writer_format_of("a.CSV"), ==, SB_FORMAT_CSV);
    g_assert_cmpint(sb_writer_format_of("a.csv.vcf"), ==, SB_FORMAT_VCARD);
}

static void test_vcard_has_both_required_names(void)
{
    g_autofree char *text = print("Ann|123", SB_FORMAT_VCARD);

    g_assert_cmpstr(text, ==,
                    "BEGIN:VCARD\r\nVERSION:3.0\r\nX-SIMBOOK-SLOT:7\r\nFN:Ann\r\nN:;Ann;;;\r\n"
                    "TEL;TYPE=PREF:123\r\nEND:VCARD\r\n");
}

static void test_vcard_escapes_its_separators(void)
{
    expect_lines("a,b;c\\d|1", SB_FORMAT_VCARD, "FN:a\\,b\\;c\\\\d\r\n");
}

static void test_line_break_starts_no_property(void)
{
    expect_lines("a\nTEL:9|1", SB_FORMAT_VCARD, "FN:a\\nTEL:9\r\n");
}

static void test_comma_in_a_group_is_no_separator(void)
{
    expect_lines("Ann|1||||A,B;C", SB_FORMAT_VCARD, "CATEGORIES:A\\,B,C\r\n");
}

static void test_line_is_folded_after_75_bytes(void)
{
    g_autofree char *entry = sample_repeat("", "a", 72, "b|1");
    g_autofree char *lines = sample_repeat("FN:", "a", 72, "\r\n b\r\n");

    expect_lines(entry, SB_FORMAT_VCARD, lines);
}

static void test_fold_never_splits_a_character(void)
{
    g_autofree char *entry = sample_repeat("", "a", 71, "é|1");
    g_autofree char *lines = sample_repeat("FN:", "a", 71, "\r\n é\r\n");

    expect_lines(entry, SB_FORMAT_VCARD, lines);
}

static void test_table_begins_with_a_mark_for_excel(void)
{
    g_autofree char *text = print("Ann|1", SB_FORMAT_CSV);

    g_assert_true(g_str_has_prefix(text, "\ufeffName,Number,"));
}

static void test_quotes_are_doubled(void)
{
    expect_lines("Ann \"A\", Lee|1", SB_FORMAT_CSV, "\"Ann \"\"A\"\", Lee\",");
}

static void test_formula_is_guarded(void)
{
    expect_lines("=A+B|1", SB_FORMAT_CSV, "\"'=A+B\",");
    expect_lines("@SUM|1", SB_FORMAT_CSV, "\"'@SUM\",");
}

static void test_number_is_guarded(void)
{
    expect_lines("Ann|0123", SB_FORMAT_CSV, "\"Ann\",\"'0123\",");
}

static void test_date_and_truth_value_are_guarded(void)
{
    expect_lines("May 5|1", SB_FORMAT_CSV, "\"'May 5\",");
    expect_lines("True|1", SB_FORMAT_CSV, "\"'True\",");
}

static void expect_round_trip(SbFormat format)
{
    g_autofree char *text = print("=A, \"b\"|+123|'c|Boat=456|a@x|G;H", format);
    g_autoptr(SbContactFile) file = sample_read(text);

    sample_expect(file, "=A, \"b\" ('c); other* +123; other 456 [Boat]; <a@x>; #G; #H");
}

static void test_vcard_brings_every_field_back(void)
{
    expect_round_trip(SB_FORMAT_VCARD);
}

static void test_table_brings_every_field_back(void)
{
    expect_round_trip(SB_FORMAT_CSV);
}

static void test_pause_is_written_as_android_keeps_it(void)
{
    expect_lines("Ann|123,,45", SB_FORMAT_VCARD, "TEL;TYPE=PREF:123pp45\r\n");
}

static void test_google_gets_its_own_titles(void)
{
    g_autofree char *text = print("=Ann|+123|Nan|Work=456|a@x|G", SB_FORMAT_GOOGLE_CSV);

    g_assert_cmpstr(text, ==,
                    "First Name,Middle Name,Last Name,Nickname,Labels,E-mail 1 - Label,E-mail 1 - Value,"
                    "Phone 1 - Label,Phone 1 - Value,Phone 2 - Label,Phone 2 - Value\r\n"
                    "\"'=Ann\",,,\"Nan\",\"G ::: * myContacts\",,\"a@x\",,\"+123\",\"Work\",\"456\"\r\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/writer/format-goes-by-the-ending", test_format_goes_by_the_ending);
    g_test_add_func("/writer/vcard-has-both-required-names", test_vcard_has_both_required_names);
    g_test_add_func("/writer/vcard-escapes-its-separators", test_vcard_escapes_its_separators);
    g_test_add_func("/writer/line-break-starts-no-property", test_line_break_starts_no_property);
    g_test_add_func("/writer/comma-in-a-group-is-no-separator", test_comma_in_a_group_is_no_separator);
    g_test_add_func("/writer/line-is-folded-after-75-bytes", test_line_is_folded_after_75_bytes);
    g_test_add_func("/writer/fold-never-splits-a-character", test_fold_never_splits_a_character);
    g_test_add_func("/writer/table-begins-with-a-mark-for-excel", test_table_begins_with_a_mark_for_excel);
    g_test_add_func("/writer/quotes-are-doubled", test_quotes_are_doubled);
    g_test_add_func("/writer/formula-is-guarded", test_formula_is_guarded);
    g_test_add_func("/writer/number-is-guarded", test_number_is_guarded);
    g_test_add_func("/writer/date-and-truth-value-are-guarded", test_date_and_truth_value_are_guarded);
    g_test_add_func("/writer/vcard-brings-every-field-back", test_vcard_brings_every_field_back);
    g_test_add_func("/writer/table-brings-every-field-back", test_table_brings_every_field_back);
    g_test_add_func("/writer/pause-is-written-as-android-keeps-it",
                    test_pause_is_written_as_android_keeps_it);
    g_test_add_func("/writer/google-gets-its-own-titles", test_google_gets_its_own_titles);
    return g_test_run();
}
