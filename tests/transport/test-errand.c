/* Calls that the caller can stop waiting for. */
#include "sb-errand.h"
#include "sb-fixture.h"

#define PATIENCE (30 * G_TIME_SPAN_SECOND)
#define RESULT 7
#define GIVEN_UP (-1)

typedef struct {
    int started, held, late; /* atomic */
} Call;

static long call_cb(gpointer data)
{
    Call *call = data;

    g_atomic_int_set(&call->started, TRUE);
    while (g_atomic_int_get(&call->held))
        g_usleep(1000);
    return RESULT;
}

static void late_cb(gpointer data, long code)
{
    g_atomic_int_set(&((Call *)data)->late, (int)code);
}

static void keep_cb(gpointer data)
{
}

static const SbErrandKind plain = {.call = call_cb, .if_late = late_cb, .release = keep_cb};
static const SbErrandKind essential = {.call = call_cb, .release = keep_cb, .essential = TRUE};

static long run(const char *reader)
{
    Call call = {0};
    SbErrand *errand = sb_errand_start(reader, &plain, &call);

    sb_errand_wait(errand, PATIENCE, NULL);
    return sb_errand_finish(errand, GIVEN_UP);
}

/* Gives up on a call that then blocks the lane until let_go(). */
static long block(Call *call)
{
    call->held = TRUE;

    SbErrand *errand = sb_errand_start("reader", &plain, call);

    while (!g_atomic_int_get(&call->started))
        g_usleep(1000);
    return sb_errand_finish(errand, GIVEN_UP);
}

/* Returns once the lane has done all that was queued. */
static void let_go(Call *call)
{
    g_atomic_int_set(&call->held, FALSE);
    run("reader");
}

static gboolean is_made_after_giving_up(const SbErrandKind *kind)
{
    Call blocker = {0}, call = {0};

    block(&blocker);
    sb_errand_finish(sb_errand_start("reader", kind, &call), GIVEN_UP);
    let_go(&blocker);
    return call.started;
}

static void test_result_reaches_the_caller(void)
{
    g_assert_cmpint(run("reader"), ==, RESULT);
}

static void test_caller_can_give_up(void)
{
    Call call = {0};

    g_assert_cmpint(block(&call), ==, GIVEN_UP);
    let_go(&call);
}

static void test_late_result_is_handed_on(void)
{
    Call call = {0};

    block(&call);
    let_go(&call);
    g_assert_cmpint(call.late, ==, RESULT);
}

static void test_blocked_reader_leaves_others_free(void)
{
    Call call = {0};

    block(&call);
    g_assert_cmpint(run("other"), ==, RESULT);
    let_go(&call);
}

static void test_abandoned_call_is_not_made(void)
{
    g_assert_false(is_made_after_giving_up(&plain));
}

static void test_essential_call_is_made_all_the_same(void)
{
    g_assert_true(is_made_after_giving_up(&essential));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/errand/result-reaches-the-caller", test_result_reaches_the_caller);
    fixture_add_test("/errand/caller-can-give-up", test_caller_can_give_up);
    fixture_add_test("/errand/late-result-is-handed-on", test_late_result_is_handed_on);
    fixture_add_test("/errand/blocked-reader-leaves-others-free", test_blocked_reader_leaves_others_free);
    fixture_add_test("/errand/abandoned-call-is-not-made", test_abandoned_call_is_not_made);
    fixture_add_test("/errand/essential-call-is-made-all-the-same", test_essential_call_is_made_all_the_same);
    return fixture_run();
}
