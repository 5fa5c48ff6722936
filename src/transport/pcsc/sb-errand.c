#include "sb-errand.h"

#define CANCEL_POLL (20 * G_TIME_SPAN_MILLISECOND)

struct SbErrand {
    const SbErrandKind *kind;
    gpointer data;
    /* Guarded by `lock`. */
    gboolean returned, abandoned;
    long code;
};

static GMutex lock;
static GCond returned;
static GHashTable *lanes; /* reader name to a GThreadPool of one thread; they last as long as the process */

static void errand_clear(gpointer data)
{
    SbErrand *errand = data;

    errand->kind->release(errand->data);
}

static gboolean is_wanted(const SbErrand *errand)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);

    return !errand->abandoned || errand->kind->essential;
}

/* Returns FALSE if nobody waits for the result any more. */
static gboolean hand_over(SbErrand *errand, long code)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);

    errand->code = code;
    errand->returned = TRUE;
    g_cond_broadcast(&returned);
    return !errand->abandoned;
}

static void run_errand(gpointer data, gpointer unused)
{
    SbErrand *errand = data;

    if (is_wanted(errand)) {
        long code = errand->kind->call(errand->data);

        if (!hand_over(errand, code) && errand->kind->if_late)
            errand->kind->if_late(errand->data, code);
    }
    g_atomic_rc_box_release_full(errand, errand_clear);
}

static GThreadPool *lane_of(const char *reader)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);

    if (!lanes)
        lanes = g_hash_table_new(g_str_hash, g_str_equal);
    if (!g_hash_table_contains(lanes, reader))
        g_hash_table_insert(lanes, g_strdup(reader), g_thread_pool_new(run_errand, NULL, 1, FALSE, NULL));
    return g_hash_table_lookup(lanes, reader);
}

SbErrand *sb_errand_start(const char *reader, const SbErrandKind *kind, gpointer data)
{
    SbErrand *errand = g_atomic_rc_box_new0(SbErrand);

    errand->kind = kind;
    errand->data = data;
    g_thread_pool_push(lane_of(reader), g_atomic_rc_box_acquire(errand), NULL);
    return errand;
}

gboolean sb_errand_wait(SbErrand *errand, GTimeSpan span, GCancellable *cancellable)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    gint64 end = g_get_monotonic_time() + span;

    while (!errand->returned && g_get_monotonic_time() < end && !g_cancellable_is_cancelled(cancellable))
        g_cond_wait_until(&returned, &lock, MIN(end, g_get_monotonic_time() + CANCEL_POLL));
    return errand->returned;
}

long sb_errand_finish(SbErrand *errand, long otherwise)
{
    g_mutex_lock(&lock);

    long code = errand->returned ? errand->code : otherwise;

    errand->abandoned = !errand->returned;
    g_mutex_unlock(&lock);
    g_atomic_rc_box_release_full(errand, errand_clear);
    return code;
}
