#include "sb-gui-fixture.h"

TestConnection *gui_fixture_open_demo(void)
{
    SbConnection *connection = sb_connection_new();

    sb_connection_open_demo(connection);
    WAIT_UNTIL(sb_connection_card(connection) && sb_connection_card(connection)->surveyed);
    return connection;
}

void gui_fixture_close(TestConnection *connection)
{
    gpointer alive = connection;

    g_object_run_dispose(G_OBJECT(connection));
    g_object_add_weak_pointer(G_OBJECT(connection), &alive);
    g_object_unref(connection);
    WAIT_UNTIL(!alive);
}

static gboolean do_nothing_job(SbJob *job, gpointer data, GError **error)
{
    return TRUE;
}

static void passed_cb(SbConnection *connection, gboolean *passed, const GError *error)
{
    *passed = TRUE;
}

static void wait_for_queue(SbConnection *connection)
{
    gboolean passed = FALSE;

    sb_connection_call(connection, connection, do_nothing_job, &passed, NULL, passed_cb, SB_CALL_BACKGROUND);
    WAIT_UNTIL(passed);
}

void gui_fixture_settle(SbConnection *connection)
{
    wait_for_queue(connection);
    /* A write that has just ended has asked for a survey. */
    wait_for_queue(connection);
}

void gui_fixture_write(SbConnection *connection, SbEdit *edit)
{
    sb_connection_run(connection, sb_edit_write, edit, (GDestroyNotify)sb_edit_free, SB_CALL_WRITES);
    gui_fixture_settle(connection);
}

static void count_cb(guint *count)
{
    (*count)++;
}

static void free_count(gpointer count, GClosure *closure)
{
    g_free(count);
}

const guint *gui_fixture_count(gpointer object, const char *signal)
{
    guint *count = g_new0(guint, 1);

    g_signal_connect_data(object, signal, G_CALLBACK(count_cb), count, free_count, G_CONNECT_SWAPPED);
    return count;
}
