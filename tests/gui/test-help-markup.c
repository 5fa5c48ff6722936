/* The marks in the help's text, also as a translator may leave them. */
#include "sb-help-markup.h"

#include <pango/pango.h>

static void test_bold_becomes_markup_and_the_rest_stays_text(void)
{
    g_autofree char *markup = sb_help_markup_from("**Back Up** <a> & *");

    g_assert_cmpstr(markup, ==, "<b>Back Up</b> &lt;a&gt; &amp; *");
}

static void test_stars_in_code_are_no_marks(void)
{
    g_autofree char *markup = sb_help_markup_from("`**21*` and `**`");

    g_assert_null(strstr(markup, "<b>"));
    g_assert_nonnull(strstr(markup, "**21*"));
}

static void test_marks_without_partners_give_sound_markup(void)
{
    static const char *const texts[] = {"**a", "a`b", "**a `b** c`", "`a **b` c**", "****"};

    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autofree char *markup = sb_help_markup_from(texts[i]);

        g_assert_true(pango_parse_markup(markup, -1, 0, NULL, NULL, NULL, NULL));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/help-markup/bold", test_bold_becomes_markup_and_the_rest_stays_text);
    g_test_add_func("/help-markup/code", test_stars_in_code_are_no_marks);
    g_test_add_func("/help-markup/unpaired", test_marks_without_partners_give_sound_markup);
    return g_test_run();
}
