/* Which key the keyring chooses, and what it keeps. */
#include "sb-fixture.h"
#include "sb-keyring.h"

static const SbCode code = {.bytes = "1234"};
static const SbRule choice = {.kind = SB_RULE_ANY_KEY, .n_keys = 2, .keys = {ADM, SB_REF_PIN2}};
static const SbRule combination = {.kind = SB_RULE_ALL_KEYS, .n_keys = 2, .keys = {SB_REF_PIN2, ADM}};

static void test_users_key_comes_before_the_issuers(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbCardLink) link = sb_card_link_open(sb_virtual_connect(card), NULL);
    g_autoptr(SbKeyring) keyring = sb_keyring_new(link);

    g_assert_cmpuint(sb_keyring_next_key(keyring, &choice), ==, SB_REF_PIN2);
}

static void test_declined_key_comes_last(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbCardLink) link = sb_card_link_open(sb_virtual_connect(card), NULL);
    g_autoptr(SbKeyring) keyring = sb_keyring_new(link);

    sb_keyring_decline(keyring, SB_REF_PIN2);
    g_assert_cmpuint(sb_keyring_next_key(keyring, &choice), ==, ADM);
}

static void test_known_key_comes_first(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbCardLink) link = sb_card_link_open(sb_virtual_connect(card), NULL);
    g_autoptr(SbKeyring) keyring = sb_keyring_new(link);

    sb_keyring_remember(keyring, ADM, &code);
    g_assert_cmpuint(sb_keyring_next_key(keyring, &choice), ==, ADM);
}

static void test_combination_begins_with_the_hardest(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbCardLink) link = sb_card_link_open(sb_virtual_connect(card), NULL);
    g_autoptr(SbKeyring) keyring = sb_keyring_new(link);

    g_assert_cmpuint(sb_keyring_next_key(keyring, &combination), ==, ADM);
}

static void test_accepted_key_serves_an_unnamed_rule(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbCardLink) link = sb_card_link_open(sb_virtual_connect(card), NULL);
    g_autoptr(SbKeyring) keyring = sb_keyring_new(link);

    sb_keyring_remember(keyring, ADM, &code);
    g_assert_cmpuint(sb_keyring_name_key(keyring, SB_REF_UNNAMED_ADM), ==, ADM);
}

static void test_wipe_leaves_no_code(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbCardLink) link = sb_card_link_open(sb_virtual_connect(card), NULL);
    g_autoptr(SbKeyring) keyring = sb_keyring_new(link);

    sb_keyring_remember(keyring, ADM, &code);
    sb_keyring_wipe(keyring);
    g_assert_null(sb_keyring_code(keyring, ADM));
}

static void test_pin_is_no_reference_of_the_issuers(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbCardLink) link = sb_card_link_open(sb_virtual_connect(card), NULL);
    g_autoptr(SbKeyring) keyring = sb_keyring_new(link);

    g_assert_false(sb_keyring_set_adm_ref(keyring, "01", NULL));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/keyring/users-key-comes-before-the-issuers", test_users_key_comes_before_the_issuers);
    fixture_add_test("/keyring/declined-key-comes-last", test_declined_key_comes_last);
    fixture_add_test("/keyring/known-key-comes-first", test_known_key_comes_first);
    fixture_add_test("/keyring/combination-begins-with-the-hardest",
                     test_combination_begins_with_the_hardest);
    fixture_add_test("/keyring/accepted-key-serves-an-unnamed-rule",
                     test_accepted_key_serves_an_unnamed_rule);
    fixture_add_test("/keyring/wipe-leaves-no-code", test_wipe_leaves_no_code);
    fixture_add_test("/keyring/pin-is-no-reference-of-the-issuers", test_pin_is_no_reference_of_the_issuers);
    return fixture_run();
}
