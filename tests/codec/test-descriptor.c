/* Records of LSA descriptors (TS 51.011 10.4.1.3). The first byte is four times the count, plus the kind. */
#include "sb-descriptor.h"
#include "sb-fixture.h"

/* `expected` is NULL for a record that is refused. */
static void expect_decoded(const char *hex, const char *expected)
{
    g_autoptr(GByteArray) record = sb_hex_decode(hex);
    g_autoptr(GString) text = g_string_new(NULL);
    gboolean sound = sb_descriptors_decode(text, record->data, record->len);

    g_assert_cmpstr(sound ? text->str : NULL, ==, expected);
}

static void expect_encoded(const char *text, gsize size, const char *expected)
{
    g_autoptr(GByteArray) records = sb_descriptors_encode(text, size, NULL);
    g_autofree char *hex = sb_hex_encode(records->data, records->len);

    g_assert_cmpstr(hex, ==, expected);
}

static void expect_refused(const char *text, gsize size, SbCodecError code)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(sb_descriptors_encode(text, size, &error));
    g_assert_error(error, SB_CODEC_ERROR, (int)code);
}

static void test_each_kind_is_decoded(void)
{
    expect_decoded("04010203ffff", "lsa-id:010203");
    expect_decoded("0501020304ff", "lac-ci:01020304");
    expect_decoded("060102ffffff", "ci:0102");
    expect_decoded("0b01020304ff", "lac:0102,lac:0304");
}

static void test_blank_record_has_none(void)
{
    expect_decoded("ffffffffffff", "");
}

static void test_count_may_not_reach_into_the_last_byte(void)
{
    expect_decoded("0b01020304", NULL);
}

static void test_one_kind_shares_a_record(void)
{
    expect_encoded("lac:0102, LAC:0304", 6, "0b01020304ff");
}

static void test_another_kind_starts_a_record(void)
{
    expect_encoded("lac:0102,ci:0304", 6, "070102ffffff060304ffffff");
}

static void test_full_record_is_followed_by_another(void)
{
    expect_encoded("ci:0102,ci:0304", 4, "060102ff060304ff");
}

static void test_malformed_text_is_refused(void)
{
    expect_refused("lac:01", 6, SB_CODEC_ERROR_INVALID);
    expect_refused("cell:0102", 6, SB_CODEC_ERROR_INVALID);
    expect_refused("lac", 6, SB_CODEC_ERROR_INVALID);
}

static void test_descriptor_must_fit_one_record(void)
{
    expect_refused("lac-ci:01020304", 5, SB_CODEC_ERROR_TOO_LONG);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/descriptor/each-kind-is-decoded", test_each_kind_is_decoded);
    g_test_add_func("/descriptor/blank-record-has-none", test_blank_record_has_none);
    g_test_add_func("/descriptor/count-may-not-reach-into-the-last-byte",
                    test_count_may_not_reach_into_the_last_byte);
    g_test_add_func("/descriptor/one-kind-shares-a-record", test_one_kind_shares_a_record);
    g_test_add_func("/descriptor/another-kind-starts-a-record", test_another_kind_starts_a_record);
    g_test_add_func("/descriptor/full-record-is-followed-by-another",
                    test_full_record_is_followed_by_another);
    g_test_add_func("/descriptor/malformed-text-is-refused", test_malformed_text_is_refused);
    g_test_add_func("/descriptor/descriptor-must-fit-one-record", test_descriptor_must_fit_one_record);
    return fixture_run();
}
