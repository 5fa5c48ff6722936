/* Numbers as people write them, from a file and when typed. */
#include "sb-number-reader.h"

typedef struct {
    const char *name, *text;
    const char *found; /* each number with its [note], and "~" for a guess */
    const char *typed; /* NULL if it is refused */
} Case;

static const Case cases[] = {
    {"plain", "07700 900101", "07700900101", "07700900101"},
    {"extension", "020 7946 0101 ext. 12", "02079460101,12", "02079460101,12"},
    {"extension-x", "020 7946 0101x12", "02079460101,12", "02079460101,12"},
    {"extension-in-brackets", "020 7946 0101 (ext 12)", "02079460101,12", "02079460101,12"},
    {"uri", "tel:+44-7700-900101", "+447700900101", "+447700900101"},
    {"uri-escape", "tel:*100%23", "*100#", "*100#"},
    {"escape", "%2B447700900101", "+447700900101", "+447700900101"},
    {"context", "tel:7700900101;phone-context=+44", "+447700900101", "+447700900101"},
    {"context-and-trunk-prefix", "tel:07700900101;ext=5;phone-context=+44", "+447700900101,5",
     "+447700900101,5"},
    {"context-with-area", "tel:555-0101;phone-context=+1-202", "+12025550101", "+12025550101"},
    {"context-of-short-number", "tel:112;phone-context=+44", "112", "112"},
    {"context-of-a-domain", "tel:7042;phone-context=example.com", "7042", "7042"},
    {"bracketed-zero", "0044 (0)7700 900101", "00447700900101", "00447700900101"},
    {"bracketed-zero-in-area", "+44 (020) 7946 0101", "+442079460101", "+442079460101"},
    {"italian-zero", "+39 (0)6 1234 5678", "+390612345678", "+390612345678"},
    {"bracketed-plus", "(+44) 7700 900101", "+447700900101", "+447700900101"},
    {"japanese-dash", "03ー1234ー5678", "0312345678", "0312345678"},
    {"arabic-digits", "+٤٤٧٧٠٠٩٠٠١٠١", "+447700900101", "+447700900101"},
    {"pauses", "1p2W3;4?", "1,2,3,4?", "1,2,3,4?"},
    {"forwarding", "**21*+44 7700 900106#", "**21*+447700900106#", "**21*+447700900106#"},
    {"german-slash", "030 / 123 45 67", "0301234567", "0301234567"},
    {"german-slash-international", "+49 33203/12345", "+493320312345", "+493320312345"},
    {"conference", "+44 20 7946 0101,,123456789#", "+442079460101,,123456789#", "+442079460101,,123456789#"},
    {"pause-and-extension", "020 7946 0101;12", "02079460101,12", "02079460101,12"},
    {"australia-calls-abroad", "0011 44 20 7946 0101", "0011442079460101", "0011442079460101"},
    {"keypad", "1-800-FLOWERS", "18003569377 ~", "18003569377"},
    {"keypad-with-spaces", "0800 call now", "08002255669 ~", "08002255669"},
    {"slash", "07700 900101 / 07700 900102", "07700900101 07700900102", NULL},
    {"or", "07700 900101 or 07700 900102", "07700900101 07700900102", NULL},
    {"lines", "07700 900101\n07700 900102", "07700900101 07700900102", NULL},
    {"comma", "07700 900101, 07700 900102", "07700900101 07700900102 ~", NULL},
    {"semicolon", "07700900101;07700900102", "07700900101 07700900102 ~", NULL},
    {"bare-comma", "07700900101,07700900102", "07700900101 07700900102 ~", "07700900101,07700900102"},
    {"space", "07700 900101 07700 900102", "07700900101 07700900102 ~", NULL},
    {"three-by-spaces", "07700900101 07700900102 07700900103", "07700900101 07700900102 07700900103 ~", NULL},
    {"space-french", "01 23 45 67 89 06 12 34 56 78", "0123456789 0612345678 ~", NULL},
    {"space-american", "(202) 555-0101 202 555 0102", "2025550101 2025550102 ~", NULL},
    {"space-local", "555-0101 555-0102", "5550101 5550102 ~", NULL},
    {"space-mixed", "+44 7700 900101 020 7946 0102", "+447700900101 02079460102 ~", NULL},
    {"two-pluses", "+44 7700 900101 +33 6 12 34 56 78", "+447700900101 +33612345678", NULL},
    {"national-then-plus", "07700 900101 +447700900102", "07700900101 +447700900102", NULL},
    {"other-ending", "07700 900111/112", "07700900111 07700900112 ~", NULL},
    {"short-numbers", "112 or 999", "112 999", NULL},
    {"three-with-commas", "07700900101,07700900102,07700900103", "07700900101 07700900102 07700900103 ~",
     "07700900101,07700900102,07700900103"},
    {"note", "07700 900101 (home)", "07700900101[home]", NULL},
    {"note-without-brackets", "07700 900101 - HOME", "07700900101[HOME]", NULL},
    {"note-with-digits", "07700 900101 (after 6pm)", "07700900101[after 6pm]", NULL},
    {"notes-before", "M: 07700 900101, W: 07700 900102", "07700900101[M] 07700900102[W]", NULL},
    {"notes-before-without-colons", "Mob 07700 900101 Home 07700 900102",
     "07700900101[Mob] 07700900102[Home]", NULL},
    {"notes-after", "07700 900101 work, 07700 900102 home", "07700900101[work] 07700900102[home]", NULL},
    {"short-number-with-note", "112 (police)", "112[police]", NULL},
    {"digits-left-out", "07700 9001xx", "", NULL},
    {"second-extension", "020 7946 0101 ext 12/13", "02079460101,12", NULL},
    {"second-extension-named", "020 7946 0101 x12, x13", "02079460101,12", NULL},
    {"scrap-after-a-note", "020 7946 0103 (work) 2", "02079460103[work]", NULL},
    {"pause-and-code", "08001234567;1234567", "08001234567,1234567", "08001234567,1234567"},
    {"spaced-pause", "020 7946 0101 w 123", "02079460101,123", "02079460101,123"},
    {"slashes-between-groups", "06/12/34/56/78", "0612345678", "0612345678"},
    {"outside-line", "9 011 44 20 7946 0101", "9011442079460101", "9011442079460101"},
    {"carrier", "18866 0044 7700 900101", "1886600447700900101", "1886600447700900101"},
    {"word-is-not-dialled", "123456 HOME", "", NULL},
    {"italian-mobile", "+39 (0)347 1234567", "+393471234567", "+393471234567"},
    {"words", "ask Bob", "", NULL},
    {"model", "Nokia 3310", "", NULL},
    {"time", "07700 900101 after 6", "", NULL},
    {"letter-for-a-zero", "0770O900101", "", NULL},
    {"sip", "sip:123456789@example.org", "", NULL},
    {"plus-inside", "1+2", "", NULL},
};

static void test_case(gconstpointer data)
{
    const Case *one = data;
    g_auto(SbNumberReading) reading = sb_number_reader_find(one->text);
    g_autoptr(GString) found = g_string_new(NULL);
    g_autoptr(GError) error = NULL;
    g_autofree char *typed = sb_number_reader_typed(one->text, &error);

    for (guint i = 0; i < reading.numbers->len; i++) {
        const SbFoundNumber *number = &g_array_index(reading.numbers, SbFoundNumber, i);

        g_string_append_printf(found, "%s%s", i ? " " : "", number->number);
        if (number->note)
            g_string_append_printf(found, "[%s]", number->note);
    }
    if (reading.guessed && found->len > 0)
        g_string_append(found, " ~");
    g_assert_cmpstr(found->str, ==, one->found);
    g_assert_cmpstr(typed, ==, one->typed);
    g_assert_true(typed || error);
}

static void test_spreadsheet_damage_is_refused_when_typed(void)
{
    g_assert_null(sb_number_reader_typed("447700900123.0", NULL));
    g_assert_null(sb_number_reader_typed("4.477E+11", NULL));
}

static void test_stored_number_is_never_read_anew(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);

    for (guint round = 0; round < 2000; round++) {
        g_autoptr(GString) number = g_string_new(round % 2 ? "+4" : "");

        for (int i = g_rand_int_range(random, 0, 40); i > 0; i--)
            g_string_append_c(number, "00112233445566778899*#,?"[g_rand_int_range(random, 0, 24)]);

        g_autofree char *typed = sb_number_reader_typed(number->str, NULL);

        g_assert_cmpstr(typed, ==, number->str);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *name = g_strconcat("/number-reader/", cases[i].name, NULL);

        g_test_add_data_func(name, &cases[i], test_case);
    }
    g_test_add_func("/number-reader/spreadsheet-damage-is-refused-when-typed",
                    test_spreadsheet_damage_is_refused_when_typed);
    g_test_add_func("/number-reader/stored-number-is-never-read-anew", test_stored_number_is_never_read_anew);
    return g_test_run();
}
