/* What is said when no reader has a SIM that can be used. */
#include "sb-fixture.h"
#include "sb-trouble.h"

static GError *explain(SbCardError in_a, SbCardError in_b)
{
    SbReader a = {.name = (char *)"a", .label = (char *)"A"}, b = {.name = (char *)"b", .label = (char *)"B"};
    g_autoptr(GPtrArray) readers = g_ptr_array_new();
    g_autoptr(GHashTable) failures = sb_trouble_failures_new();
    GError *error = NULL;

    g_ptr_array_add(readers, &a);
    g_ptr_array_add(readers, &b);
    g_hash_table_insert(failures, g_strdup("a"), g_error_new_literal(SB_CARD_ERROR, in_a, "one."));
    g_hash_table_insert(failures, g_strdup("b"), g_error_new_literal(SB_CARD_ERROR, in_b, "two."));
    sb_trouble_explain(readers, failures, &error);
    return error;
}

static void test_empty_readers_ask_for_a_card(void)
{
    g_autoptr(GError) error = explain(SB_CARD_ERROR_NO_CARD, SB_CARD_ERROR_NO_CARD);

    g_assert_error(error, SB_CARD_ERROR, SB_CARD_ERROR_NO_CARD);
}

static void test_busy_reader_outranks_a_token(void)
{
    g_autoptr(GError) error = explain(SB_CARD_ERROR_NOT_A_SIM, SB_CARD_ERROR_BUSY);

    g_assert_error(error, SB_CARD_ERROR, SB_CARD_ERROR_BUSY);
}

static void test_most_useful_cause_is_named_first(void)
{
    g_autoptr(GError) error = explain(SB_CARD_ERROR_BUSY, SB_CARD_ERROR_MUTE);

    g_assert_cmpstr(error->message, ==, "“B”: two. “A”: one.");
}

static void test_empty_slot_is_not_named_beside_a_failure(void)
{
    g_autoptr(GError) error = explain(SB_CARD_ERROR_NO_CARD, SB_CARD_ERROR_MUTE);

    g_assert_cmpstr(error->message, ==, "“B”: two.");
}

static void test_token_hides_no_sim(void)
{
    g_autoptr(GError) error = g_error_new_literal(SB_CARD_ERROR, SB_CARD_ERROR_NOT_A_SIM, "token");

    g_assert_false(sb_trouble_hides_card(error));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/trouble/empty-readers-ask-for-a-card", test_empty_readers_ask_for_a_card);
    fixture_add_test("/trouble/busy-reader-outranks-a-token", test_busy_reader_outranks_a_token);
    fixture_add_test("/trouble/most-useful-cause-is-named-first", test_most_useful_cause_is_named_first);
    fixture_add_test("/trouble/empty-slot-is-not-named-beside-a-failure",
                     test_empty_slot_is_not_named_beside_a_failure);
    fixture_add_test("/trouble/token-hides-no-sim", test_token_hides_no_sim);
    return fixture_run();
}
