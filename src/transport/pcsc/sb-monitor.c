#include "sb-monitor.h"

#include "sb-pcsc-poll.h"

/* A reader that arrives between listing and waiting raises no event, so the wait has an end. */
#define WAIT_MS 2000
#define RETRY G_TIME_SPAN_SECOND
#define CANCEL_AGAIN (20 * G_TIME_SPAN_MILLISECOND)

struct SbMonitor {
    char *port;
    SbMonitorFunc func;
    gpointer data;
    GThread *thread;
    char *last; /* what was last reported, as text */

    GMutex lock; /* guards the rest */
    GCond changed;
    gboolean stopping, stopped, connected;
    SCARDCONTEXT context;
    GPtrArray *readers;
    GError *error;
    guint source;
};

static gboolean deliver_cb(gpointer data)
{
    SbMonitor *monitor = data;

    g_mutex_lock(&monitor->lock);

    g_autoptr(GPtrArray) readers = g_steal_pointer(&monitor->readers);
    g_autoptr(GError) error = g_steal_pointer(&monitor->error);

    monitor->source = 0;
    g_mutex_unlock(&monitor->lock);
    monitor->func(readers, error, monitor->data);
    return G_SOURCE_REMOVE;
}

static void drop_report(SbMonitor *monitor)
{
    g_clear_pointer(&monitor->readers, g_ptr_array_unref);
    g_clear_error(&monitor->error);
}

/* Takes both arguments. */
static void report(SbMonitor *monitor, GPtrArray *readers, GError *error)
{
    if (monitor->port) {
        g_clear_error(&error);
        if (!readers)
            readers = g_ptr_array_new_with_free_func((GDestroyNotify)sb_reader_free);
        g_ptr_array_add(readers, sb_reader_new_for_port(monitor->port));
    }

    GString *text = g_string_new(error ? error->message : "");

    for (guint i = 0; readers && i < readers->len; i++) {
        const SbReader *reader = readers->pdata[i];

        g_string_append_printf(text, "%s %u %u\n", reader->name, reader->state, reader->insertions);
    }

    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&monitor->lock);

    drop_report(monitor);
    monitor->readers = readers;
    monitor->error = error;
    if (!monitor->source && g_strcmp0(text->str, monitor->last) != 0)
        monitor->source = g_idle_add_full(G_PRIORITY_DEFAULT, deliver_cb, monitor, NULL);
    sb_take_string(&monitor->last, g_string_free(text, FALSE));
}

/* Returns FALSE once the monitor is to stop. */
static gboolean set_context(SbMonitor *monitor, gboolean connected, SCARDCONTEXT context)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&monitor->lock);

    monitor->connected = connected;
    monitor->context = context;
    return !monitor->stopping;
}

static void watch(SbMonitor *monitor, SCARDCONTEXT context, GError **error)
{
    while (set_context(monitor, /* connected */ TRUE, context)) {
        g_autoptr(GArray) states = g_array_new(FALSE, FALSE, sizeof(SCARD_READERSTATE));
        SCARD_READERSTATE plug = {.szReader = "\\\\?PnP?\\Notification"};
        GPtrArray *readers = sb_pcsc_poll(context, states, error);

        if (!readers)
            break;
        report(monitor, readers, NULL);
        g_array_append_val(states, plug);

        LONG code = SCardGetStatusChange(context, WAIT_MS, (SCARD_READERSTATE *)states->data, states->len);

        if (code != SCARD_E_TIMEOUT && code != SCARD_E_CANCELLED && code != SCARD_E_UNKNOWN_READER &&
            code != SCARD_S_SUCCESS) {
            sb_pcsc_check(SCARD_E_SERVICE_STOPPED, error);
            break;
        }
    }
    set_context(monitor, /* connected */ FALSE, 0);
}

static gpointer run(gpointer data)
{
    SbMonitor *monitor = data;

    for (gboolean stopping = FALSE; !stopping;) {
        GError *error = NULL;
        SCARDCONTEXT context;

        if (sb_pcsc_check(SCardEstablishContext(SCARD_SCOPE_SYSTEM, NULL, NULL, &context), &error)) {
            watch(monitor, context, &error);
            SCardReleaseContext(context);
        }
        if (error)
            report(monitor, NULL, error);
        g_mutex_lock(&monitor->lock);
        if (!monitor->stopping)
            g_cond_wait_until(&monitor->changed, &monitor->lock, g_get_monotonic_time() + RETRY);
        stopping = monitor->stopped = monitor->stopping;
        g_cond_broadcast(&monitor->changed);
        g_mutex_unlock(&monitor->lock);
    }
    return NULL;
}

SbMonitor *sb_monitor_new(const char *port, SbMonitorFunc func, gpointer data)
{
    SbMonitor *monitor = g_new0(SbMonitor, 1);

    monitor->port = g_strdup(port);
    monitor->func = func;
    monitor->data = data;
    g_mutex_init(&monitor->lock);
    g_cond_init(&monitor->changed);
    monitor->thread = g_thread_new("sb-monitor", run, monitor);
    return monitor;
}

void sb_monitor_free(SbMonitor *monitor)
{
    g_mutex_lock(&monitor->lock);
    monitor->stopping = TRUE;
    g_cond_broadcast(&monitor->changed);
    /* SCardCancel() ends only a wait that has already begun. */
    while (!monitor->stopped) {
        if (monitor->connected)
            SCardCancel(monitor->context);
        g_cond_wait_until(&monitor->changed, &monitor->lock, g_get_monotonic_time() + CANCEL_AGAIN);
    }
    g_mutex_unlock(&monitor->lock);
    g_thread_join(monitor->thread);
    g_clear_handle_id(&monitor->source, g_source_remove);
    drop_report(monitor);
    g_mutex_clear(&monitor->lock);
    g_cond_clear(&monitor->changed);
    g_free(monitor->last);
    g_free(monitor->port);
    g_free(monitor);
}
