/* The kinds of mailbox, which have a bit each in the order of the bytes of EF_MBI (TS 31.102 4.2.62). */
#include "sb-fixture.h"
#include "sb-mailbox-kinds.h"

static guint parse(const char *text)
{
    guint kinds;

    g_assert_true(sb_mailbox_kinds_parse(text, &kinds, NULL));
    return kinds;
}

static void test_each_name_has_its_bit(void)
{
    g_assert_cmphex(parse("voicemail"), ==, 0x01);
    g_assert_cmphex(parse("fax"), ==, 0x02);
    g_assert_cmphex(parse("email"), ==, 0x04);
    g_assert_cmphex(parse("other"), ==, 0x08);
    g_assert_cmphex(parse("video"), ==, 0x10);
}

static void test_case_and_spaces_do_not_matter(void)
{
    g_assert_cmphex(parse(" Video, FAX,"), ==, 0x12);
}

static void test_unknown_name_is_refused(void)
{
    g_autoptr(GError) error = NULL;
    guint kinds;

    g_assert_false(sb_mailbox_kinds_parse("fax,pager", &kinds, &error));
    g_assert_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_INVALID);
}

static void test_names_are_printed_in_order(void)
{
    g_autofree char *text = sb_mailbox_kinds_print(0x15);

    g_assert_cmpstr(text, ==, "voicemail,email,video");
}

static void test_titles_are_for_people(void)
{
    g_autofree char *words = sb_mailbox_kinds_describe("fax,voicemail");

    g_assert_cmpstr(words, ==, "Voicemail · Fax Mailbox");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/mailbox-kinds/each-name-has-its-bit", test_each_name_has_its_bit);
    g_test_add_func("/mailbox-kinds/case-and-spaces-do-not-matter", test_case_and_spaces_do_not_matter);
    g_test_add_func("/mailbox-kinds/unknown-name-is-refused", test_unknown_name_is_refused);
    g_test_add_func("/mailbox-kinds/names-are-printed-in-order", test_names_are_printed_in_order);
    g_test_add_func("/mailbox-kinds/titles-are-for-people", test_titles_are_for_people);
    return fixture_run();
}
