/* Answers to reset. The lengths and check bytes are worked out by the rules of ISO/IEC 7816-3 8.2. */
#include "sb-atr.h"
#include "sb-hex.h"

#include <string.h>

/* T=0 and T=15, with TA1 96 and TA3 C7: the form of TS 102 221 annex D. */
#define UICC "3b9196801fc7005f"

static SbAtrState parse(const char *hex, SbAtr *atr)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode(hex);

    return sb_atr_parse(bytes->data, bytes->len, atr);
}

static void test_it_ends_where_its_contents_say(void)
{
    static const char *const sound[] = {"3b00", "3f021450", UICC};
    SbAtr atr;

    for (gsize i = 0; i < G_N_ELEMENTS(sound); i++) {
        g_autofree char *longer = g_strconcat(sound[i], "00", NULL);

        for (gsize length = 0; sound[i][length]; length += 2) {
            g_autofree char *start = g_strndup(sound[i], length);

            g_assert_cmpint(parse(start, &atr), ==, SB_ATR_INCOMPLETE);
        }
        g_assert_cmpint(parse(longer, &atr), ==, SB_ATR_GARBLED);
        g_assert_cmpint(parse(sound[i], &atr), ==, SB_ATR_SOUND);
        g_assert_true(atr.plain_t0);
    }
}

static void test_wrong_start_or_check_byte_is_garbled(void)
{
    SbAtr atr;

    g_assert_cmpint(parse("3a00", &atr), ==, SB_ATR_GARBLED);
    g_assert_cmpint(parse("3b9196801fc7005e", &atr), ==, SB_ATR_GARBLED);
}

static void test_endless_interface_bytes_are_garbled(void)
{
    guint8 bytes[SB_ATR_MAX];
    SbAtr atr;

    memset(bytes, 0x80, sizeof bytes);
    bytes[0] = SB_ATR_DIRECT;
    g_assert_cmpint(sb_atr_parse(bytes, sizeof bytes, &atr), ==, SB_ATR_GARBLED);
}

static void test_t1_and_a_fast_specific_mode_are_not_plain(void)
{
    static const struct {
        const char *hex;
        gboolean plain;
    } cases[] = {{"3b800181", FALSE}, {"3b90961000", FALSE}, {"3b90111000", TRUE}, {"3b90111001", FALSE}};
    SbAtr atr;

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_assert_cmpint(parse(cases[i].hex, &atr), ==, SB_ATR_SOUND);
        g_assert_cmpint(atr.plain_t0, ==, cases[i].plain);
    }
}

static void test_guard_time_and_waiting_time_are_read(void)
{
    SbAtr atr;

    g_assert_cmpint(parse("3bc0054020", &atr), ==, SB_ATR_SOUND);
    g_assert_cmpuint(atr.guard, ==, 5);
    g_assert_cmpuint(atr.waiting, ==, 0x20);
}

static void test_inverse_start_reaches_a_uart_as_03(void)
{
    g_assert_cmpuint(sb_atr_invert(0x03), ==, 0x3F);
    g_assert_cmpuint(sb_atr_invert(0xA0), ==, 0xFA);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/atr/it-ends-where-its-contents-say", test_it_ends_where_its_contents_say);
    g_test_add_func("/atr/wrong-start-or-check-byte-is-garbled", test_wrong_start_or_check_byte_is_garbled);
    g_test_add_func("/atr/endless-interface-bytes-are-garbled", test_endless_interface_bytes_are_garbled);
    g_test_add_func("/atr/t1-and-a-fast-specific-mode-are-not-plain",
                    test_t1_and_a_fast_specific_mode_are_not_plain);
    g_test_add_func("/atr/guard-time-and-waiting-time-are-read", test_guard_time_and_waiting_time_are_read);
    g_test_add_func("/atr/inverse-start-reaches-a-uart-as-03", test_inverse_start_reaches_a_uart_as_03);
    return g_test_run();
}
