/* The baseline: an empty libadwaita window of Simbook's size. */
#include "sb-probe.h"

#include <adwaita.h>

int main(void)
{
    g_autoptr(AdwApplication) application =
        adw_application_new(APP_ID ".Baseline", G_APPLICATION_DEFAULT_FLAGS);

    if (!g_application_register(G_APPLICATION(application), NULL, NULL))
        return 1;

    GtkWidget *window = adw_application_window_new(GTK_APPLICATION(application));
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

    gtk_box_append(GTK_BOX(box), adw_header_bar_new());
    g_object_set(window, "content", box, "title", "Baseline", "default-width", 860, "default-height", 640,
                 NULL);
    gtk_window_present(GTK_WINDOW(window));
    probe_wait_for_frame(window);
    probe_report("start");
    return 0;
}
