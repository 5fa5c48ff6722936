/* Measurements from inside a GTK program. Each is printed as a line "name value". */
#pragma once

#include <gtk/gtk.h>

/* Runs the main loop until `window` has painted once more. */
void probe_wait_for_frame(GtkWidget *window);
/* The monotonic clock, resident memory and processor time, under names that begin with `stage`. */
void probe_report(const char *stage);
