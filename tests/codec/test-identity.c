/* Subscribers, cards and networks: TS 31.102 4.2.2, TS 102 221 13.2 and TS 24.008 10.5.1.3. */
#include "sb-fixture.h"
#include "sb-identity.h"

static void test_imsi_is_decoded(void)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode("080910101032547698");
    g_autofree char *imsi = sb_identity_decode_imsi(bytes->data, bytes->len);

    g_assert_cmpstr(imsi, ==, "001010123456789");
}

static void test_iccid_loses_its_padding(void)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode("984421436587092143f5");
    g_autofree char *iccid = sb_identity_decode_iccid(bytes->data, bytes->len);

    g_assert_cmpstr(iccid, ==, "8944123456789012345");
}

static void test_network_of_three_digits_is_decoded(void)
{
    g_autofree char *network = sb_identity_decode_plmn((const guint8 *)"\x13\x00\x62");

    g_assert_cmpstr(network, ==, "310-260");
}

static void test_network_of_two_digits_is_padded(void)
{
    guint8 plmn[SB_PLMN_SIZE];

    g_assert_true(sb_identity_encode_plmn("001-01", plmn, NULL));
    fixture_expect_bytes(plmn, sizeof plmn, "00f110");
}

static void test_network_needs_its_hyphen(void)
{
    guint8 plmn[SB_PLMN_SIZE];

    g_assert_false(sb_identity_encode_plmn("00101", plmn, NULL));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/identity/imsi-is-decoded", test_imsi_is_decoded);
    g_test_add_func("/identity/iccid-loses-its-padding", test_iccid_loses_its_padding);
    g_test_add_func("/identity/network-of-three-digits-is-decoded", test_network_of_three_digits_is_decoded);
    g_test_add_func("/identity/network-of-two-digits-is-padded", test_network_of_two_digits_is_padded);
    g_test_add_func("/identity/network-needs-its-hyphen", test_network_needs_its_hyphen);
    return fixture_run();
}
