/* Texts that several parts of the window show. */
#include "sb-caption.h"
#include "sb-fixture.h"

static void expect_remarks(guint count, guint limit, const char *expected)
{
    static const char *const sentences[] = {"One.", "Two.", "Three."};
    g_autoptr(GPtrArray) remarks = g_ptr_array_new();

    for (guint i = 0; i < count; i++)
        g_ptr_array_add(remarks, (gpointer)sentences[i]);

    g_autofree char *text = sb_caption_remarks(remarks, limit);

    g_assert_cmpstr(text, ==, expected);
}

static void test_one_remark_has_no_bullet(void)
{
    expect_remarks(1, 2, "One.");
}

static void test_several_remarks_have_bullets(void)
{
    expect_remarks(2, 2, "• One.\n• Two.");
}

static void test_remarks_beyond_the_limit_are_counted(void)
{
    expect_remarks(3, 1, "• One.\nThere are 2 more remarks.");
}

static void test_a_name_that_fills_its_field_fits(void)
{
    gboolean fits;
    g_autofree char *text = sb_caption_room("Anna", 4, &fits);

    g_assert_true(fits);
    g_assert_cmpstr(text, ==, "0 characters left.");
}

static void test_a_longer_name_does_not_fit(void)
{
    gboolean fits;
    g_autofree char *text = sb_caption_room("Annie", 4, &fits);

    g_assert_false(fits);
    g_assert_cmpstr(text, ==, "1 character too many.");
}

static void test_an_escaped_character_is_named(void)
{
    gboolean fits;
    /* TS 23.038 6.2.1.1: the euro sign is in the extension table, and so takes two bytes. */
    g_autofree char *text = sb_caption_room("€", 4, &fits);

    g_assert_cmpstr(text, ==, "2 characters left. “€” takes the room of two characters.");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/caption/one-remark-has-no-bullet", test_one_remark_has_no_bullet);
    fixture_add_test("/caption/several-remarks-have-bullets", test_several_remarks_have_bullets);
    fixture_add_test("/caption/remarks-beyond-the-limit-are-counted",
                     test_remarks_beyond_the_limit_are_counted);
    fixture_add_test("/caption/a-name-that-fills-its-field-fits", test_a_name_that_fills_its_field_fits);
    fixture_add_test("/caption/a-longer-name-does-not-fit", test_a_longer_name_does_not_fit);
    fixture_add_test("/caption/an-escaped-character-is-named", test_an_escaped_character_is_named);
    return fixture_run();
}
