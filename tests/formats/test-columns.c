/* Which columns are used, by their titles and their cells together, and what is said of the others. */
#include "sb-sample-file.h"

static const Sample samples[] = {
    {"row-numbers", "Number,Name,Phone\n1,Ann,07700900101\n2,Bob,07700900102\n",
     "Ann; main 07700900101\nBob; main 07700900102", "column-unused Number"},
    {"row-numbers-with-zeros", "No.,Name,Mobile\n001,Ann,07700900101\n002,Bob,07700900102\n",
     "Ann; mobile 07700900101\nBob; mobile 07700900102", "column-unused No."},
    {"long-staff-numbers", "Number,Name,Phone\n1002345,Ann,07700900101\n", "Ann; main 07700900101",
     "column-unused Number"},
    {"staff-numbers-without-titles", "100234,Ann Lee,07700900101\n100567,Bob Ray,07700900102\n",
     "Ann Lee; main 07700900101\nBob Ray; main 07700900102", "column-unused 1"},
    {"imei-under-a-phone-title", "Name,Phone,Mobile\nAnn,490154203237518,07700900101\n",
     "Ann; mobile 07700900101", "column-unused Phone"},
    {"model-under-a-phone-title", "Name,Phone,Number\nAnn,Nokia 3310,07700900101\n", "Ann; main 07700900101",
     "column-unused Phone"},
    {"internal-numbers-beside-real-ones", "Name,Work Phone,Mobile\nAnn,4321,07700900101\n",
     "Ann; mobile 07700900101", "column-unused Work Phone"},
    {"short-numbers-by-themselves", "Name,Number\nPolice,112\nVoicemail,901\n",
     "Police; main 112\nVoicemail; main 901"},
    {"short-number-among-long-ones", "Name,Phone,Mobile\nPolice,112,\nAnn,,07700900101\n",
     "Police; main 112\nAnn; mobile 07700900101"},
    {"postcode", "氏名,郵便番号,電話番号\n山田,100-0001,090-1234-5678\n", "山田; main 09012345678",
     "column-unused 郵便番号"},
    {"any-other-number", "Name,NHS Number,Phone\nAnn,943 476 5919,07700900101\n", "Ann; main 07700900101",
     "column-unused NHS Number"},
    {"padded-row-numbers-beside-short-phones", "Number,Name,Mobile\n01,Ann,91234567\n02,Bob,81234567\n",
     "Ann; mobile 91234567\nBob; mobile 81234567", "column-unused Number"},
    {"staff-numbers-beside-short-codes", "Number,Name,Phone\n101,Ann,112\n105,Bob,999\n",
     "Ann; main 112\nBob; main 999", "column-unused Number"},
    {"rising-short-codes", "Name,Phone\nOperator,0\nPolice,112\n", "Operator; main 0\nPolice; main 112"},
    {"two-digit-codes", "Name,Number\nPolice,17\nFire,18\nSAMU,15\n",
     "Police; main 17\nFire; main 18\nSAMU; main 15"},
    {"placeholder-and-total", "Name,Phone\nAnn,07700900101\nBob,07700900102\nCy,0\nTotal,3\n",
     "Ann; main 07700900101\nBob; main 07700900102\nCy; !not-a-number 0\nTotal; !not-a-number 3"},
    {"second-table-below", "Name,Phone\nAnn,07700900101\nName,Room,Phone\nBob,12,07700900102\n",
     "Ann; main 07700900101\nBob; main 07700900102"},
    {"titles-again", "Name,Phone\nAnn,07700900101\nName,Phone\nBob,07700900102\n",
     "Ann; main 07700900101\nBob; main 07700900102"},
    {"area-code-is-not-doubled", "Name,Area Code,Phone\nAnn,202,202-555-0101\nPolice,212,911\n",
     "Ann; main 2025550101\nPolice; main 911; !value-unused 212"},
    {"area-code-serves-each-number", "Nome,DDD,Telefone,Celular\nAna,11,3123-4567,91234-5678\n",
     "Ana; main 1131234567; mobile 11912345678"},
    {"country-code-is-not-doubled", "Name,Country Code,Phone\nAnn,49,4915112345678\n",
     "Ann; main +4915112345678; !number-guessed 4915112345678"},
    {"country-as-letters", "Name,Country Code,Phone\nAnn,GB,07700900101\n", "Ann; main +447700900101"},
    {"extension-is-for-work", "Name,Work Phone,Home Phone,Ext\nAnn,07700900101,07700900102,12\n",
     "Ann; work 07700900101,12; home 07700900102"},
    {"lines-of-text", "Ann 07700 900101\nBob Reed 07700 900102\n",
     "Ann; main 07700900101\nBob Reed; main 07700900102"},
    {"own-export-keeps-its-pauses", "Name,Number,SIM Slot\nAnn,\"'1,234,567\",1\n", "Ann; other* 1,234,567"},
    {"contact-is-the-number", "Name,Contact\nAnn,07700900101\n", "Ann; main 07700900101"},
    {"name-beside-surname", "Name,Surname,Mobile\nAnn,Reed,07700900101\nBob Shaw,Shaw,07700900102\n",
     "Ann Reed; mobile 07700900101\nBob Shaw; mobile 07700900102"},
    {"surname-that-holds-the-first-name", "Name,Vorname,Handy\nAnnan,Ann,07700900101\n",
     "Ann Annan; mobile 07700900101"},
    {"plain-name-wins", "Father Name,Name,Mobile\nBob Ray,Ann,07700900101\n", "Ann; mobile 07700900101",
     "column-unused Father Name"},
    {"country-code", "Name,Country Code,Mobile,Home\nAnn,44,7700900101,020 7946 0102\n",
     "Ann; mobile +447700900101; home +442079460102"},
    {"country-code-after-its-number",
     "Name,Mobile,Dialling code\nAnn,07700900101,UK (+44)\nBob,+33612345678,+44\n",
     "Ann; mobile +447700900101\nBob; mobile +33612345678"},
    {"country-code-that-does-not-fit", "Name,Country Code,Phone\nAnn,44,12345\n",
     "Ann; main 12345; !value-unused 44"},
    {"area-code", "Name,Vorwahl,Rufnummer\nAnn,030,1234567\n", "Ann; main 0301234567"},
    {"extension", "Name,Mobile,Work Phone,Ext\nAnn,07700900101,020 7946 0101,12\n",
     "Ann; mobile 07700900101; work 02079460101,12"},
    {"extension-without-a-number", "Name,Ext,Mobile\nAnn,12,07700900101\n", "Ann; mobile 07700900101",
     "column-unused Ext"},
    {"two-people-in-a-row", "Name,Phone,Name,Phone\nAnn,07700900101,Bob,07700900102\nCy,07700900101,,\n",
     "Ann; main 07700900101\nBob; main 07700900102\nCy; main 07700900101", "columns-repeat Name"},
    {"pupil-and-parent",
     "Pupil Name,Pupil Mobile,Parent Name,Parent Mobile\nAnn,07700900101,Bob,07700900102\n",
     "Ann; mobile 07700900101\nBob; mobile 07700900102", "columns-repeat Parent Name"},
    {"labels-after-their-numbers",
     "Name,Phone,Phone Type,Phone,Phone Type\nAnn,07700900101,Work,07700900102,Mobile\n",
     "Ann; work 07700900101; mobile 07700900102"},
    {"unknown-column-of-names", "Name,Sukunim,Mobile\nAnn,Reed,07700900101\n", "Ann; mobile 07700900101",
     "column-unused Sukunim"},
    {"town-and-date-are-no-news", "Name,City,Birthday,Mobile\nAnn,Leeds,1990-01-31,07700900101\n",
     "Ann; mobile 07700900101"},
    {"number-in-a-note",
     "Name,Mobile,Notes\nAnn,07700900101,likes tea\nBob,07700900102,or try 020 7946 0101\n",
     "Ann; mobile 07700900101\nBob; mobile 07700900102", "column-unused Notes"},
    {"note-gives-the-kind", "Name,Phone\nAnn,07700900101 (home) / 07700900102 (boat)\n",
     "Ann; home 07700900101; main 07700900102 [boat]"},
    {"glued-numbers-are-pointed-out", "Name,Phone\nAnn,0770090010107700900102\n",
     "Ann; main 0770090010107700900102; !long-number 0770090010107700900102"},
    {"addresses-in-one-cell", "Name,E-mail\nAnn,mailto:a%40example.org; Ann Lee <b@example.org>\n",
     "Ann; <a@example.org>; <b@example.org>"},
};

static void test_row_numbers_alone_are_refused(void)
{
    g_autoptr(SbContactFile) file = sample_read("Number,Name\n1,Ann\n2,Bob\n");

    sample_expect_refusal(file, SB_FORMATS_ERROR_COLUMNS, "which columns");
}

static void test_staff_numbers_alone_are_refused(void)
{
    g_autoptr(SbContactFile) file = sample_read("Employee Number,Name\n1002345,Ann\n1007777,Bob\n");

    sample_expect_refusal(file, SB_FORMATS_ERROR_COLUMNS, "which columns");
}

static void test_value_far_down_an_unused_column_is_told(void)
{
    g_autofree char *text =
        sample_repeat("Name,Mobile,Other\n", "Ann,07700900101,\n", 500, "Bob,07700900102,b@example.org\n");
    g_autoptr(SbContactFile) file = sample_read(text);

    g_assert_cmpstr(sb_report_item(file->notes, 0)->new_value, ==, "b@example.org");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sample_add_tests("/columns", samples, G_N_ELEMENTS(samples));
    g_test_add_func("/columns/row-numbers-alone-are-refused", test_row_numbers_alone_are_refused);
    g_test_add_func("/columns/staff-numbers-alone-are-refused", test_staff_numbers_alone_are_refused);
    g_test_add_func("/columns/value-far-down-an-unused-column-is-told",
                    test_value_far_down_an_unused_column_is_told);
    return g_test_run();
}
