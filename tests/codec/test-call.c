/* What follows the number in EF_ICI and EF_OCI: TS 31.102 4.2.33, 4.2.34 and annex E. */
#include "sb-call.h"
#include "sb-fixture.h"

/* The time in swapped digits, 20 quarters of an hour west, 125 seconds, and not answered. */
#define MISSED_CALL "6230419062350a00007d01"
#define NO_TIME "ffffffffffffff"

static void expect_time(const char *hex, const char *expected)
{
    g_autoptr(GByteArray) call = sb_hex_decode(hex);
    g_autofree char *time = sb_call_time(call->data);

    g_assert_cmpstr(time, ==, expected);
}

static gboolean read_link(const char *hex, SbCallLink *link)
{
    g_autoptr(GByteArray) call = sb_hex_decode(hex);

    return sb_call_link(call->data, call->len, link);
}

static void test_time_has_its_zone(void)
{
    expect_time(MISSED_CALL, "2026-03-14T09:26:53-05:00");
}

static void test_zone_may_be_unset(void)
{
    expect_time("623041906235ff", "2026-03-14T09:26:53");
}

static void test_thirteenth_month_is_no_time(void)
{
    expect_time("62314190623500", "");
}

static void test_duration_is_in_seconds(void)
{
    g_autoptr(GByteArray) call = sb_hex_decode(MISSED_CALL);

    g_assert_cmpint(sb_call_duration(call->data), ==, 125);
}

static void test_status_bit_means_missed(void)
{
    g_autoptr(GByteArray) call = sb_hex_decode(MISSED_CALL);

    g_assert_false(sb_call_answered(call->data));
}

static void test_link_of_an_incoming_call_follows_its_status(void)
{
    SbCallLink link;

    g_assert_true(read_link(MISSED_CALL "000207", &link));
    g_assert_false(link.local);
    g_assert_cmpuint(link.pbr_record, ==, 2);
    g_assert_cmpuint(link.record, ==, 7);
}

static void test_link_may_name_the_local_phonebook(void)
{
    SbCallLink link;

    g_assert_true(read_link(NO_TIME "000000010103", &link));
    g_assert_true(link.local);
}

static void test_link_needs_both_its_records(void)
{
    SbCallLink link;

    g_assert_false(read_link(MISSED_CALL "00ff07", &link));
    g_assert_false(read_link(MISSED_CALL "0002ff", &link));
}

static void test_blank_outgoing_call(void)
{
    guint8 bytes[SB_CALL_OUTGOING_SIZE];

    sb_call_blank(bytes, sizeof bytes);
    fixture_expect_bytes(bytes, sizeof bytes, NO_TIME "00000001ffff");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/call/time-has-its-zone", test_time_has_its_zone);
    g_test_add_func("/call/zone-may-be-unset", test_zone_may_be_unset);
    g_test_add_func("/call/thirteenth-month-is-no-time", test_thirteenth_month_is_no_time);
    g_test_add_func("/call/duration-is-in-seconds", test_duration_is_in_seconds);
    g_test_add_func("/call/status-bit-means-missed", test_status_bit_means_missed);
    g_test_add_func("/call/link-of-an-incoming-call-follows-its-status",
                    test_link_of_an_incoming_call_follows_its_status);
    g_test_add_func("/call/link-may-name-the-local-phonebook", test_link_may_name_the_local_phonebook);
    g_test_add_func("/call/link-needs-both-its-records", test_link_needs_both_its_records);
    g_test_add_func("/call/blank-outgoing-call", test_blank_outgoing_call);
    return fixture_run();
}
