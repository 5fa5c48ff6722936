/* The card layer against scripted answers. */
#include "sb-fixture.h"
#include "sb-pcsc.h"

#include <winscard.h>

typedef struct {
    SbTransport parent;
    const char *const *script; /* a command and its answer by turns; the last pair repeats */
} Script;

static gboolean script_transmit(SbTransport *transport, const guint8 *command, gsize size, guint8 *answer,
                                gsize *answer_size, GError **error)
{
    Script *script = (Script *)transport;
    g_autofree char *sent = sb_hex_encode(command, size);
    g_autoptr(GByteArray) bytes = sb_hex_decode(script->script[1]);

    g_assert_cmpstr(sent, ==, script->script[0]);
    memcpy(answer, bytes->data, *answer_size = bytes->len);
    script->script += script->script[2] ? 2 : 0;
    return TRUE;
}

static void test_exchange(void)
{
    static const SbTransportClass klass = {.transmit = script_transmit};
    static const guint8 id[] = {0x3F, 0x00};
    const SbCommand select = {.ins = SB_INS_SELECT, .p2 = 4, .data = id, .size = 2, .expect = SB_EXPECT_ANY},
                    read = {.ins = SB_INS_READ_RECORD, .p1 = 1, .p2 = 4, .expect = 3};
    const struct {
        gboolean t1;
        SbCommand command;
        const char *script[7], *data;
    } cases[] = {
        {FALSE, select, {"00a40004023f00", "6102", "00c0000002", "aabb9000"}, "aabb"},
        {TRUE, select, {"00a40004023f0000", "aabb9000"}, "aabb"},
        {FALSE, select, {"00a40004023f00", "aabb9000"}, "aabb"},
        {FALSE, select, {"00a40004023f00", "6100", "00c0000000", "6c01", "00c0000001", "aa9000"}, "aa"},
        {FALSE, select, {"00a40004023f00", "6101", "00c0000001", "aa6101", "00c0000001", "bb9000"}, "aabb"},
        {FALSE, select, {"00a40004023f00", "6283", "00c0000000", "aa9000"}, "aa"},
        {FALSE, read, {"00b2010403", "6c02", "00b2010402", "aabb9000"}, "aabb"},
        {FALSE,
         {0xA0, SB_INS_SELECT, 0, 0, id, 2, SB_EXPECT_ANY},
         {"a0a40000023f00", "9f01", "a0c0000001", "aa9000"},
         "aa"},
        /* A command with data is not sent again, whatever the card asks for. */
        {FALSE, {0x00, SB_INS_VERIFY, 0, 1, id, 2}, {"00200001023f00", "6c08", "never", ""}, ""},
        {FALSE, select, {"00a40004023f00", "6101", "00c0000001", "6101"}, NULL},
        {FALSE, read, {"00b2010403", "90"}, NULL},
        {FALSE, read, {"00b2010403", ""}, NULL},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        Script script = {.parent = {.klass = &klass, .t1 = cases[i].t1}, .script = cases[i].script};
        g_autoptr(GError) error = NULL;
        SbAnswer answer;
        guint count = 0;
        gboolean done = sb_apdu_exchange(&script.parent, &cases[i].command, &answer, &count, &error);
        g_autofree char *data = done ? sb_hex_encode(answer.data, answer.size) : NULL;

        g_assert_cmpstr(data, ==, cases[i].data);
        g_assert_true(done || g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_LOST));
        g_assert_cmpuint(count, <=, 40);
    }
}

static void test_status_words(void)
{
    static const guint16 good[] = {0x9000, 0x911A, 0x9202, 0x63C1},
                         bad[] = {0x9240, 0x6581, 0x9300, 0x6281, 0x6F00, 0x9804};

    for (gsize i = 0; i < G_N_ELEMENTS(good); i++)
        g_assert_true(sb_apdu_check_status(good[i], NULL));
    for (gsize i = 0; i < G_N_ELEMENTS(bad); i++)
        g_assert_false(sb_apdu_check_status(bad[i], NULL));
}

static SbHeader parse_fcp(const char *hex, guint8 environment)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode(hex);
    SbHeader header;

    g_assert_true(sb_header_parse_fcp(bytes->data, bytes->len, environment, &header));
    return header;
}

#define LINEAR_FCP "621582054221001cfa8a01048b066f0600020103880110"
#define TRANSPARENT_FCP "620d82024121800200118c0303ff00"

static void test_header_gives_the_shape(void)
{
    SbHeader header = parse_fcp(LINEAR_FCP, 1);

    g_assert_cmpuint(header.size, ==, 28);
    g_assert_cmpuint(header.count, ==, 250);
}

static void test_header_gives_the_sfi(void)
{
    g_assert_cmpuint(parse_fcp(LINEAR_FCP, 1).sfi, ==, 2);
}

static void test_malformed_sfi_is_ignored(void)
{
    g_assert_cmpuint(parse_fcp("620a82054221001cfa880114", 1).sfi, ==, 0);
}

static void test_header_tells_an_inactive_file(void)
{
    g_assert_true(parse_fcp(LINEAR_FCP, 1).inactive);
}

static void test_rule_record_follows_the_environment(void)
{
    g_assert_cmpuint(parse_fcp(LINEAR_FCP, 1).arr_record, ==, 3);
    g_assert_cmpuint(parse_fcp(LINEAR_FCP, 0).arr_record, ==, 2);
}

static void test_header_gives_a_transparent_size(void)
{
    g_assert_cmpuint(parse_fcp(TRANSPARENT_FCP, 1).size, ==, 17);
}

static void test_header_gives_compact_rules(void)
{
    SbHeader header = parse_fcp(TRANSPARENT_FCP, 1);

    g_assert_cmpint(header.rules[SB_ACCESS_READ].kind, ==, SB_RULE_ALWAYS);
    g_assert_cmpint(header.rules[SB_ACCESS_UPDATE].kind, ==, SB_RULE_NEVER);
}

static void test_rules_that_are_cut_short_are_unknown(void)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode("8001019000800102a0");
    SbRule rules[SB_N_ACCESSES];

    sb_rules_parse(bytes->data, bytes->len, rules);
    g_assert_cmpint(rules[SB_ACCESS_READ].kind, ==, SB_RULE_UNKNOWN);
}

static void test_each_access_has_its_rule(void)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode("8001019000"
                                                "800102a010a406830181950108a40683010a950108"
                                                "800108af10a406830101950108a40683010b950108"
                                                "ffff");
    SbRule rules[SB_N_ACCESSES];

    sb_rules_parse(bytes->data, bytes->len, rules);
    g_assert_cmpint(rules[SB_ACCESS_READ].kind, ==, SB_RULE_ALWAYS);
    g_assert_cmpint(rules[SB_ACCESS_UPDATE].kind, ==, SB_RULE_ANY_KEY);
    fixture_expect_bytes(rules[SB_ACCESS_UPDATE].keys, rules[SB_ACCESS_UPDATE].n_keys, "810a");
    g_assert_cmpint(rules[SB_ACCESS_DEACTIVATE].kind, ==, SB_RULE_ALL_KEYS);
    g_assert_cmpint(rules[SB_ACCESS_ACTIVATE].kind, ==, SB_RULE_NEVER);
}

#define KEY(ref) "a4068301" ref "950108"

static void test_joined_conditions(void)
{
    static const struct {
        const char *hex;
        SbRuleKind kind;
        const char *keys;
    } cases[] = {
        {"800102" KEY("01") KEY("81"), SB_RULE_ALL_KEYS, "0181"},
        {"800102" KEY("0a") "800102" KEY("0e"), SB_RULE_ANY_KEY, "0a0e"},
        {"800102" KEY("01") "a010" KEY("0a") KEY("81"), SB_RULE_ALL_KEYS, "0181"},
        {"800102" KEY("0a") "800102" KEY("01") KEY("81"), SB_RULE_ALL_KEYS, "0181"},
        {"800102" KEY("01") "9000", SB_RULE_ANY_KEY, "01"},
        {"800102" KEY("01") "9700", SB_RULE_NEVER, ""},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GByteArray) bytes = sb_hex_decode(cases[i].hex);
        SbRule rules[SB_N_ACCESSES];

        sb_rules_parse(bytes->data, bytes->len, rules);
        g_assert_cmpint(rules[SB_ACCESS_UPDATE].kind, ==, cases[i].kind);
        fixture_expect_bytes(rules[SB_ACCESS_UPDATE].keys, rules[SB_ACCESS_UPDATE].n_keys, cases[i].keys);
    }
}

static void test_compact_groups_are_alternatives(void)
{
    static const guint8 bytes[] = {0x03, 0xFF, 0xFF, 0x03, 0x10, 0x00};
    SbRule rules[SB_N_ACCESSES];

    sb_rules_parse_compact(bytes, sizeof bytes, rules);
    g_assert_cmpint(rules[SB_ACCESS_READ].kind, ==, SB_RULE_ALWAYS);
    g_assert_cmpint(rules[SB_ACCESS_UPDATE].kind, ==, SB_RULE_UNKNOWN);
}

/* TS 102 221 table 9.1. */
static void test_universal_pin_and_environment(void)
{
    static const struct {
        const char *enabled, *usage;
        guint8 ref, environment;
    } cases[] = {{"c0", "08", 0x01, 1}, {"40", "08", 0x11, 0}, {"40", "00", 0x01, 1}, {"00", "08", 0x01, 0}};

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *hex =
            g_strdup_printf("620ec60c9001%s8301019501%s830111", cases[i].enabled, cases[i].usage);
        g_autoptr(GByteArray) fcp = sb_hex_decode(hex);
        SbPins pins = sb_pins_parse(fcp->data, fcp->len, TRUE);

        g_assert_cmpuint(pins.pin_ref, ==, cases[i].ref);
        g_assert_cmpuint(pins.environment, ==, cases[i].environment);
    }
}

static void test_pins_are_listed_in_any_order(void)
{
    g_autoptr(GByteArray) fcp = sb_hex_decode("620ec60c9001a083018183010283010a");
    SbPins pins = sb_pins_parse(fcp->data, fcp->len, /* uicc */ TRUE);

    g_assert_cmpuint(pins.pin_ref, ==, 2);
    g_assert_false(pins.pin_enabled);
    g_assert_true(pins.pin2_enabled);
}

static void test_universal_pin_stands_in(void)
{
    g_autoptr(GByteArray) fcp = sb_hex_decode("620ec60c900140830101950108830111");
    SbPins pins = sb_pins_parse(fcp->data, fcp->len, /* uicc */ TRUE);

    g_assert_cmpuint(pins.pin_ref, ==, SB_REF_UNIVERSAL_PIN);
    g_assert_true(pins.pin_enabled);
}

static void test_code_forms(void)
{
    static const struct {
        SbKeyKind kind;
        const char *text, *hex;
    } cases[] = {
        {SB_KEY_PIN, "1234", "31323334"},
        {SB_KEY_PIN, "١٢٣٤", "31323334"},
        {SB_KEY_PIN, "123"},
        {SB_KEY_PIN, "123456789"},
        {SB_KEY_PIN, "12a4"},
        {SB_KEY_PUK, "1234567"},
        {SB_KEY_ADM, "Ab1", "416231"},
        {SB_KEY_ADM, "00112233445566fF", "00112233445566ff"},
        {SB_KEY_ADM, "123456789"},
        {SB_KEY_ADM, ""},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(SbCode) code;

        g_assert_cmpint(sb_code_parse(cases[i].kind, cases[i].text, &code, NULL), ==, cases[i].hex != NULL);
        if (cases[i].hex)
            fixture_expect_bytes(code.bytes, sizeof code.bytes, cases[i].hex);
    }
}

static void test_debug_log_masks(void)
{
    g_autofree char *verify = sb_apdu_describe((const guint8 *)"\x00\x20\x00\x01\x08"
                                                               "1234\xff\xff\xff\xff",
                                               13, (const guint8 *)"\x90\x00", 2);
    g_autofree char *read =
        sb_apdu_describe((const guint8 *)"\x00\xb2\x01\x04\x03", 5, (const guint8 *)"Ann\x90\x00", 5);

    g_assert_cmpstr(verify, ==, "0020000108 [masked] -> [0 bytes] 9000");
    g_assert_cmpstr(read, ==, "00b2010403 -> [3 bytes] 9000");
}

static void test_reader_advice(void)
{
    static const struct {
        long code;
        SbCardError error;
        const char *advice;
    } cases[] = {
        {SCARD_E_NO_SERVICE, SB_CARD_ERROR_NO_SERVICE, "pcscd"},
        {SCARD_E_SERVICE_STOPPED, SB_CARD_ERROR_NO_SERVICE, "restart"},
        {SCARD_W_SECURITY_VIOLATION, SB_CARD_ERROR_NOT_PERMITTED, "polkit"},
        {SCARD_E_NO_READERS_AVAILABLE, SB_CARD_ERROR_NO_READER, "choose its port"},
        {SCARD_W_UNRESPONSIVE_CARD, SB_CARD_ERROR_MUTE, "which way round"},
        {SCARD_E_SHARING_VIOLATION, SB_CARD_ERROR_BUSY, "scdaemon"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_false(sb_pcsc_check(cases[i].code, &error));
        g_assert_error(error, SB_CARD_ERROR, (int)cases[i].error);
        g_assert_nonnull(strstr(error->message, cases[i].advice));
    }
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/card/exchange", test_exchange);
    g_test_add_func("/card/status-words", test_status_words);
    g_test_add_func("/card/header-gives-the-shape", test_header_gives_the_shape);
    g_test_add_func("/card/header-gives-the-sfi", test_header_gives_the_sfi);
    g_test_add_func("/card/malformed-sfi-is-ignored", test_malformed_sfi_is_ignored);
    g_test_add_func("/card/header-tells-an-inactive-file", test_header_tells_an_inactive_file);
    g_test_add_func("/card/rule-record-follows-the-environment", test_rule_record_follows_the_environment);
    g_test_add_func("/card/header-gives-a-transparent-size", test_header_gives_a_transparent_size);
    g_test_add_func("/card/header-gives-compact-rules", test_header_gives_compact_rules);
    g_test_add_func("/card/rules-that-are-cut-short-are-unknown", test_rules_that_are_cut_short_are_unknown);
    g_test_add_func("/card/each-access-has-its-rule", test_each_access_has_its_rule);
    g_test_add_func("/card/pins-are-listed-in-any-order", test_pins_are_listed_in_any_order);
    g_test_add_func("/card/universal-pin-stands-in", test_universal_pin_stands_in);
    g_test_add_func("/card/joined-conditions", test_joined_conditions);
    g_test_add_func("/card/compact-groups-are-alternatives", test_compact_groups_are_alternatives);
    g_test_add_func("/card/universal-pin-and-environment", test_universal_pin_and_environment);
    g_test_add_func("/card/code-forms", test_code_forms);
    g_test_add_func("/card/debug-log-masks", test_debug_log_masks);
    g_test_add_func("/card/reader-advice", test_reader_advice);
    return fixture_run();
}
