/* Connections for tests, and ways to wait for them and to watch them. */
#pragma once

#include "sb-connection.h"
#include "sb-fixture.h"

/* Runs the main loop. A wait that never ends is left to the test's time limit. */
#define WAIT_UNTIL(condition)                                                                                \
    while (!(condition))                                                                                     \
    g_main_context_iteration(NULL, TRUE)

/* A connection that is closed, as the window closes its own, when it goes out of scope. */
typedef SbConnection TestConnection;

/* Open and surveyed. The demo card has its PIN turned off, and PIN2 5678. */
TestConnection *gui_fixture_open_demo(void);
void gui_fixture_close(TestConnection *connection);
/* Waits for every call that has been made, and for those that they lead to. None may wait for a key. */
void gui_fixture_settle(SbConnection *connection);
/* Writes an edit, which it takes, and settles. */
void gui_fixture_write(SbConnection *connection, SbEdit *edit);
/* How often `object` emits `signal` from now on. The count goes when the object is disposed of. */
const guint *gui_fixture_count(gpointer object, const char *signal);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TestConnection, gui_fixture_close)
