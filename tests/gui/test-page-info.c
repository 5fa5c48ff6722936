/* Which pages a card is offered. */
#include "sb-fixture.h"
#include "sb-page-info.h"
#include "sb-setting.h"

static gboolean offers(const char *id, const SbCardInfo *card)
{
    return sb_page_info_is_offered(sb_page_info_find(id), card);
}

static void test_an_unknown_id_gives_the_contacts(void)
{
    g_assert_cmpstr(sb_page_info_find("none")->id, ==, "contacts");
}

static void test_no_card_has_no_contacts(void)
{
    g_assert_false(offers("contacts", NULL));
}

static void test_the_contacts_need_no_survey(void)
{
    SbCardInfo card = {.surveyed = FALSE};

    g_assert_true(offers("contacts", &card));
}

static void test_other_pages_wait_for_the_survey(void)
{
    SbCardInfo card = {.surveyed = FALSE};

    g_assert_false(offers("card", &card));
}

static void test_one_of_its_lists_is_enough_for_a_page(void)
{
    SbCardInfo card = {.surveyed = TRUE, .lists = 1U << SB_LIST_OWN};

    g_assert_true(offers("other", &card));
}

static void test_another_list_is_not_enough(void)
{
    SbCardInfo card = {.surveyed = TRUE, .lists = 1U << SB_LIST_BDN};

    g_assert_false(offers("fdn", &card));
}

static void test_a_setting_brings_its_page(void)
{
    SbCardInfo card = {.surveyed = TRUE, .settings = 1U << SB_SETTING_AD};

    g_assert_true(offers("mode", &card));
}

static void test_a_backup_has_no_pins(void)
{
    SbCardInfo card = {.surveyed = TRUE, .kind = SB_SESSION_FILE};

    g_assert_false(offers("pins", &card));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/page-info/an-unknown-id-gives-the-contacts", test_an_unknown_id_gives_the_contacts);
    fixture_add_test("/page-info/no-card-has-no-contacts", test_no_card_has_no_contacts);
    fixture_add_test("/page-info/the-contacts-need-no-survey", test_the_contacts_need_no_survey);
    fixture_add_test("/page-info/other-pages-wait-for-the-survey", test_other_pages_wait_for_the_survey);
    fixture_add_test("/page-info/one-of-its-lists-is-enough-for-a-page",
                     test_one_of_its_lists_is_enough_for_a_page);
    fixture_add_test("/page-info/another-list-is-not-enough", test_another_list_is_not_enough);
    fixture_add_test("/page-info/a-setting-brings-its-page", test_a_setting_brings_its_page);
    fixture_add_test("/page-info/a-backup-has-no-pins", test_a_backup_has_no_pins);
    return fixture_run();
}
