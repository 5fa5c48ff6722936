#include "sb-probe.h"

#include <sys/resource.h>

static void painted_cb(GdkFrameClock *clock, gpointer painted)
{
    *(gboolean *)painted = TRUE;
}

void probe_wait_for_frame(GtkWidget *window)
{
    gboolean painted = FALSE;
    GdkFrameClock *clock = gtk_widget_get_frame_clock(window);
    gulong handler = g_signal_connect(clock, "after-paint", G_CALLBACK(painted_cb), &painted);

    gtk_widget_queue_draw(window);
    while (!painted)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handler_disconnect(clock, handler);
}

void probe_report(const char *stage)
{
    struct rusage usage;

    getrusage(RUSAGE_SELF, &usage);
    g_print("%s-clock-ms %" G_GINT64_FORMAT "\n%s-memory-kb %ld\n%s-cpu-ms %ld\n", stage,
            g_get_monotonic_time() / 1000, stage, usage.ru_maxrss, stage,
            (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1000 +
                (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1000);
}
