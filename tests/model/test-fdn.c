/* Fixed dialling: the switch, EF_EXT2 and the verdicts of TS 31.102 4.2.30. */
#include "sb-faulty.h"
#include "sb-fdn-check.h"
#include "sb-tasks.h"

#define FDN SB_USIM "/6F3B"
#define EXT2 SB_USIM "/6F4B"

static SbEntry *dial(const char *number, const char *subaddress, const char *smsc, const char *apn)
{
    const char *parts[SB_N_DIAL_PARTS] = {number, subaddress, smsc, apn};
    SbEntry *entry = sb_entry_new();

    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        sb_take_string(&entry->dial[part], g_strdup(parts[part] ? parts[part] : ""));
    return entry;
}

static void add_fdn(SbImage *image, const char *number, const char *subaddress, const char *smsc,
                    const char *apn)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_FDN, NULL);
    g_autoptr(SbEntry) entry = dial(number, subaddress, smsc, apn);

    g_assert_true(sb_book_add(book, entry, NULL, NULL));
    fixture_commit(draft);
}

static void test_all_four_types_in_one_chain(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    add_fdn(image, "123456789012345678905", "8050", "+4412", "ab.example");
    fixture_expect(image, FDN, 1, "ffffffffffffffffffff0b8121436587092143658709ff01");
    fixture_expect(image, EXT2, 1, "0201f5ffffffffffffffffff02");
    fixture_expect(image, EXT2, 2, "01028050ffffffffffffffff03");
    fixture_expect(image, EXT2, 3, "0403914421ffffffffffffff04");
    fixture_expect(image, EXT2, 4, "08dd0b026162076578616d7005");
    fixture_expect(image, EXT2, 5, "086c65");
}

static void test_linked_gsm_side_leaks_nothing(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    const char *names[][2] = {{FDN, SB_TELECOM "/6F3B"}, {EXT2, SB_TELECOM "/6F4B"}};

    add_fdn(image, "1", NULL, "any", NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        const SbFile *file = sb_image_file(image, names[i][0]);

        memcpy(sb_image_create(image, names[i][1], SB_LINEAR, file->header.size, 6, 0, SB_REF_PIN2)->data,
               file->data, (gsize)file->header.size * 6);
    }
    sb_plan_free(fixture_apply(image, SB_EDIT_DELETE, SB_LIST_FDN, 1, NULL, NULL));
    fixture_expect(image, EXT2, 1, "00");
}

static void test_verdicts(void)
{
    static const struct {
        const char *number, *subaddress, *smsc, *apn;
        int slot; /* 0 for refused, -1 for an emergency */
    } cases[] = {
        {"+4471", .slot = 1},
        {"+447123", .slot = 1},
        {"+447"},
        {"4471"},
        {"+4471", "80", .slot = 1},
        {"0151", .slot = 2},
        {"01#1"},
        {"555"},
        {"555", "8051"},
        {"555", "8050", .slot = 3},
        {"112", .slot = -1},
        {"999", .slot = -1},
        {"1120"},
        {"777", .slot = 5},
        {"888", NULL, "+4490", .slot = 4},
        {"888", NULL, "+4491"},
        {"777", NULL, "+4492", .slot = 5},
        {"777", NULL, "+4471"},
        {"666", NULL, "+4493", .slot = 6},
        {"0151", NULL, "+44719", .slot = 2},
        {"0151", NULL, "+4493"},
        {.apn = "FLEET.example", .slot = 4},
        {.apn = "fleet"},
    };
    g_autoptr(SbImage) image = fixture_usim();

    sb_image_create(image, SB_USIM "/6FB7", SB_LINEAR, 4, 2, SB_UNUSED, ADM);
    fixture_set(image, SB_USIM "/6FB7", 2, "99f9ff00");
    add_fdn(image, "+4471", NULL, NULL, NULL);
    add_fdn(image, "01?1", NULL, NULL, NULL);
    add_fdn(image, "555", "8050", NULL, NULL);
    add_fdn(image, "", NULL, "+4490", "fleet.example");
    add_fdn(image, "777", NULL, "+4492", NULL);
    add_fdn(image, "666", NULL, "any", NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SbDraft) draft = sb_draft_new(image);
        g_autoptr(SbEntry) query = dial(cases[i].number, cases[i].subaddress, cases[i].smsc, cases[i].apn);
        g_auto(SbVerdict) verdict = {0};

        g_assert_true(sb_fdn_check(draft, query, /* sms */ FALSE, &verdict, NULL));

        g_autofree char *reason = sb_verdict_describe(&verdict);

        g_assert_cmpint(g_str_has_prefix(reason, "Allowed"), ==, cases[i].slot != 0);
        g_assert_cmpint(sb_verdict_allows(&verdict), ==, cases[i].slot != 0);
        if (cases[i].slot > 0)
            g_assert_cmpint(verdict.entry->slot, ==, cases[i].slot);
    }
}

/* Asks about the number 123, of a list whose one entry allows any message centre and access point. */
static gboolean any_centre_allows(gboolean sms)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbEntry) query = dial("123", NULL, NULL, NULL);
    g_auto(SbVerdict) verdict = {0};

    add_fdn(image, "", NULL, "any", "any");
    g_assert_true(sb_fdn_check(draft, query, sms, &verdict, NULL));
    return sb_verdict_allows(&verdict);
}

static void test_any_centre_allows_a_message(void)
{
    g_assert_true(any_centre_allows(/* sms */ TRUE));
}

static void test_any_centre_allows_no_call(void)
{
    g_assert_false(any_centre_allows(/* sms */ FALSE));
}

static void test_sim_gets_its_identity_back(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    Faulty faulty = {card};
    g_autoptr(SbSession) session = faulty_open(&faulty);
    SbFile *adn = sb_image_file(card->storage, ADN), *imsi = sb_image_file(card->storage, SB_GSM "/6F07");

    g_assert_true(
        fixture_job(session, NULL, sb_task_write_switch, &(SbSwitch){SB_LIST_FDN, /* on */ TRUE}, NULL));
    g_assert_true(adn->header.inactive);
    /* As a real card does once fixed dialling is on. Even an undo must mend that. */
    imsi->header.inactive = TRUE;
    g_assert_true(fixture_job(session, NULL, fixture_undo_job, NULL, NULL));
    g_assert_false(adn->header.inactive);
    g_assert_false(imsi->header.inactive);
}

static void test_list_without_service_is_not_offered(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(GError) error = NULL;

    fixture_set(image, SB_EF_UST, 1, "fd");
    g_assert_null(fixture_apply(image, SB_EDIT_ADD, SB_LIST_FDN, 0, "A|1", &error));
    g_assert_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/fdn/all-four-types-in-one-chain", test_all_four_types_in_one_chain);
    g_test_add_func("/fdn/linked-gsm-side-leaks-nothing", test_linked_gsm_side_leaks_nothing);
    g_test_add_func("/fdn/verdicts", test_verdicts);
    g_test_add_func("/fdn/any-centre-allows-a-message", test_any_centre_allows_a_message);
    g_test_add_func("/fdn/any-centre-allows-no-call", test_any_centre_allows_no_call);
    g_test_add_func("/fdn/sim-gets-its-identity-back", test_sim_gets_its_identity_back);
    g_test_add_func("/fdn/list-without-service-is-not-offered", test_list_without_service_is_not_offered);
    return fixture_run();
}
