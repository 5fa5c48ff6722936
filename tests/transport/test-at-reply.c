/* A modem's lines, in the forms of TS 27.007 and in those that real modems are known to send. */
#include "sb-at-reply.h"

static void test_final_lines_give_their_number(void)
{
    static const struct {
        const char *line;
        int result;
    } cases[] = {{"OK", SB_AT_OK},
                 {"ERROR", SB_AT_ERROR},
                 {"+CME ERROR: 16", 16},
                 {"+CME ERROR:14", 14},
                 {"+CME ERROR: SIM busy", SB_AT_ERROR},
                 {"+CME ERROR: -1", SB_AT_ERROR}};
    int result;

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_assert_true(sb_at_reply_is_final(cases[i].line, &result));
        g_assert_cmpint(result, ==, cases[i].result);
    }
}

static void test_news_ends_no_command(void)
{
    int result;

    g_assert_false(sb_at_reply_is_final("NO CARRIER", &result));
    g_assert_false(sb_at_reply_is_final("OKAY", &result));
}

static void test_crsm_is_read_with_or_without_quotes(void)
{
    static const char *const texts[] = {"144,0,\"A8FF\"", " 144, 0, a8ff"};
    SbAtAnswer answer;

    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_assert_true(sb_at_reply_parse_crsm(texts[i], &answer));
        g_assert_cmphex(answer.status, ==, 0x9000);
        g_assert_cmpmem(answer.data, answer.size, "\xA8\xFF", 2);
    }
}

static void test_crsm_may_have_no_data(void)
{
    SbAtAnswer answer;

    g_assert_true(sb_at_reply_parse_crsm("106,130", &answer));
    g_assert_cmphex(answer.status, ==, 0x6A82);
    g_assert_cmpuint(answer.size, ==, 0);
}

static void test_malformed_crsm_is_refused(void)
{
    g_autofree char *digits = g_strnfill(514, '0');
    g_autofree char *too_long = g_strconcat("144,0,", digits, NULL);
    const char *const texts[] = {"",      "144", "256,0", "144,0,\"A8F\"", "144,0,\"XY\"", "144,0,00,00",
                                 too_long};
    SbAtAnswer answer;

    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_assert_false(sb_at_reply_parse_crsm(texts[i], &answer));
}

static void test_csim_must_have_the_length_that_it_states(void)
{
    SbAtAnswer answer;

    g_assert_true(sb_at_reply_parse_csim("4,\"63C2\"", &answer));
    g_assert_cmphex(answer.status, ==, 0x63C2);
    g_assert_false(sb_at_reply_parse_csim("6,\"63C2\"", &answer));
    g_assert_false(sb_at_reply_parse_csim("2,\"63\"", &answer));
}

static void test_tries_are_those_of_the_cards_own_codes(void)
{
    SbKeyKind kind;
    int tries;

    g_assert_true(sb_at_reply_parse_tries("\"SIM PUK2\",7,10", &kind, &tries));
    g_assert_cmpint(kind, ==, SB_KEY_PUK2);
    g_assert_cmpint(tries, ==, 7);
    g_assert_false(sb_at_reply_parse_tries("PH-SIM PIN,3,3", &kind, &tries));
    g_assert_false(sb_at_reply_parse_tries("SIM PIN,-1", &kind, &tries));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/at-reply/final-lines-give-their-number", test_final_lines_give_their_number);
    g_test_add_func("/at-reply/news-ends-no-command", test_news_ends_no_command);
    g_test_add_func("/at-reply/crsm-is-read-with-or-without-quotes",
                    test_crsm_is_read_with_or_without_quotes);
    g_test_add_func("/at-reply/crsm-may-have-no-data", test_crsm_may_have_no_data);
    g_test_add_func("/at-reply/malformed-crsm-is-refused", test_malformed_crsm_is_refused);
    g_test_add_func("/at-reply/csim-must-have-the-length-that-it-states",
                    test_csim_must_have_the_length_that_it_states);
    g_test_add_func("/at-reply/tries-are-those-of-the-cards-own-codes",
                    test_tries_are_those_of_the_cards_own_codes);
    return g_test_run();
}
