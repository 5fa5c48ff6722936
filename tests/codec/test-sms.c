/* TS 23.040 9.2 and TS 23.038, on bytes that are worked out by hand. */
#include "sb-sms.h"

/* Unread, with no centre, from +1555. */
#define DELIVER                                                                                              \
    "030004"                                                                                                 \
    "04915155"                                                                                               \
    "00"
#define WITH_HEADER                                                                                          \
    "030044"                                                                                                 \
    "04915155"                                                                                               \
    "00"
#define TIME "42309081501400"

static SbSms parse(const char *hex)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode(hex);
    SbSms sms;

    sb_sms_parse(bytes->data, bytes->len, &sms);
    return sms;
}

static void expect_text(const char *hex, const char *expected)
{
    SbSms sms = parse(hex);
    g_autoptr(GString) text = g_string_new(NULL);

    g_assert_cmpint(sms.kind, ==, SB_SMS_DELIVER);
    sb_sms_append_text(text, (const SbSms *[]){&sms}, 1);
    g_assert_cmpstr(text->str, ==, expected);
}

static void test_impossible_time_does_not_cost_the_text(void)
{
    SbSms sms = parse(DELIVER "00"
                              "42310381501400"
                              "02c834");

    g_assert_cmpstr(sms.time, ==, "");
    expect_text(DELIVER "00"
                        "ffffffffffffff"
                        "02c834",
                "Hi");
}

static void test_zone_counts_quarter_hours_either_way(void)
{
    SbSms east = parse(DELIVER "00"
                               "42309081501432"
                               "00"),
          west = parse(DELIVER "00"
                               "42309081501449"
                               "00");

    g_assert_cmpstr(east.time, ==, "2024-03-09T18:05:41+05:45");
    g_assert_cmpstr(west.time, ==, "2024-03-09T18:05:41-03:30");
}

static void test_compressed_text_is_data(void)
{
    g_assert_cmpint(parse(DELIVER "20" TIME "02c834").coding, ==, SB_SMS_8BIT);
}

static void test_waiting_indication_may_be_ucs2(void)
{
    expect_text(DELIVER "e0" TIME "020416", "Ж");
}

static void test_half_a_surrogate_pair_is_replaced(void)
{
    expect_text(DELIVER "08" TIME "06d83d00000041", "\ufffd\ufffdA");
}

static void test_header_longer_than_the_data_is_damage(void)
{
    g_assert_cmpint(parse(WITH_HEADER "04" TIME "020500").kind, ==, SB_SMS_DAMAGED);
}

static void test_part_number_past_the_total_is_ignored(void)
{
    g_assert_cmpuint(parse(WITH_HEADER "04" TIME "06050003070203").total, ==, 0);
    g_assert_cmpuint(parse(WITH_HEADER "04" TIME "06050003070202").total, ==, 2);
}

/* Four bytes of header take five codes, so the text begins at bit 3 of the next byte. */
static void test_each_table_is_named_apart(void)
{
    expect_text(WITH_HEADER "00" TIME "06032501064800", "\u090b");
    expect_text(WITH_HEADER "00" TIME "06032401064800", "Ç");
    expect_text(WITH_HEADER "00" TIME "06032501634800", "Ç");
}

static void test_longest_message_loses_only_its_last_byte(void)
{
    g_autofree char *text = g_strnfill((gsize)2 * 139, '0');
    g_autofree char *hex = g_strconcat(DELIVER "00" TIME "a0", text, NULL);

    g_assert_cmpuint(parse(hex).length, ==, 158);
}

static void test_tables_agree_on_what_all_languages_share(void)
{
    for (guint language = 0; sb_alphabet_is_known(language); language++) {
        for (int code = 'a'; code <= 'z'; code++)
            g_assert_cmpuint(sb_alphabet_main(language, code), ==, code);
        g_assert_cmpuint(sb_alphabet_main(language, '7'), ==, '7');
        g_assert_cmpuint(sb_alphabet_extension(language, 0x3C), ==, '[');
        g_assert_cmpuint(sb_alphabet_extension(language, 0x65), ==, 0x20AC);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sms/impossible-time-does-not-cost-the-text",
                    test_impossible_time_does_not_cost_the_text);
    g_test_add_func("/sms/zone-counts-quarter-hours-either-way", test_zone_counts_quarter_hours_either_way);
    g_test_add_func("/sms/compressed-text-is-data", test_compressed_text_is_data);
    g_test_add_func("/sms/waiting-indication-may-be-ucs2", test_waiting_indication_may_be_ucs2);
    g_test_add_func("/sms/half-a-surrogate-pair-is-replaced", test_half_a_surrogate_pair_is_replaced);
    g_test_add_func("/sms/header-longer-than-the-data-is-damage", test_header_longer_than_the_data_is_damage);
    g_test_add_func("/sms/part-number-past-the-total-is-ignored", test_part_number_past_the_total_is_ignored);
    g_test_add_func("/sms/each-table-is-named-apart", test_each_table_is_named_apart);
    g_test_add_func("/sms/longest-message-loses-only-its-last-byte",
                    test_longest_message_loses_only_its_last_byte);
    g_test_add_func("/sms/tables-agree-on-what-all-languages-share",
                    test_tables_agree_on_what_all_languages_share);
    return g_test_run();
}
