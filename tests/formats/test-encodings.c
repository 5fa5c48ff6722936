/* Telling a file's encoding. The bytes are from the code pages' own tables. */
#include "sb-sample-file.h"

#include "sb-encoding.h"

#define TABLE(name) "Name,Mobile\n" name ",123\n"

static const Sample samples[] = {
    {"utf-8", TABLE("Zoë"), "Zoë; mobile 123"},
    {"utf-8-with-a-mark", "\ufeff" TABLE("Zoë"), "Zoë; mobile 123"},
    {"accents-are-composed", TABLE("Zoe\u0308"), "Zo\u00eb; mobile 123"},
    {"windows-1252", TABLE("J\xfcrgen M\xfcller"), "Jürgen Müller; mobile 123"},
    {"windows-1250", TABLE("Pawe\xb3 Wa\xb3\xeasa Micha\xb3"), "Paweł Wałęsa Michał; mobile 123"},
    {"windows-1251", TABLE("\xc8\xe2\xe0\xed \xcf\xe5\xf2\xf0\xee\xe2"), "Иван Петров; mobile 123"},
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
    return g_test_run();
}
