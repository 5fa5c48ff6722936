/* The connection, on the demo card: its properties, its calls, and waiting for keys. */
#include "sb-gui-fixture.h"

/* A job, and what became of it. */
typedef struct {
    SbJobFunc work;
    SbEdit *edit;
    guint runs, ends;
    GError *error;
    GThread *ran_on, *freed_on;
} Probe;

static void probe_clear(Probe *probe)
{
    g_clear_pointer(&probe->edit, sb_edit_free);
    g_clear_error(&probe->error);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Probe, probe_clear)

static gboolean probe_job(SbJob *job, gpointer data, GError **error)
{
    Probe *probe = data;

    probe->runs++;
    probe->ran_on = g_thread_self();
    return probe->work ? probe->work(job, probe->edit, error) : TRUE;
}

static void probe_ended_cb(gpointer owner, Probe *probe, const GError *error)
{
    probe->ends++;
    probe->error = error ? g_error_copy(error) : NULL;
}

static void probe_freed_cb(gpointer data)
{
    Probe *probe = data;

    probe->freed_on = g_thread_self();
}

static void start_for(SbConnection *connection, gpointer owner, Probe *probe, SbCallFlags flags)
{
    sb_connection_call(connection, owner, probe_job, probe, probe_freed_cb, probe_ended_cb, flags);
}

static void start(SbConnection *connection, Probe *probe, SbCallFlags flags)
{
    start_for(connection, connection, probe, flags);
}

static SbEdit *new_entry(SbListId list)
{
    return fixture_edit(SB_EDIT_ADD, list, 0, "Ann|123");
}

static gboolean failing_job(SbJob *job, gpointer data, GError **error)
{
    return SB_SESSION_FAIL(error, FAILED, "It failed.");
}

static gboolean losing_job(SbJob *job, gpointer data, GError **error)
{
    g_set_error_literal(error, SB_CARD_ERROR, SB_CARD_ERROR_LOST, "It has gone.");
    return FALSE;
}

/* Fixed dialling needs PIN2. */
static void start_write_that_waits(SbConnection *connection, Probe *probe)
{
    const guint *asked = gui_fixture_count(connection, "key-needed");

    probe->work = sb_edit_write;
    probe->edit = new_entry(SB_LIST_FDN);
    start(connection, probe, SB_CALL_WRITES);
    WAIT_UNTIL(*asked > 0);
}

static gboolean give_pin2_job(SbJob *job, gpointer request, GError **error)
{
    SbCode code;

    if (!sb_code_parse(SB_KEY_PIN2, "5678", &code, error))
        return FALSE;
    return sb_job_answer(job, request, &code, NULL, SB_CONSENT_NONE, error);
}

static void given_cb(SbConnection *connection, SbKeyRequest *request, const GError *error)
{
    g_assert_no_error(error);
    sb_connection_resume(connection, SB_KEY_GIVEN);
}

static void give_pin2(SbConnection *connection)
{
    SbKeyRequest *request = g_memdup2(sb_connection_request(connection), sizeof *request);

    sb_connection_call(connection, connection, give_pin2_job, request, g_free, given_cb, SB_CALL_URGENT);
}

static gboolean read_flag(SbConnection *connection, const char *name)
{
    gboolean flag;

    g_object_get(connection, name, &flag, NULL);
    return flag;
}

static SbConnectionState read_state(SbConnection *connection)
{
    SbConnectionState state;

    g_object_get(connection, "state", &state, NULL);
    return state;
}

static void test_opening_notifies_the_state(void)
{
    g_autoptr(TestConnection) connection = sb_connection_new();
    const guint *notified = gui_fixture_count(connection, "notify::state");

    sb_connection_open_demo(connection);
    WAIT_UNTIL(*notified > 0);
    g_assert_cmpint(read_state(connection), ==, SB_STATE_READY);
}

static void test_the_survey_notifies_the_card(void)
{
    g_autoptr(TestConnection) connection = sb_connection_new();

    sb_connection_open_demo(connection);
    WAIT_UNTIL(sb_connection_card(connection));

    const guint *notified = gui_fixture_count(connection, "notify::card");

    WAIT_UNTIL(sb_connection_card(connection)->surveyed);
    g_assert_cmpuint(*notified, ==, 1);
}

static void test_the_card_property_names_the_provider(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbCardInfo) card = NULL;

    g_object_get(connection, "card", &card, NULL);
    g_assert_cmpstr(card->provider, ==, "Demo Mobile");
}

static void test_a_missing_file_is_trouble(void)
{
    g_autoptr(TestConnection) connection = sb_connection_new();
    const guint *notified = gui_fixture_count(connection, "notify::trouble");

    sb_connection_open_file(connection, "/nonexistent/card.simbook");
    WAIT_UNTIL(*notified > 0);
    g_assert_cmpint(read_state(connection), ==, SB_STATE_TROUBLE);
}

static void test_only_the_last_card_asked_for_counts(void)
{
    g_autoptr(TestConnection) connection = sb_connection_new();

    sb_connection_open_file(connection, "/nonexistent/card.simbook");
    sb_connection_open_demo(connection);
    WAIT_UNTIL(sb_connection_card(connection));
    g_assert_null(sb_connection_trouble(connection));
}

static void test_a_read_notifies_nothing(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    const guint *notified = gui_fixture_count(connection, "notify");

    gui_fixture_settle(connection);
    g_assert_cmpuint(*notified, ==, 0);
}

static void test_writing_is_set_as_soon_as_a_write_is_asked_for(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    sb_connection_run(connection, sb_edit_write, new_entry(SB_LIST_CONTACTS), (GDestroyNotify)sb_edit_free,
                      SB_CALL_WRITES);
    g_assert_true(read_flag(connection, "writing"));
}

static void test_writing_is_notified_at_both_ends(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    const guint *notified = gui_fixture_count(connection, "notify::writing");

    gui_fixture_write(connection, new_entry(SB_LIST_CONTACTS));
    g_assert_cmpuint(*notified, ==, 2);
}

static void test_a_binding_follows_can_undo(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(GSimpleAction) undo = g_simple_action_new("undo", NULL);

    g_object_bind_property(connection, "can-undo", undo, "enabled", G_BINDING_SYNC_CREATE);
    g_assert_false(g_action_get_enabled(G_ACTION(undo)));
    gui_fixture_write(connection, new_entry(SB_LIST_CONTACTS));
    g_assert_true(g_action_get_enabled(G_ACTION(undo)));
}

static void test_another_card_clears_the_flags(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    gui_fixture_write(connection, new_entry(SB_LIST_CONTACTS));
    sb_connection_open_demo(connection);
    g_assert_false(read_flag(connection, "can-undo"));
}

static void test_a_write_outdates_the_contents(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    const guint *outdated = gui_fixture_count(connection, "contents-changed");

    gui_fixture_write(connection, new_entry(SB_LIST_CONTACTS));
    g_assert_cmpuint(*outdated, ==, 1);
}

static void test_a_job_runs_off_the_main_thread(void)
{
    g_auto(Probe) probe = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    start(connection, &probe, SB_CALL_PLAIN);
    WAIT_UNTIL(probe.ends > 0);
    g_assert_nonnull(probe.ran_on);
    g_assert_true(probe.ran_on != g_thread_self());
}

static void test_data_is_freed_on_the_main_thread(void)
{
    g_auto(Probe) probe = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    start(connection, &probe, SB_CALL_PLAIN);
    WAIT_UNTIL(probe.freed_on);
    g_assert_true(probe.freed_on == g_thread_self());
}

static void test_an_owner_that_has_gone_is_not_called(void)
{
    g_auto(Probe) probe = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    GObject *owner = g_object_new(G_TYPE_OBJECT, NULL);

    start_for(connection, owner, &probe, SB_CALL_PLAIN);
    g_object_unref(owner);
    WAIT_UNTIL(probe.freed_on);
    g_assert_cmpuint(probe.ends, ==, 0);
}

static void test_a_failure_is_told(void)
{
    g_auto(Probe) probe = {.work = failing_job};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    const guint *failed = gui_fixture_count(connection, "failed");

    start(connection, &probe, SB_CALL_PLAIN);
    WAIT_UNTIL(probe.freed_on);
    g_assert_cmpuint(*failed, ==, 1);
}

static void test_a_failure_that_the_owner_shows_is_not_told(void)
{
    g_auto(Probe) probe = {.work = failing_job};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    const guint *failed = gui_fixture_count(connection, "failed");

    start(connection, &probe, SB_CALL_OWN_ERRORS);
    WAIT_UNTIL(probe.freed_on);
    g_assert_cmpuint(*failed, ==, 0);
}

static guint failures_told_once_the_owner_has_gone(SbCallFlags flags)
{
    g_auto(Probe) probe = {.work = failing_job};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    const guint *failed = gui_fixture_count(connection, "failed");
    GObject *owner = g_object_new(G_TYPE_OBJECT, NULL);

    start_for(connection, owner, &probe, flags);
    g_object_unref(owner);
    WAIT_UNTIL(probe.freed_on);
    return *failed;
}

static void test_a_failed_write_outlasts_its_owner(void)
{
    g_assert_cmpuint(failures_told_once_the_owner_has_gone(SB_CALL_WRITES | SB_CALL_OWN_ERRORS), ==, 1);
}

static void test_a_failed_read_goes_with_its_owner(void)
{
    g_assert_cmpuint(failures_told_once_the_owner_has_gone(SB_CALL_OWN_ERRORS), ==, 0);
}

static void test_a_lost_card_is_closed(void)
{
    g_auto(Probe) probe = {.work = losing_job};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    start(connection, &probe, SB_CALL_PLAIN);
    WAIT_UNTIL(probe.freed_on);
    g_assert_null(sb_connection_card(connection));
}

static void test_a_read_for_the_last_card_is_cancelled(void)
{
    g_auto(Probe) probe = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    start(connection, &probe, SB_CALL_PLAIN);
    sb_connection_open_demo(connection);
    WAIT_UNTIL(probe.ends > 0);
    g_assert_error(probe.error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void test_the_request_names_the_key(void)
{
    g_auto(Probe) probe = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    start_write_that_waits(connection, &probe);
    g_assert_cmpint(sb_connection_request(connection)->key.kind, ==, SB_KEY_PIN2);
}

static void test_a_write_that_waits_is_not_writing(void)
{
    g_auto(Probe) probe = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    start_write_that_waits(connection, &probe);
    g_assert_false(read_flag(connection, "writing"));
}

static void test_a_job_runs_again_after_its_key(void)
{
    g_auto(Probe) probe = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    start_write_that_waits(connection, &probe);
    give_pin2(connection);
    WAIT_UNTIL(probe.ends > 0);
    g_assert_no_error(probe.error);
    g_assert_cmpuint(probe.runs, ==, 2);
}

static void test_a_key_that_is_given_notifies_unlocked(void)
{
    g_auto(Probe) probe = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    const guint *notified = gui_fixture_count(connection, "notify::unlocked");

    start_write_that_waits(connection, &probe);
    give_pin2(connection);
    WAIT_UNTIL(probe.ends > 0);
    g_assert_cmpuint(*notified, ==, 1);
}

static void test_a_dismissed_key_cancels_its_call(void)
{
    g_auto(Probe) probe = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    start_write_that_waits(connection, &probe);
    sb_connection_resume(connection, SB_KEY_DISMISSED);
    g_assert_error(probe.error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void test_only_urgent_calls_pass_one_that_waits(void)
{
    g_auto(Probe) probe = {0};
    g_auto(Probe) plain = {0};
    g_auto(Probe) urgent = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    start_write_that_waits(connection, &probe);
    start(connection, &plain, SB_CALL_PLAIN);
    start(connection, &urgent, SB_CALL_URGENT);
    WAIT_UNTIL(urgent.ends > 0);
    g_assert_cmpuint(urgent.runs, ==, 1);
    g_assert_cmpuint(plain.runs, ==, 0);
}

static void test_calls_behind_a_dismissed_key_still_run(void)
{
    g_auto(Probe) probe = {0};
    g_auto(Probe) behind = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    start_write_that_waits(connection, &probe);
    start(connection, &behind, SB_CALL_PLAIN);
    sb_connection_resume(connection, SB_KEY_DISMISSED);
    WAIT_UNTIL(behind.ends > 0);
    g_assert_no_error(behind.error);
}

static void test_another_card_drops_the_calls_that_wait(void)
{
    g_auto(Probe) probe = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    start_write_that_waits(connection, &probe);
    sb_connection_open_demo(connection);
    g_assert_error(probe.error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void test_a_call_after_closing_is_only_freed(void)
{
    g_auto(Probe) probe = {0};
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();

    g_object_run_dispose(G_OBJECT(connection));
    start(connection, &probe, SB_CALL_PLAIN);
    g_assert_nonnull(probe.freed_on);
    g_assert_cmpuint(probe.ends, ==, 0);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/connection/opening-notifies-the-state", test_opening_notifies_the_state);
    fixture_add_test("/connection/the-survey-notifies-the-card", test_the_survey_notifies_the_card);
    fixture_add_test("/connection/the-card-property-names-the-provider",
                     test_the_card_property_names_the_provider);
    fixture_add_test("/connection/a-missing-file-is-trouble", test_a_missing_file_is_trouble);
    fixture_add_test("/connection/only-the-last-card-asked-for-counts",
                     test_only_the_last_card_asked_for_counts);
    fixture_add_test("/connection/a-read-notifies-nothing", test_a_read_notifies_nothing);
    fixture_add_test("/connection/writing-is-set-as-soon-as-a-write-is-asked-for",
                     test_writing_is_set_as_soon_as_a_write_is_asked_for);
    fixture_add_test("/connection/writing-is-notified-at-both-ends", test_writing_is_notified_at_both_ends);
    fixture_add_test("/connection/a-binding-follows-can-undo", test_a_binding_follows_can_undo);
    fixture_add_test("/connection/another-card-clears-the-flags", test_another_card_clears_the_flags);
    fixture_add_test("/connection/a-write-outdates-the-contents", test_a_write_outdates_the_contents);
    fixture_add_test("/connection/a-job-runs-off-the-main-thread", test_a_job_runs_off_the_main_thread);
    fixture_add_test("/connection/data-is-freed-on-the-main-thread", test_data_is_freed_on_the_main_thread);
    fixture_add_test("/connection/an-owner-that-has-gone-is-not-called",
                     test_an_owner_that_has_gone_is_not_called);
    fixture_add_test("/connection/a-failure-is-told", test_a_failure_is_told);
    fixture_add_test("/connection/a-failure-that-the-owner-shows-is-not-told",
                     test_a_failure_that_the_owner_shows_is_not_told);
    fixture_add_test("/connection/a-failed-write-outlasts-its-owner", test_a_failed_write_outlasts_its_owner);
    fixture_add_test("/connection/a-failed-read-goes-with-its-owner", test_a_failed_read_goes_with_its_owner);
    fixture_add_test("/connection/a-lost-card-is-closed", test_a_lost_card_is_closed);
    fixture_add_test("/connection/a-read-for-the-last-card-is-cancelled",
                     test_a_read_for_the_last_card_is_cancelled);
    fixture_add_test("/connection/the-request-names-the-key", test_the_request_names_the_key);
    fixture_add_test("/connection/a-write-that-waits-is-not-writing", test_a_write_that_waits_is_not_writing);
    fixture_add_test("/connection/a-job-runs-again-after-its-key", test_a_job_runs_again_after_its_key);
    fixture_add_test("/connection/a-key-that-is-given-notifies-unlocked",
                     test_a_key_that_is_given_notifies_unlocked);
    fixture_add_test("/connection/a-dismissed-key-cancels-its-call", test_a_dismissed_key_cancels_its_call);
    fixture_add_test("/connection/only-urgent-calls-pass-one-that-waits",
                     test_only_urgent_calls_pass_one_that_waits);
    fixture_add_test("/connection/calls-behind-a-dismissed-key-still-run",
                     test_calls_behind_a_dismissed_key_still_run);
    fixture_add_test("/connection/another-card-drops-the-calls-that-wait",
                     test_another_card_drops_the_calls_that_wait);
    fixture_add_test("/connection/a-call-after-closing-is-only-freed",
                     test_a_call_after_closing_is_only_freed);
    return fixture_run();
}
