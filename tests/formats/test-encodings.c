/* Telling a file's encoding. The bytes are from the code pages' own tables. */
#include "sb-encoding.h"
#include "sb-sample-file.h"

#define TABLE(name) "Name,Mobile\n" name ",123\n"

static const Sample samples[] = {
    {"utf-8", TABLE("Zoë"), "Zoë; mobile 123"},
    {"utf-8-with-a-mark", "\ufeff" TABLE("Zoë"), "Zoë; mobile 123"},
    {"accents-are-composed", TABLE("Zoe\u0308"), "Zo\u00eb; mobile 123"},
    {"windows-1252", TABLE("J\xfcrgen M\xfcller"), "Jürgen Müller; mobile 123"},
    {"windows-1250", TABLE("Pawe\xb3 Wa\xb3\xeasa Micha\xb3"), "Paweł Wałęsa Michał; mobile 123"},
    {"windows-1251", TABLE("\xc8\xe2\xe0\xed \xcf\xe5\xf2\xf0\xee\xe2"), "Иван Петров; mobile 123"},
    {"cp949",
     TABLE("\261\350\271\316\274\366,321\n"
           "\300\314\277\265\310\361"),
     "김민수; mobile 321\n이영희; mobile 123"},
    {"gbk",
     TABLE("\315\365\320\241\303\367,321\n"
           "\300\356\300\366\273\252"),
     "王小明; mobile 321\n李丽华; mobile 123"},
    {"big5",
     TABLE("\263\257\247\323\251\372,321\n"
           "\252\114\254\374\254\302"),
     "陳志明; mobile 321\n林美玲; mobile 123"},
    {"cp932",
     TABLE("\216\122\223\143\221\276\230\131,321\n"
           "\227\351\226\330\211\324\216\161"),
     "山田太郎; mobile 321\n鈴木花子; mobile 123"},
    {"cp1253",
     TABLE("\303\351\376\361\343\357\362,321\n"
           "\314\341\361\337\341"),
     "Γιώργος; mobile 321\nΜαρία; mobile 123"},
    {"cp1255",
     TABLE("\343\345\343\040\353\344\357,321\n"
           "\371\370\344\040\354\345\351"),
     "דוד כהן; mobile 321\nשרה לוי; mobile 123"},
    {"cp1256",
     TABLE("\343\315\343\317\040\332\341\355,321\n"
           "\335\307\330\343\311"),
     "محمد علي; mobile 321\nفاطمة; mobile 123"},
    {"koi8-r",
     TABLE("\351\327\301\316\040\360\305\324\322\317\327,321\n"
           "\355\301\322\311\321"),
     "Иван Петров; mobile 321\nМария; mobile 123"},
    {"cp874",
     TABLE("\312\301\252\322\302\040\343\250\264\325,321\n"
           "\312\330\264\322"),
     "สมชาย ใจดี; mobile 321\nสุดา; mobile 123"},
};

static void expect_wide(const char *text, const char *encoding)
{
    gsize size;
    g_autofree char *bytes = g_convert(text, -1, encoding, "UTF-8", NULL, &size, NULL);
    g_autoptr(SbContactFile) file = sample_read_as(bytes, (gssize)size, NULL, NULL);

    sample_expect(file, "Zoë; mobile 123");
}

static void test_utf_16_with_a_mark(void)
{
    expect_wide("\ufeff" TABLE("Zoë"), "UTF-16LE");
}

static void test_utf_16_without_a_mark(void)
{
    expect_wide(TABLE("Zoë"), "UTF-16BE");
}

static void test_mark_of_utf_32_is_not_that_of_utf_16(void)
{
    gsize size;

    g_assert_cmpstr(sb_encoding_from_marks((const guint8 *)"\xff\xfe\0\0", 4, &size), ==, "UTF-32LE");
    g_assert_cmpuint(size, ==, 4);
}

static void test_guess_is_told(void)
{
    g_autoptr(SbContactFile) file = sample_read(TABLE("J\xfcrgen"));

    g_assert_true(sb_report_has(file->notes, SB_EVENT_ENCODING_GUESSED));
}

static void test_utf_8_is_no_guess(void)
{
    g_autoptr(SbContactFile) file = sample_read(TABLE("Jürgen"));

    g_assert_false(sb_report_has(file->notes, SB_EVENT_ENCODING_GUESSED));
}

static void test_named_encoding_is_used(void)
{
    g_autoptr(SbContactFile) file = sample_read_as(TABLE("\xe1\xe2"), -1, "iso-8859-7", NULL);

    sample_expect(file, "αβ; mobile 123");
}

static void test_mark_beats_the_named_encoding(void)
{
    g_autoptr(SbContactFile) file = sample_read_as("\ufeff" TABLE("Zoë"), -1, "iso-8859-7", NULL);

    sample_expect(file, "Zoë; mobile 123");
}

static void test_unknown_encoding_is_refused(void)
{
    g_autoptr(SbContactFile) file = sample_read_as(TABLE("Ann"), -1, "no-such", NULL);

    sample_expect_refusal(file, SB_FORMATS_ERROR_ENCODING, "no-such");
}

static void test_wrong_encoding_is_refused_with_its_line(void)
{
    g_autoptr(SbContactFile) file = sample_read_as(TABLE("J\xfcrgen"), -1, "UTF-8", NULL);

    sample_expect_refusal(file, SB_FORMATS_ERROR_ENCODING, "Line 2 ");
}

static void expect_guess_in(const char *language, const char *bytes, const char *encoding)
{
    g_setenv("LANGUAGE", language, TRUE);

    g_autofree char *guess = sb_encoding_guess(bytes, strlen(bytes));

    g_unsetenv("LANGUAGE");
    g_assert_cmpstr(guess, ==, encoding);
}

/* These bytes are two common characters in both. */
static void test_locale_decides_between_equals(void)
{
    expect_guess_in("ko_KR", "\xb0\xa1\xb3\xaa", "cp949");
    expect_guess_in("zh_CN", "\xb0\xa1\xb3\xaa", "gb18030");
}

static void test_locale_does_not_mix_scripts(void)
{
    expect_guess_in("ru_RU", "J\xfcrgen M\xfcller", "windows-1252");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sample_add_tests("/encodings", samples, G_N_ELEMENTS(samples));
    g_test_add_func("/encodings/utf-16-with-a-mark", test_utf_16_with_a_mark);
    g_test_add_func("/encodings/utf-16-without-a-mark", test_utf_16_without_a_mark);
    g_test_add_func("/encodings/mark-of-utf-32-is-not-that-of-utf-16",
                    test_mark_of_utf_32_is_not_that_of_utf_16);
    g_test_add_func("/encodings/guess-is-told", test_guess_is_told);
    g_test_add_func("/encodings/utf-8-is-no-guess", test_utf_8_is_no_guess);
    g_test_add_func("/encodings/named-encoding-is-used", test_named_encoding_is_used);
    g_test_add_func("/encodings/mark-beats-the-named-encoding", test_mark_beats_the_named_encoding);
    g_test_add_func("/encodings/unknown-encoding-is-refused", test_unknown_encoding_is_refused);
    g_test_add_func("/encodings/wrong-encoding-is-refused-with-its-line",
                    test_wrong_encoding_is_refused_with_its_line);
    g_test_add_func("/encodings/locale-decides-between-equals", test_locale_decides_between_equals);
    g_test_add_func("/encodings/locale-does-not-mix-scripts", test_locale_does_not_mix_scripts);
    return g_test_run();
}
