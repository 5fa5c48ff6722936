/* No try is ever wasted. */
#include "sb-disk.h"
#include "sb-faulty.h"

typedef struct {
    Faulty faulty;
    SbSession *session;
    SbEdit *add_fdn;
} Bench;

static gboolean read_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(SbBook) book = sb_job_open(job, SB_LIST_CONTACTS, error);
    g_autoptr(GPtrArray) entries = book ? sb_book_read(book, error) : NULL;

    return entries != NULL;
}

static gboolean lock_job(SbJob *job, gpointer data, GError **error)
{
    return sb_job_lock(job, error);
}

static SbVirtualKey *key(Bench *bench, guint8 ref)
{
    return sb_virtual_find_key(bench->faulty.card, ref);
}

static void reopen(Bench *bench)
{
    g_clear_pointer(&bench->session, sb_session_close);
    bench->session = faulty_open(&bench->faulty);
}

static void set_up(Bench *bench, gconstpointer usim)
{
    fixture_clear_state();
    *bench = (Bench){.faulty.card = fixture_card(usim ? fixture_usim() : fixture_sim()),
                     .add_fdn = fixture_edit(SB_EDIT_ADD, SB_LIST_FDN, 0, "A|1")};
    reopen(bench);
}

static void tear_down(Bench *bench, gconstpointer usim)
{
    sb_session_close(bench->session);
    g_assert_false(key(bench, SB_REF_PIN)->verified);
    sb_virtual_free(bench->faulty.card);
    sb_edit_free(bench->add_fdn);
}

static SbKeyRequest expect_request(Bench *bench, SbJobFunc func, SbKeyKind kind)
{
    g_autoptr(GError) error = NULL;

    g_assert_false(sb_session_run(bench->session, NULL, func, bench->add_fdn, &error));
    g_assert_error(error, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY_NEEDED);
    g_assert_cmpint(sb_session_request(bench->session).key.kind, ==, kind);
    return sb_session_request(bench->session);
}

static void check_pin_off_is_never_asked(Bench *bench, gconstpointer usim)
{
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_ADD, SB_LIST_CONTACTS, 0, "A|1");

    key(bench, SB_REF_PIN)->enabled = FALSE;
    reopen(bench);
    g_assert_true(sb_session_run(bench->session, NULL, read_job, NULL, NULL));
    g_assert_cmpuint(bench->faulty.writes, ==, 0);
    g_assert_true(sb_session_run(bench->session, NULL, sb_edit_write, edit, NULL));
    g_assert_cmpuint(bench->faulty.key_tries, ==, 0);
}

static void check_request_shows_the_tries(Bench *bench, gconstpointer usim)
{
    g_assert_cmpint(expect_request(bench, read_job, SB_KEY_PIN).tries, ==, 3);
}

static void check_wrong_pin_is_sent_once(Bench *bench, gconstpointer usim)
{
    SbKeyRequest request = expect_request(bench, read_job, SB_KEY_PIN);

    g_assert_false(fixture_answer(bench->session, &request, "0000", NULL, SB_CONSENT_NONE, NULL));
    g_assert_false(fixture_answer(bench->session, &request, "0000", NULL, SB_CONSENT_NONE, NULL));
    g_assert_cmpint(key(bench, SB_REF_PIN)->tries, ==, 2);
    g_assert_cmpuint(bench->faulty.key_tries, ==, 1);
}

static void check_last_try_needs_consent(Bench *bench, gconstpointer usim)
{
    SbKeyRequest request = expect_request(bench, read_job, SB_KEY_PIN);

    /* Another program spends tries while the user types. */
    key(bench, SB_REF_PIN)->tries = 1;
    g_assert_false(fixture_answer(bench->session, &request, "1234", NULL, SB_CONSENT_NONE, NULL));
    g_assert_true(request.needs_consent);
    g_assert_cmpuint(bench->faulty.key_tries, ==, 0);
}

static void check_last_try_is_sent_with_consent(Bench *bench, gconstpointer usim)
{
    SbKeyRequest request = expect_request(bench, read_job, SB_KEY_PIN);

    key(bench, SB_REF_PIN)->tries = 1;
    g_assert_true(fixture_answer(bench->session, &request, "1234", NULL, SB_CONSENT_LAST_TRY, NULL));
    g_assert_true(sb_session_run(bench->session, NULL, read_job, NULL, NULL));
}

static SbKeyRequest block_pin2(Bench *bench)
{
    g_assert_true(fixture_job(bench->session, NULL, read_job, NULL, NULL));
    key(bench, SB_REF_PIN2)->tries = 1;

    SbKeyRequest request = expect_request(bench, sb_edit_write, SB_KEY_PIN2);

    g_assert_false(fixture_answer(bench->session, &request, "0000", NULL, SB_CONSENT_LAST_TRY, NULL));
    return request;
}

static void check_blocked_pin2_offers_puk2(Bench *bench, gconstpointer usim)
{
    SbKeyRequest request = block_pin2(bench);

    g_assert_cmpint(request.key.kind, ==, SB_KEY_PUK2);
    g_assert_cmpint(request.tries, ==, 10);
}

static void check_blocked_pin2_writes_nothing(Bench *bench, gconstpointer usim)
{
    block_pin2(bench);
    g_assert_cmpuint(bench->faulty.writes, ==, 0);
}

static void check_blocked_pin2_leaves_the_card_readable(Bench *bench, gconstpointer usim)
{
    block_pin2(bench);
    g_assert_true(sb_session_run(bench->session, NULL, read_job, NULL, NULL));
}

static void check_puk2_lets_the_change_through(Bench *bench, gconstpointer usim)
{
    SbKeyRequest request = block_pin2(bench);

    g_assert_true(fixture_answer(bench->session, &request, "22222222", "4321", SB_CONSENT_NONE, NULL));
    g_assert_true(sb_session_run(bench->session, NULL, sb_edit_write, bench->add_fdn, NULL));
    g_assert_cmpuint(bench->faulty.writes, ==, 1);
}

static void check_remembered_key_is_given_again(Bench *bench, gconstpointer usim)
{
    g_assert_true(fixture_job(bench->session, NULL, sb_edit_write, bench->add_fdn, NULL));
    key(bench, SB_REF_PIN2)->verified = FALSE;
    g_assert_true(sb_session_run(bench->session, NULL, sb_edit_write, bench->add_fdn, NULL));
}

static void check_key_changed_elsewhere_costs_one_try(Bench *bench, gconstpointer usim)
{
    g_assert_true(fixture_job(bench->session, NULL, sb_edit_write, bench->add_fdn, NULL));
    key(bench, SB_REF_PIN2)->verified = FALSE;
    key(bench, SB_REF_PIN2)->code.bytes[0] = '9';
    expect_request(bench, sb_edit_write, SB_KEY_PIN2);
    expect_request(bench, sb_edit_write, SB_KEY_PIN2);
    g_assert_cmpint(key(bench, SB_REF_PIN2)->tries, ==, 2);
}

static void check_lock(Bench *bench, gconstpointer usim)
{
    g_assert_true(fixture_job(bench->session, NULL, sb_edit_write, bench->add_fdn, NULL));
    g_assert_true(sb_session_is_unlocked(bench->session));
    g_assert_true(sb_session_run(bench->session, NULL, lock_job, NULL, NULL));
    g_assert_false(sb_session_is_unlocked(bench->session));
    g_assert_false(key(bench, SB_REF_PIN2)->verified);
    expect_request(bench, sb_edit_write, SB_KEY_PIN2);
}

static guint16 refuse_writes(Faulty *faulty, const guint8 *command, gsize size)
{
    if (!faulty_is_write(command))
        return 0;
    return faulty->card->storage->uicc ? 0x6982 : 0x9804;
}

static void check_right_key_still_refused(Bench *bench, gconstpointer usim)
{
    g_autoptr(GError) error = NULL;

    bench->faulty.hook = refuse_writes;
    g_assert_false(fixture_job(bench->session, NULL, sb_edit_write, bench->add_fdn, &error));
    g_assert_error(error, SB_SESSION_ERROR, SB_SESSION_ERROR_FORBIDDEN);
    bench->faulty.hook = NULL;
    g_assert_true(sb_session_run(bench->session, NULL, sb_edit_write, bench->add_fdn, NULL));
}

static void check_no_key_goes_to_another_card(Bench *bench, gconstpointer usim)
{
    g_autoptr(SbVirtual) other = fixture_card(fixture_copy(bench->faulty.card->storage));
    SbVirtual *own = bench->faulty.card;
    SbKeyRequest request = expect_request(bench, read_job, SB_KEY_PIN);

    fixture_set(other->storage, SB_EF_ICCID, 1, "98");
    bench->faulty.card = other;
    g_assert_false(fixture_answer(bench->session, &request, "1234", NULL, SB_CONSENT_NONE, NULL));
    g_assert_cmpuint(bench->faulty.key_tries, ==, 0);
    bench->faulty.card = own;
}

static void check_bare_card_opens(Bench *bench, gconstpointer usim)
{
    GHashTable *files = bench->faulty.card->storage->files;
    g_autoptr(GPtrArray) all = sb_image_list_files(bench->faulty.card->storage);

    sb_virtual_reset(bench->faulty.card);
    for (guint i = 0; i < all->len; i++) {
        g_autofree char *path = g_strdup(((SbFile *)all->pdata[i])->path);

        if (g_str_has_prefix(path, SB_GSM) || g_str_equal(path, SB_EF_ICCID))
            g_hash_table_remove(files, path);
    }
    reopen(bench);
    g_assert_cmpstr(sb_session_card(bench->session)->iccid, ==, "");
    g_assert_true(fixture_job(bench->session, NULL, sb_edit_write, bench->add_fdn, NULL));
}

static guint16 refuse_without_reason(Faulty *faulty, const guint8 *command, gsize size)
{
    gboolean guarded = command[1] == SB_INS_READ_RECORD || command[1] == SB_INS_SEARCH;

    return guarded && g_strcmp0(faulty->card->files->directory, SB_PHONEBOOK) == 0 &&
                   !sb_virtual_find_key(faulty->card, SB_REF_PIN)->verified
               ? 0x6900
               : 0;
}

static void test_refusal_without_reason_asks_for_the_pin(void)
{
    Bench bench;

    set_up(&bench, "usim");
    bench.faulty.hook = refuse_without_reason;
    expect_request(&bench, read_job, SB_KEY_PIN);
    g_assert_true(fixture_job(bench.session, NULL, read_job, NULL, NULL));
    tear_down(&bench, NULL);
}

/* One run of a program that is given `code` for the PIN. Returns whether the card took it. */
static gboolean run_with_pin(Bench *bench, const char *code, SbConsent consent)
{
    reopen(bench);

    SbKeyRequest request = expect_request(bench, read_job, SB_KEY_PIN);

    return fixture_answer(bench->session, &request, code, NULL, consent, NULL);
}

static guint16 hide_tries(Faulty *faulty, const guint8 *command, gsize size)
{
    return command[1] == SB_INS_VERIFY && size <= 5 ? 0x6700 : 0;
}

static void set_up_untold(Bench *bench)
{
    set_up(bench, "usim");
    bench->faulty.hook = hide_tries;
}

static void test_untold_tries_need_no_consent_at_first(void)
{
    Bench bench;

    set_up_untold(&bench);

    SbKeyRequest request = expect_request(&bench, read_job, SB_KEY_PIN);

    g_assert_cmpint(request.tries, ==, SB_TRIES_UNKNOWN);
    g_assert_false(request.needs_consent);
    tear_down(&bench, NULL);
}

static void test_untold_tries_need_consent_after_a_refusal(void)
{
    Bench bench;

    set_up_untold(&bench);
    g_assert_false(run_with_pin(&bench, "0000", SB_CONSENT_NONE));
    reopen(&bench);
    g_assert_true(expect_request(&bench, read_job, SB_KEY_PIN).needs_consent);
    tear_down(&bench, NULL);
}

static void test_untold_tries_need_none_after_a_success(void)
{
    Bench bench;

    set_up_untold(&bench);
    g_assert_false(run_with_pin(&bench, "0000", SB_CONSENT_NONE));
    g_assert_true(run_with_pin(&bench, "1234", SB_CONSENT_LAST_TRY));
    reopen(&bench);
    g_assert_false(expect_request(&bench, read_job, SB_KEY_PIN).needs_consent);
    tear_down(&bench, NULL);
}

static void check_refused_code_is_not_sent_by_a_later_run(Bench *bench, gconstpointer usim)
{
    for (guint run = 0; run < 3; run++)
        g_assert_false(run_with_pin(bench, "0000", SB_CONSENT_LAST_TRY));
    g_assert_cmpint(key(bench, SB_REF_PIN)->tries, ==, 2);
    g_assert_true(run_with_pin(bench, "1234", SB_CONSENT_NONE));
    g_assert_null(fixture_state_file("refused"));
}

static void check_every_refused_code_is_remembered(Bench *bench, gconstpointer usim)
{
    g_assert_false(run_with_pin(bench, "0000", SB_CONSENT_NONE));
    g_assert_false(run_with_pin(bench, "1111", SB_CONSENT_NONE));
    g_assert_false(run_with_pin(bench, "0000", SB_CONSENT_LAST_TRY));
    g_assert_cmpint(key(bench, SB_REF_PIN)->tries, ==, 1);
}

static void check_refused_code_is_sent_when_confirmed(Bench *bench, gconstpointer usim)
{
    g_assert_false(run_with_pin(bench, "0000", SB_CONSENT_NONE));
    g_assert_false(run_with_pin(bench, "0000", SB_CONSENT_REFUSED_CODE));
    g_assert_cmpint(key(bench, SB_REF_PIN)->tries, ==, 1);
    g_assert_false(run_with_pin(bench, "0000", SB_CONSENT_REFUSED_CODE));
    g_assert_cmpint(key(bench, SB_REF_PIN)->tries, ==, 1);
}

static void check_refusal_ends_when_a_phone_succeeds(Bench *bench, gconstpointer usim)
{
    g_assert_false(run_with_pin(bench, "0000", SB_CONSENT_NONE));
    key(bench, SB_REF_PIN)->tries = 3;
    g_assert_true(sb_code_parse(SB_KEY_PIN, "0000", &key(bench, SB_REF_PIN)->code, NULL));
    g_assert_true(run_with_pin(bench, "0000", SB_CONSENT_NONE));
}

/* Pulls the card after it has taken the code, and before it has answered. */
static void lose_the_answer(Bench *bench, const char *code)
{
    guint before = bench->faulty.commands;

    run_with_pin(bench, "1234", SB_CONSENT_NONE);
    bench->faulty.fault = FAULT_ANSWER_LOST;
    bench->faulty.at = 2 * bench->faulty.commands - before;
    g_assert_false(run_with_pin(bench, code, SB_CONSENT_NONE));
    g_assert_true(bench->faulty.gone);
    bench->faulty.gone = FALSE;
    sb_virtual_reset(bench->faulty.card);
}

static void check_wrong_code_whose_answer_was_lost(Bench *bench, gconstpointer usim)
{
    lose_the_answer(bench, "0000");
    g_assert_false(run_with_pin(bench, "0000", SB_CONSENT_NONE));
    g_assert_cmpint(key(bench, SB_REF_PIN)->tries, ==, 2);
}

static void check_right_code_whose_answer_was_lost(Bench *bench, gconstpointer usim)
{
    lose_the_answer(bench, "1234");
    g_assert_true(run_with_pin(bench, "1234", SB_CONSENT_NONE));
}

static void test_sample_of_refusals(void)
{
    g_autoptr(GBytes) text =
        sb_disk_read(g_test_get_filename(G_TEST_DIST, "samples", "refusals-1.json", NULL), 1, NULL);
    Bench bench;

    set_up(&bench, NULL);
    g_assert_false(run_with_pin(&bench, "9999", SB_CONSENT_NONE));

    g_autofree char *filename = fixture_state_file("refused");

    g_assert_true(sb_disk_write(filename, g_bytes_get_data(text, NULL), g_bytes_get_size(text), NULL));
    g_assert_false(run_with_pin(&bench, "0000", SB_CONSENT_NONE));
    g_assert_cmpint(key(&bench, SB_REF_PIN)->tries, ==, 2);
    tear_down(&bench, NULL);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*check)(Bench *bench, gconstpointer usim);
    } checks[] = {
        {"pin-off", check_pin_off_is_never_asked},
        {"request-shows-the-tries", check_request_shows_the_tries},
        {"wrong-pin-is-sent-once", check_wrong_pin_is_sent_once},
        {"last-try-needs-consent", check_last_try_needs_consent},
        {"last-try-is-sent-with-consent", check_last_try_is_sent_with_consent},
        {"blocked-pin2-offers-puk2", check_blocked_pin2_offers_puk2},
        {"blocked-pin2-writes-nothing", check_blocked_pin2_writes_nothing},
        {"blocked-pin2-leaves-the-card-readable", check_blocked_pin2_leaves_the_card_readable},
        {"puk2-lets-the-change-through", check_puk2_lets_the_change_through},
        {"remembered-key-is-given-again", check_remembered_key_is_given_again},
        {"key-changed-elsewhere-costs-one-try", check_key_changed_elsewhere_costs_one_try},
        {"lock", check_lock},
        {"still-refused", check_right_key_still_refused},
        {"other-card", check_no_key_goes_to_another_card},
        {"bare-card", check_bare_card_opens},
        {"refused-in-a-later-run", check_refused_code_is_not_sent_by_a_later_run},
        {"every-refusal", check_every_refused_code_is_remembered},
        {"refused-and-confirmed", check_refused_code_is_sent_when_confirmed},
        {"refusal-ends", check_refusal_ends_when_a_phone_succeeds},
        {"wrong-and-unanswered", check_wrong_code_whose_answer_was_lost},
        {"right-and-unanswered", check_right_code_whose_answer_was_lost},
    };

    fixture_init(&argc, &argv);
    for (gsize i = 0; i < G_N_ELEMENTS(checks); i++) {
        g_autofree char *on_sim = g_strconcat("/keys/sim/", checks[i].name, NULL);
        g_autofree char *on_usim = g_strconcat("/keys/usim/", checks[i].name, NULL);

        g_test_add(on_sim, Bench, NULL, set_up, checks[i].check, tear_down);
        g_test_add(on_usim, Bench, "usim", set_up, checks[i].check, tear_down);
    }
    g_test_add_func("/keys/refusal-without-reason", test_refusal_without_reason_asks_for_the_pin);
    g_test_add_func("/keys/untold-tries-need-no-consent-at-first",
                    test_untold_tries_need_no_consent_at_first);
    g_test_add_func("/keys/untold-tries-need-consent-after-a-refusal",
                    test_untold_tries_need_consent_after_a_refusal);
    g_test_add_func("/keys/untold-tries-need-none-after-a-success",
                    test_untold_tries_need_none_after_a_success);
    g_test_add_func("/keys/sample-of-refusals", test_sample_of_refusals);
    return fixture_run();
}
