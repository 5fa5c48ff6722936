/* A transmission fails, and the card is silent until it is reset. */
#include "sb-faulty.h"

static SbVirtual *card_for(gboolean usim)
{
    return fixture_card(usim ? fixture_usim() : fixture_sim());
}

static void glitch_at_every_command(gboolean usim, gboolean arrives)
{
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_ADD, SB_LIST_FDN, 0, "Depot|" LONG_NUMBER);
    g_autoptr(SbVirtual) finished = card_for(usim);
    Faulty clean = {.card = finished};

    g_assert_true(faulty_run(&clean, sb_edit_write, edit, NULL, NULL));
    for (guint at = 1; at <= clean.commands; at++) {
        g_autoptr(SbVirtual) card = card_for(usim);
        Faulty faulty = {.card = card, .glitch = {.at = at, .arrives = arrives}};

        g_assert_true(faulty_run(&faulty, sb_edit_write, edit, NULL, NULL));
        g_assert_true(fixture_same(card->storage, finished->storage));
        g_assert_cmpuint(faulty.writes_accepted, ==, clean.writes);
        g_assert_cmpint(sb_virtual_find_key(card, SB_REF_PIN2)->tries, ==, 3);
        g_assert_null(fixture_state_file("refused"));
        g_assert_false(fixture_has_journal());
    }
}

static void test_change_gets_past_a_glitch_anywhere(void)
{
    for (int usim = FALSE; usim <= TRUE; usim++)
        for (int arrives = FALSE; arrives <= TRUE; arrives++)
            glitch_at_every_command(usim, arrives);
}

static guint16 glitch_on_a_code(Faulty *faulty, const guint8 *command, gsize size)
{
    if (faulty->key_tries == 1 && !faulty->glitch.at)
        faulty->glitch.at = faulty->commands;
    return 0;
}

typedef struct {
    SbInstruction action;
    SbKeyRequest request;
} Asking;

static gboolean request_job(SbJob *job, gpointer data, GError **error)
{
    Asking *asking = data;

    return sb_job_request(job, SB_KEY_PIN, asking->action, &asking->request, error);
}

/* Returns how many codes reached the card. */
static guint answer_with_a_glitch(SbVirtual *card, SbInstruction action, const char *code,
                                  const char *new_pin)
{
    Faulty faulty = {.card = card, .hook = glitch_on_a_code, .glitch.arrives = TRUE};
    g_autoptr(SbSession) session = faulty_open(&faulty);
    Asking asking = {.action = action};

    g_assert_true(sb_session_run(session, NULL, request_job, &asking, NULL));
    g_assert_false(fixture_answer(session, &asking.request, code, new_pin, SB_CONSENT_NONE, NULL));
    return faulty.key_tries;
}

static void test_wrong_code_is_not_sent_again(void)
{
    g_autoptr(SbVirtual) card = card_for(TRUE);

    g_assert_cmpuint(answer_with_a_glitch(card, SB_INS_VERIFY, "0000", NULL), ==, 1);
    g_assert_cmpint(sb_virtual_find_key(card, SB_REF_PIN)->tries, ==, 2);
}

static void test_change_of_pin_is_not_sent_again(void)
{
    g_autoptr(SbVirtual) card = card_for(TRUE);

    g_assert_cmpuint(answer_with_a_glitch(card, SB_INS_CHANGE_PIN, "1234", "4321"), ==, 1);
    g_assert_cmpint(sb_virtual_find_key(card, SB_REF_PIN)->tries, ==, 3);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/glitch/change-gets-past-one-anywhere", test_change_gets_past_a_glitch_anywhere);
    fixture_add_test("/glitch/wrong-code-is-not-sent-again", test_wrong_code_is_not_sent_again);
    fixture_add_test("/glitch/change-of-pin-is-not-sent-again", test_change_of_pin_is_not_sent_again);
    return fixture_run();
}
