/* Numbers and extension records. Bytes are worked out from TS 31.102 4.4.2.3, 4.4.2.4 and 4.2.30. */
#include "sb-fixture.h"
#include "sb-number.h"

static void test_typed(void)
{
    static const char *const cases[][2] = {
        {"+44 (7700) 900-123", "+447700900123"},
        {"03ー1234ｰ5678", "0312345678"},
        {"\u202a+44\u00a07700\u2011900123\u202c", "+447700900123"},
        {"+٤٤٧٧٠٠٩٠٠١٢٣", "+447700900123"},
        {"(0)20 7946", "0207946"},
        {"＋１２", "+12"},
        {"1p2W3;4?", "1,2,3,4?"},
        {"**21*+447700900106#", "**21*+447700900106#"},
        {"#31#+12025550108,1#", "#31#+12025550108,1#"},
        {"", ""},
        {"12a", NULL},
        {"1+2", NULL},
        {"++1", NULL},
        {"+", NULL},
        {"4.47E+11", NULL},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *number = sb_number_normalize(cases[i][0], NULL);

        g_assert_cmpstr(number, ==, cases[i][1]);
    }
}

static void test_parts(void)
{
    static const struct {
        SbDialPart part;
        const char *value, *field, *pieces;
    } cases[] = {
        {SB_DIAL_NUMBER, "112", "038111f2", ""},
        {SB_DIAL_NUMBER, "+4412", "03914421", ""},
        {SB_DIAL_NUMBER, "*#100#", "04ffba01b0", ""},
        {SB_DIAL_NUMBER, "**21*012#", "0681aa120a21fb", ""},
        {SB_DIAL_NUMBER, "#31#+12", "04913bb121", ""},
        {SB_DIAL_NUMBER, "1,?", "0381c1fd", ""},
        {SB_DIAL_NUMBER, "12345678901234567890", "0b8121436587092143658709", ""},
        {SB_DIAL_NUMBER, "12345678901234567890111111111122222222223", "0b8121436587092143658709",
         "020a11111111112222222222"
         "0201f3ffffffffffffffffff"},
        {SB_DIAL_SUBADDRESS, "805031", "", "0103805031ffffffffffffff"},
        {SB_DIAL_SUBADDRESS, "8050313233343536373839", "",
         "010b80503132333435363738"
         "0139ffffffffffffffffffff"},
        {SB_DIAL_SMSC, "+44123", "", "0404914421f3ffffffffffff"},
        {SB_DIAL_SMSC, "any", "", "04ffffffffffffffffffffff"},
        {SB_DIAL_APN, "ab.example", "",
         "08dd0b026162076578616d70"
         "086c65ffffffffffffffffff"},
        {SB_DIAL_APN, "any", "", "08ffffffffffffffffffffff"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GByteArray) pieces = g_byte_array_new();
        guint8 field[SB_DIAL_SIZE];
        gboolean damaged = FALSE;

        memset(field, SB_UNUSED, sizeof field);
        sb_dial_encode(cases[i].part, cases[i].value, field, pieces);
        fixture_expect_bytes(field, sizeof field, cases[i].field);
        g_assert_cmpuint(pieces->len, ==, strlen(cases[i].pieces) / 2);
        fixture_expect_bytes(pieces->data, pieces->len, cases[i].pieces);

        g_autofree char *back = sb_dial_decode(cases[i].part, field, pieces, &damaged);

        g_assert_cmpstr(back, ==, cases[i].value);
        g_assert_false(damaged);
    }
}

static void test_bad_access_points_are_refused(void)
{
    static const char *const apns[] = {"a..b", ".a", "a.", "-a", "a-", "a_b", "é", "a b"};
    g_autofree char *long_label = g_strnfill(64, 'a');

    for (gsize i = 0; i < G_N_ELEMENTS(apns); i++)
        g_assert_null(sb_dial_normalize(SB_DIAL_APN, apns[i], NULL));
    g_assert_null(sb_dial_normalize(SB_DIAL_APN, long_label, NULL));
}

static void test_bad_subaddresses_are_refused(void)
{
    g_autofree char *long_subaddress = g_strnfill(44, '0');

    g_assert_null(sb_dial_normalize(SB_DIAL_SUBADDRESS, long_subaddress, NULL));
    g_assert_null(sb_dial_normalize(SB_DIAL_SUBADDRESS, "80a", NULL));
}

static void test_message_centre_has_only_digits(void)
{
    g_assert_null(sb_dial_normalize(SB_DIAL_SMSC, "12#", NULL));
}

static void test_free_records(void)
{
    static const struct {
        const char *hex;
        gboolean free;
    } cases[] = {
        {"ffffffffffffffffffffffffffffffff", TRUE},  {"00000000000000000000000000000000", TRUE},
        {"ffff00ffffffffffffffffffffffffff", TRUE},  {"41ffffffffffffffffffffffffffffff", FALSE},
        {"ffff028121ffffffffffffffffffffff", FALSE}, {"ffffffffffffffffffffffffffffff01", FALSE},
        {"ffff0f8121ffffffffffffffffffffff", FALSE},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GByteArray) record = sb_hex_decode(cases[i].hex);

        g_assert_cmpint(sb_dial_record_is_free(record->data, 2), ==, cases[i].free);
    }
}

static void test_round_trip(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);

    for (guint round = 0; round < 20000; round++) {
        g_autoptr(GString) number = g_string_new(round % 2 ? "+4" : "");
        g_autoptr(GByteArray) pieces = g_byte_array_new();
        guint8 field[SB_DIAL_SIZE];
        gboolean damaged = FALSE;

        for (int i = g_rand_int_range(random, 0, 90); i > 0; i--)
            g_string_append_c(number, "0123456789*#,?"[g_rand_int_range(random, 0, 14)]);
        sb_dial_encode(SB_DIAL_NUMBER, number->str, field, pieces);

        g_autofree char *back = sb_dial_decode(SB_DIAL_NUMBER, field, pieces, &damaged);

        g_assert_cmpstr(back, ==, number->str);
        g_assert_false(damaged);
    }
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/number/typed", test_typed);
    g_test_add_func("/number/parts", test_parts);
    g_test_add_func("/number/bad-access-points-are-refused", test_bad_access_points_are_refused);
    g_test_add_func("/number/bad-subaddresses-are-refused", test_bad_subaddresses_are_refused);
    g_test_add_func("/number/message-centre-has-only-digits", test_message_centre_has_only_digits);
    g_test_add_func("/number/free-records", test_free_records);
    g_test_add_func("/number/round-trip", test_round_trip);
    return fixture_run();
}
