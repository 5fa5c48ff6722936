/* The settings files. Bytes are worked out from TS 31.102 4.2.12 and 4.2.18, TS 51.011 10.3.54 and 10.4.1,
 * and WAP-209 7. */
#include "sb-fixture.h"
#include "sb-setting.h"

#define PROFILE                                                                                              \
    "800101"                                                                                                 \
    "810141"

static void test_values(void)
{
    static const struct {
        SbSettingId id;
        const char *before, *key, *old, *new, *after;
    } cases[] = {
        {SB_SETTING_SPN, "fc41ffffffffff", "name", "A", "Оля", "fc8103089ebbcf"},
        {SB_SETTING_SPN, "ffffff", "name", "", "B", "ff42ff"},
        {SB_SETTING_SPN, "fc800041", "show-network-at-home", "false", "true", "fd800041"},
        {SB_SETTING_SPN, "00", "show-name-when-roaming", "true", "false", "02"},
        {SB_SETTING_SPDI, "a308800600f110ffffffffff", "networks", "001-01", "310-260,001-02",
         "a308800613006200f120ffff"},
        {SB_SETTING_SPDI, "ffffffffffffff", "networks", "", "001-01", "a305800300f110"},
        {SB_SETTING_SPDI,
         "a3088003"
         "00f110"
         "8101aa",
         "networks", "001-01", "",
         "a3058000"
         "8101aa"},
        {SB_SETTING_AD, "0300e0f2ff", "mode", "0x03", "cell-test", "0400e0f2ff"},
        {SB_SETTING_AD, "ffffff", "mode", "", "normal", "000000"},
        {SB_SETTING_AD, "8100e002", "prose-5g", "false", "true", "8100f002"},
        {SB_SETTING_AD, "0100ff", "extended-drx", "true", "false", "0100f7"},
        {SB_SETTING_AD, "02000002", "manufacturer-data", "0000", "12ab", "0212ab02"},
        {SB_SETTING_AD, "000000f2", "mnc-length", "2", "3", "000000f3"},
        {SB_SETTING_MMS,
         PROFILE "82041480"
                 "0f81"
                 "8301aa",
         "sender-visible", "false", "true",
         PROFILE "82041481"
                 "0f81"
                 "8301aa"},
        {SB_SETTING_MMS,
         PROFILE "8206"
                 "7e414200"
                 "8f81",
         "priority", "normal", "high",
         PROFILE "8206"
                 "7e414200"
                 "8f82"},
        {SB_SETTING_MMS,
         PROFILE "8204"
                 "0680"
                 "1081",
         "delivery-report", "true", "",
         PROFILE "8202"
                 "1081"},
        {SB_SETTING_MMS,
         PROFILE "8200"
                 "ffffffffffffff",
         "expiry", "", "86400",
         PROFILE "8207"
                 "08058103015180"},
        {SB_SETTING_MMS,
         PROFILE "8205"
                 "070381013c"
                 "ffffff",
         "earliest-delivery", "60", "2001-09-09T01:46:40Z",
         PROFILE "8208"
                 "070680043b9aca00"},
        {SB_SETTING_MMS, "ffffffffffffffffff", "name", "", "A", PROFILE "8200"},
        {SB_SETTING_SOLSA, "fe41", "only-access", "false", "true", "ff41"},
        {SB_SETTING_LSA, "41fcff01f500f1104f4101", "icon-qualifier", "none", "with-name",
         "41feff01f500f1104f4101"},
        {SB_SETTING_LSA, "41fcff01f500f1104f4101", "priority", "5", "15", "41fcff01ff00f1104f4101"},
        {SB_SETTING_LSA, "41fcff01f500f1104f4101", "network", "001-01", "310-260", "41fcff01f51300624f4101"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GByteArray) bytes = sb_hex_decode(cases[i].before);
        const SbValue *value = sb_setting_value(cases[i].id, cases[i].key, NULL);
        g_autofree char *old = sb_value_get(value, bytes->data, bytes->len);

        g_assert_cmpstr(old, ==, cases[i].old);
        g_assert_true(sb_value_set(value, bytes->data, bytes->len, old, NULL));
        fixture_expect_bytes(bytes->data, bytes->len, cases[i].before);
        g_assert_true(sb_value_set(value, bytes->data, bytes->len, cases[i].new, NULL));
        fixture_expect_bytes(bytes->data, bytes->len, cases[i].after);

        g_autofree char *new = sb_value_get(value, bytes->data, bytes->len);

        g_assert_cmpstr(new, ==, cases[i].new);
    }
}

static void test_refused_values_change_nothing(void)
{
    static const struct {
        SbSettingId id;
        const char *bytes, *key, *text;
    } cases[] = {
        {SB_SETTING_SPN, "0041", "name", "AB"},
        {SB_SETTING_SPN, "0041", "show-network-at-home", "maybe"},
        {SB_SETTING_SPDI, "ffffffffffff", "networks", "001-01"},
        {SB_SETTING_SPDI, "ffffffffffffffff", "networks", "1-1"},
        {SB_SETTING_SPDI, "a37fffffffffffff", "networks", "001-01"},
        {SB_SETTING_AD, "00000002", "mnc-length", "4"},
        {SB_SETTING_AD, "020000", "manufacturer-data", "1"},
        {SB_SETTING_MMS, PROFILE "8200", "read-reply", "true"},
        {SB_SETTING_MMS, PROFILE "82020e05ffff", "read-reply", "true"},
        {SB_SETTING_MMS, PROFILE "8200ffffffffffff", "expiry", "soon"},
        {SB_SETTING_LSA, "41fcff01f500f1104f4101", "priority", "16"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GByteArray) bytes = sb_hex_decode(cases[i].bytes);

        g_assert_false(sb_value_set(sb_setting_value(cases[i].id, cases[i].key, NULL), bytes->data,
                                    bytes->len, cases[i].text, NULL));
        fixture_expect_bytes(bytes->data, bytes->len, cases[i].bytes);
    }
}

static gboolean set_ad(SbImage *image, const char *key, const char *text, gboolean *risky)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbSettingEdit) edit = sb_setting_edit_new(SB_SETTING_AD, 1);

    g_hash_table_insert(edit->texts, (gpointer)sb_setting_value(SB_SETTING_AD, key, NULL), g_strdup(text));
    if (!sb_setting_plan(draft, edit, NULL))
        return FALSE;
    *risky = sb_setting_risk(draft->plan) != NULL;
    fixture_commit(draft);
    return TRUE;
}

/* The USIM's copy has specific facilities, and the GSM side's is in maintenance. */
static SbImage *two_modes(void)
{
    SbImage *image = fixture_usim();

    fixture_set(image, SB_USIM "/6FAD", 1, "01000002");
    fixture_set(image, SB_GSM "/6FAD", 1, "02123402");
    return image;
}

static GPtrArray *remarks_without_services(SbSettingId id)
{
    g_autoptr(SbImage) image = two_modes();
    GPtrArray *remarks = g_ptr_array_new_with_free_func(g_free);

    fixture_set(image, SB_EF_UST, 1, "000000000000000000000000");
    sb_setting_remarks(image, id, remarks);
    return remarks;
}

static void test_flag_needs_a_mode_that_has_flags(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    gboolean risky;

    g_assert_false(set_ad(image, "prose", "true", &risky));
}

static void test_network_code_needs_a_length(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    gboolean risky;

    g_assert_false(set_ad(image, "mnc-length", "0", &risky));
}

static void test_flag_is_no_risk(void)
{
    g_autoptr(SbImage) image = two_modes();
    gboolean risky = TRUE;

    g_assert_true(set_ad(image, "prose", "true", &risky));
    g_assert_false(risky);
}

static void test_length_of_network_code_is_a_risk(void)
{
    g_autoptr(SbImage) image = two_modes();
    gboolean risky = FALSE;

    g_assert_true(set_ad(image, "mnc-length", "3", &risky));
    g_assert_true(risky);
}

static void test_second_copy_gets_what_has_a_meaning_there(void)
{
    g_autoptr(SbImage) image = two_modes();
    gboolean risky;

    g_assert_true(set_ad(image, "prose", "true", &risky));
    g_assert_true(set_ad(image, "mnc-length", "3", &risky));
    fixture_expect(image, SB_USIM "/6FAD", 1, "01000403");
    fixture_expect(image, SB_GSM "/6FAD", 1, "02123403");
}

static void test_remarks_name_a_void_flag_and_a_copy_that_differs(void)
{
    g_autoptr(GPtrArray) remarks = remarks_without_services(SB_SETTING_AD);

    g_autoptr(SbImage) image = two_modes();
    g_autoptr(GArray) differences = sb_setting_compare_copies(image, SB_SETTING_AD);

    g_assert_cmpuint(remarks->len, ==, 1);
    g_assert_nonnull(strstr(remarks->pdata[0], "service 92"));
    g_assert_cmpstr(g_array_index(differences, SbSettingDifference, 0).value->name, ==, "mode");
    g_assert_cmpstr(g_array_index(differences, SbSettingDifference, 0).text, ==, "maintenance");
}

static void test_setting_without_its_service_is_remarked_on(void)
{
    g_autoptr(GPtrArray) remarks = remarks_without_services(SB_SETTING_SPN);

    g_assert_cmpuint(remarks->len, ==, 1);
    g_assert_nonnull(strstr(remarks->pdata[0], "ignore this setting"));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/setting/values", test_values);
    g_test_add_func("/setting/refused-values-change-nothing", test_refused_values_change_nothing);
    g_test_add_func("/setting/flag-needs-a-mode-that-has-flags", test_flag_needs_a_mode_that_has_flags);
    g_test_add_func("/setting/network-code-needs-a-length", test_network_code_needs_a_length);
    g_test_add_func("/setting/flag-is-no-risk", test_flag_is_no_risk);
    g_test_add_func("/setting/length-of-network-code-is-a-risk", test_length_of_network_code_is_a_risk);
    g_test_add_func("/setting/second-copy-gets-what-has-a-meaning-there",
                    test_second_copy_gets_what_has_a_meaning_there);
    g_test_add_func("/setting/remarks-name-a-void-flag-and-a-copy-that-differs",
                    test_remarks_name_a_void_flag_and_a_copy_that_differs);
    g_test_add_func("/setting/setting-without-its-service-is-remarked-on",
                    test_setting_without_its_service_is_remarked_on);
    return fixture_run();
}
