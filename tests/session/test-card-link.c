/* The link that restarts a card and repeats commands. */
#include "sb-faulty.h"

typedef struct {
    SbCardError code;
    guint failures, runs;
} Failing;

static gboolean fail_cb(SbCard *card, gpointer data, GError **error)
{
    Failing *failing = data;

    if (failing->runs++ >= failing->failures)
        return TRUE;
    g_set_error_literal(error, SB_CARD_ERROR, failing->code, "failed");
    return FALSE;
}

static void test_commands_are_repeated_after_a_reset(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbCardLink) link = sb_card_link_open(sb_virtual_connect(card), NULL);
    Failing failing = {.code = SB_CARD_ERROR_RESET, .failures = 1};

    g_assert_true(sb_card_link_attempt(link, fail_cb, &failing, NULL));
    g_assert_cmpuint(failing.runs, ==, 2);
}

static void test_endless_resets_are_given_up(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbCardLink) link = sb_card_link_open(sb_virtual_connect(card), NULL);
    Failing failing = {.code = SB_CARD_ERROR_RESET, .failures = 100};

    g_assert_false(sb_card_link_attempt(link, fail_cb, &failing, NULL));
}

static void test_refusal_is_not_repeated(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbCardLink) link = sb_card_link_open(sb_virtual_connect(card), NULL);
    Failing failing = {.code = SB_CARD_ERROR_DENIED, .failures = 1};

    g_assert_false(sb_card_link_attempt(link, fail_cb, &failing, NULL));
}

static void test_restart_shuts_every_key(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbCardLink) link = sb_card_link_open(sb_virtual_connect(card), NULL);

    link->verified[SB_REF_PIN2] = TRUE;
    g_assert_true(sb_card_link_restart(link, NULL));
    g_assert_false(link->verified[SB_REF_PIN2]);
}

static void test_nothing_is_repeated_on_another_card(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbCardLink) link = sb_card_link_open(sb_virtual_connect(card), NULL);
    Failing failing = {.code = SB_CARD_ERROR_RESET, .failures = 1};

    fixture_set(card->storage, SB_EF_ICCID, 1, "98");
    g_assert_false(sb_card_link_attempt(link, fail_cb, &failing, NULL));
    g_assert_cmpuint(failing.runs, ==, 1);
}

static void test_pulled_card_is_not_confirmed(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    Faulty faulty = {.card = card};
    g_autoptr(SbCardLink) link = sb_card_link_open(faulty_connect(&faulty), NULL);

    faulty.gone = TRUE;
    g_assert_false(sb_card_link_confirm(link, NULL));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/card-link/commands-are-repeated-after-a-reset",
                     test_commands_are_repeated_after_a_reset);
    fixture_add_test("/card-link/endless-resets-are-given-up", test_endless_resets_are_given_up);
    fixture_add_test("/card-link/refusal-is-not-repeated", test_refusal_is_not_repeated);
    fixture_add_test("/card-link/restart-shuts-every-key", test_restart_shuts_every_key);
    fixture_add_test("/card-link/nothing-is-repeated-on-another-card",
                     test_nothing_is_repeated_on_another_card);
    fixture_add_test("/card-link/pulled-card-is-not-confirmed", test_pulled_card_is_not_confirmed);
    return fixture_run();
}
