/* Text codings. Bytes are worked out from TS 23.038 6.2.1 and TS 102 221 annex A. */
#include "sb-alpha.h"
#include "sb-fixture.h"

static void test_encode(void)
{
    static const char *const cases[][2] = {
        {"é_@", "051100"},
        {"e\xcc\x81", "05"},
        {"[€]", "1b3c1b651b3e"},
        {"ΔΩ", "1015"},
        {"", ""},
        {"Á", "8000c1"},
        {"Оля", "8103089ebbcf"},
        {"Оl", "80041e006c"},
        {"李明", "80674e660e"},
        {"Ёж€", "800401043620ac"},
        {"ѿҀѿҀ", "8204047f80818081"},
        {"가각갂갃", "8204ac0080818283"},
        {"😀", "80d83dde00"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GByteArray) bytes = sb_alpha_encode(cases[i][0], NULL);
        g_autofree char *hex = sb_hex_encode(bytes->data, bytes->len);

        g_assert_cmpstr(hex, ==, cases[i][1]);
    }
}

static void test_invalid_unicode_is_refused(void)
{
    g_assert_null(sb_alpha_encode("\xff", NULL));
    g_assert_null(sb_alpha_encode("\xef\xbf\xbf", NULL));
}

static void test_decode(void)
{
    static const struct {
        const char *hex, *text;
        gboolean damaged;
    } cases[] = {
        {"810A01566FEC6365204DE0696CFFFFFF", "Voìce Màil"},
        {"80d83dde00ffff", "😀"},
        {"416e6183ff", "Ana"},
        {"800041ff", "A"},
        {"810213a6ffff", "দ৿"},
        {"411b1b421b41", "A BA"},
        {"80ffff", ""},
        {"80d83d0041", "\ufffdA", TRUE},
        {"81400890ff", "А", TRUE},
        {"8201d80081", "\ufffd", TRUE},
        {"418342", "A\ufffdB", TRUE},
        {"82", "", TRUE},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GByteArray) bytes = sb_hex_decode(cases[i].hex);
        gboolean damaged = FALSE;
        g_autofree char *text = sb_alpha_decode(bytes->data, bytes->len, &damaged);

        g_assert_cmpstr(text, ==, cases[i].text);
        g_assert_cmpint(damaged, ==, cases[i].damaged);
    }
}

static void test_room_is_counted_in_characters(void)
{
    g_assert_cmpint(sb_alpha_measure("Anna", 14).left, ==, 10);
    g_assert_cmpint(sb_alpha_measure("Annaя", 14).left, ==, 6);
    g_assert_cmpint(sb_alpha_measure("李明", 14).left, ==, 4);
    g_assert_cmpint(sb_alpha_measure("abcdef", 4).left, ==, -2);
}

static void test_costly_character_is_named(void)
{
    g_assert_cmpuint(sb_alpha_measure("[Annaя", 14).costly, ==, 0x44F);
}

static void test_empty_text_fits_in_no_room(void)
{
    g_assert_true(sb_alpha_fits("", 0));
}

static void test_text_that_is_too_long_changes_nothing(void)
{
    g_autoptr(GError) error = NULL;
    guint8 field[5] = {1, 2, 3, 4, 5};

    /* Three characters, but six bytes. */
    g_assert_false(sb_alpha_write("€€€", field, 4, &error));
    g_assert_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_TOO_LONG);
    fixture_expect_bytes(field, sizeof field, "0102030405");
}

static void test_shorten(void)
{
    static const struct {
        const char *text;
        gsize size;
        const char *kept;
    } cases[] = {{"A😀😀", 9, "A😀"},      {"ab€", 3, "ab"},  {"abcя", 4, "abc"},
                 {"a👍🏽", 9, "a"}, {"कखकि", 6, "कख"}, {"abc", 0, ""}};

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *kept = sb_alpha_shorten(cases[i].text, cases[i].size);

        g_assert_cmpstr(kept, ==, cases[i].kept);
    }
}

static void test_round_trip(void)
{
    static const gunichar starts[] = {0x20, 0xA0, 0x390, 0x400, 0x5D0, 0x8F0, 0x4E00, 0xAC00, 0x1F600};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (guint round = 0; round < 20000; round++) {
        g_autoptr(GString) text = g_string_new(NULL);
        gunichar start = starts[g_rand_int_range(random, 0, G_N_ELEMENTS(starts))];
        gsize size = g_rand_int_range(random, 0, 242);
        guint8 field[241];

        for (int i = g_rand_int_range(random, 0, 60); i > 0; i--)
            g_string_append_unichar(text, (g_rand_boolean(random) ? start : 'A') +
                                              g_rand_int_range(random, 0, round % 2 ? 26 : 90));

        g_autofree char *kept = sb_alpha_shorten(text->str, size);
        g_autofree char *whole = g_utf8_normalize(text->str, -1, G_NORMALIZE_NFC);

        g_assert_true(sb_alpha_write(kept, field, size, NULL));

        g_autofree char *back = sb_alpha_decode(field, size, NULL);

        g_assert_cmpstr(back, ==, kept);
        g_assert_true(size < 241 || g_str_equal(kept, whole));
    }
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/alpha/encode", test_encode);
    g_test_add_func("/alpha/invalid-unicode-is-refused", test_invalid_unicode_is_refused);
    g_test_add_func("/alpha/decode", test_decode);
    g_test_add_func("/alpha/room-is-counted-in-characters", test_room_is_counted_in_characters);
    g_test_add_func("/alpha/costly-character-is-named", test_costly_character_is_named);
    g_test_add_func("/alpha/empty-text-fits-in-no-room", test_empty_text_fits_in_no_room);
    g_test_add_func("/alpha/text-that-is-too-long-changes-nothing",
                    test_text_that_is_too_long_changes_nothing);
    g_test_add_func("/alpha/shorten", test_shorten);
    g_test_add_func("/alpha/round-trip", test_round_trip);
    return fixture_run();
}
