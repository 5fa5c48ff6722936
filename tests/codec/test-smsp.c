/* TS 31.102 4.2.27: a name, the flags, the destination, the centre, and three bytes of defaults. */
#include "sb-smsp.h"

static char *centre_of(const char *flags, const char *centre)
{
    g_autofree char *hex = g_strconcat("41ff", flags, "ffffffffffffffffffffffff", centre, "ffffff", NULL);
    guint8 record[2 + SB_SMSP_TAIL];

    for (gsize i = 0; i < sizeof record; i++)
        record[i] = g_ascii_xdigit_value(hex[2 * i]) << 4 | g_ascii_xdigit_value(hex[2 * i + 1]);
    return sb_smsp_centre(record, sizeof record);
}

static void test_centre_follows_the_name(void)
{
    g_autofree char *centre = centre_of("fd", "0791447700099099ffffffff");

    g_assert_cmpstr(centre, ==, "+447700900999");
}

static void test_centre_that_is_marked_absent_is_not_read(void)
{
    g_autofree char *centre = centre_of("ff", "0791447700099099ffffffff");

    g_assert_cmpstr(centre, ==, "");
}

static void test_length_past_the_field_is_refused(void)
{
    g_autofree char *centre = centre_of("fd", "0c9144770009909911111111");

    g_assert_cmpstr(centre, ==, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/smsp/centre-follows-the-name", test_centre_follows_the_name);
    g_test_add_func("/smsp/centre-that-is-marked-absent-is-not-read",
                    test_centre_that_is_marked_absent_is_not_read);
    g_test_add_func("/smsp/length-past-the-field-is-refused", test_length_past_the_field_is_refused);
    return g_test_run();
}
