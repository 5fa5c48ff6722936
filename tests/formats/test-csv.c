/* Reading tables: RFC 4180, other separators, and what spreadsheets do to them. */
#include "sb-sample-file.h"

static const Sample samples[] = {
    {"separator/comma", "Name,Mobile\r\nAnn,123\r\nBob,456\r\n", "Ann; mobile 123\nBob; mobile 456"},
    {"separator/semicolon", "Name;Mobile\nLee, Ann;123\n", "Lee, Ann; mobile 123"},
    {"separator/tab", "Name\tMobile\nLee, Ann\t123\n", "Lee, Ann; mobile 123"},
    {"separator/bar", "Name|Mobile\nAnn|123\n", "Ann; mobile 123"},
    {"separator/named-in-the-first-line", "sep=:\nName:Mobile\nAnn:123\n", "Ann; mobile 123"},
    {"quotes/round-a-separator", "Name,Mobile\n\"Lee, Ann\",123\n", "Lee, Ann; mobile 123"},
    {"quotes/doubled", "Name,Mobile\n\"Ann \"\"A\"\"\",123\n", "Ann \"A\"; mobile 123"},
    {"quotes/round-a-line-break", "Name,Mobile\nAnn,\"123\n456\"\n", "Ann; mobile 123; mobile 456"},
    {"quotes/inside-a-bare-cell", "Name,Mobile\nAnn \"A\" Lee,123\n", "Ann \"A\" Lee; mobile 123"},
    {"last-row-needs-no-ending", "Name,Mobile\nAnn,123", "Ann; mobile 123"},
    {"blank-rows-are-no-contacts", "Name,Mobile\n\n,\nAnn,123\n", "Ann; mobile 123"},
    {"remarks-above-the-header", "My list,\nName,Mobile\nAnn,123\n", "Ann; mobile 123"},
    {"first-plain-number-is-the-main-one", "Name,Phone 1,Phone 2\nAnn,123,456\n", "Ann; main 123; other 456"},
    {"name-in-parts", "Last Name,First Name,Mobile\nLee,Ann,123\n", "Ann Lee; mobile 123"},
    {"name-beside-first-name-is-the-surname", "Name,Vorname,Handy\nLee,Ann,123\n", "Ann Lee; mobile 123"},
    {"groups-between-semicolons", "Name,Mobile,Categories\nAnn,123,A;B\n", "Ann; mobile 123; #A; #B"},
    {"google/joined-values", "Name,Mobile\nAnn,123 ::: 456\n", "Ann; mobile 123; mobile 456"},
    {"google/starred-label", "Name,Phone 1 - Type,Phone 1 - Value\nAnn,* Boat,123\n",
     "Ann; other* 123 [Boat]"},
    {"google/label-gives-the-kind", "Name,Phone 1 - Type,Phone 1 - Value\nAnn,Work,123\n", "Ann; work 123"},
    {"guard/apostrophe", "Name,Mobile\nAnn,'0123\n", "Ann; mobile 0123"},
    {"guard/formula", "Name,Mobile\nAnn,\"=\"\"0123\"\"\"\n", "Ann; mobile 0123"},
    {"guard/apostrophe-of-a-name-stays", "Name,Mobile\n't Hart,123\n", "'t Hart; mobile 123"},
    {"ruined/exponent", "Name,Mobile\nAnn,4.477E+11\n", "Ann; !ruined-number 4.477E+11"},
    {"ruined/date", "Name,Mobile\nAnn,2020-01-31\n", "Ann; !ruined-number 2020-01-31"},
    {"shifted-row-gives-no-number", "Name,Mobile\nAnn,123\nFlat,12,456\n",
     "Ann; mobile 123\nFlat; !row-too-long"},
    {"no-header/name-and-number", "Ann Lee,0123\nBob Ray,0456\n", "Ann Lee; main 0123\nBob Ray; main 0456"},
    {"no-header/two-words-are-one-name", "Ann,Lee,0123\nBob,Ray,0456\n",
     "Ann Lee; main 0123\nBob Ray; main 0456"},
    {"no-header/count-is-no-number", "1,Ann,0123\n2,Bob,0456\n", "Ann; main 0123\nBob; main 0456"},
    {"no-header/address", "Ann,a@x,0123\nBob,b@x,0456\n", "Ann; main 0123; <a@x>\nBob; main 0456; <b@x>"},
};

static void test_chosen_roles_beat_the_titles(void)
{
    g_autoptr(SbContactFile) file =
        sample_read_as("Name,Mobile,Note\nAnn,123,Bob\n", -1, NULL, "-,home,name");

    sample_expect(file, "Bob; home 123");
}

static void test_guessed_roles_are_told(void)
{
    g_autoptr(SbContactFile) file = sample_read("Ann Lee,0123\nBob Ray,0456\n");

    g_assert_true(sb_report_has(file->notes, SB_EVENT_COLUMNS_GUESSED));
    g_assert_cmpstr(sb_report_item(file->notes, 0)->value, ==, "name,phone");
}

static void test_unused_column_of_numbers_is_told(void)
{
    g_autoptr(SbContactFile) file = sample_read("Name,Mobile,Boat\nAnn,07700900101,+447700900123\n");

    g_assert_true(sb_report_has(file->notes, SB_EVENT_COLUMN_UNUSED));
    g_assert_cmpstr(sb_report_item(file->notes, 0)->value, ==, "Boat");
}

static void test_lines_inside_cells_are_counted(void)
{
    g_autoptr(SbContactFile) file = sample_read("Name,Mobile\r\n\"Ann\r\nLee\",123\r\nBob,456\r\n");
    const SbContact *bob = file->contacts->pdata[1];

    g_assert_cmpuint(bob->line, ==, 4);
}

static void test_open_quote_is_refused_with_its_line(void)
{
    g_autoptr(SbContactFile) file = sample_read("Name,Mobile\nAnn,123\n\"Bob,456\nCy,789\n");

    sample_expect_refusal(file, SB_FORMATS_ERROR_FILE, "Line 3 ");
}

static void test_table_without_numbers_is_refused(void)
{
    g_autoptr(SbContactFile) file = sample_read("red,green,blue\ncat,dog,hen\n");

    sample_expect_refusal(file, SB_FORMATS_ERROR_COLUMNS, "which columns");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sample_add_tests("/csv", samples, G_N_ELEMENTS(samples));
    g_test_add_func("/csv/chosen-roles-beat-the-titles", test_chosen_roles_beat_the_titles);
    g_test_add_func("/csv/guessed-roles-are-told", test_guessed_roles_are_told);
    g_test_add_func("/csv/unused-column-of-numbers-is-told", test_unused_column_of_numbers_is_told);
    g_test_add_func("/csv/lines-inside-cells-are-counted", test_lines_inside_cells_are_counted);
    g_test_add_func("/csv/open-quote-is-refused-with-its-line", test_open_quote_is_refused_with_its_line);
    g_test_add_func("/csv/table-without-numbers-is-refused", test_table_without_numbers_is_refused);
    return g_test_run();
}
