#include "sb-progress-bar.h"

#include "sb-interrupt.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <unistd.h>

#define BAR_WIDTH 30
#define BAR_DELAY (300 * G_TIME_SPAN_MILLISECOND)

static gint64 progress_start;
static gboolean bar_shown;

void sb_progress_bar_update(guint done, guint total, gpointer data)
{
    sb_interrupt_set_farewell(
        _("\nThe change is unfinished. Run “simbookctl recover” to finish it, or add --roll-back.\n"));
    if (data)
        sb_interrupt_defer();
    else
        sb_interrupt_allow();
    if (sb_interrupt_is_pending())
        g_cancellable_cancel(data);
    if (progress_start == 0)
        progress_start = g_get_monotonic_time();
    if (!isatty(STDERR_FILENO) || g_get_monotonic_time() - progress_start < BAR_DELAY)
        return;

    g_autofree char *bar = g_strnfill((gsize)done * BAR_WIDTH / total, '#');

    fprintf(stderr, "\r[%-*s] %3u%%", BAR_WIDTH, bar, done * 100 / total);
    bar_shown = TRUE;
}

void sb_progress_bar_end(void)
{
    if (bar_shown)
        fputs("\r\033[K", stderr);
    bar_shown = FALSE;
    sb_interrupt_allow();
    progress_start = 0;
}
