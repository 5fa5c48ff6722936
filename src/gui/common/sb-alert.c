#include "sb-alert.h"

#include "sb-widget.h"

/* When a dialog over this window last closed. */
#define UNCOVERED_KEY "sb-uncovered"
#define TOGETHER_US ((gint64)2 * G_USEC_PER_SEC)

#define HAS_ALERT_DIALOG ADW_CHECK_VERSION(1, 5, 0)

#if HAS_ALERT_DIALOG
#define ALERT_TYPE ADW_TYPE_ALERT_DIALOG
#define ALERT(function, alert, ...) adw_alert_dialog_##function(ADW_ALERT_DIALOG(alert), __VA_ARGS__)
#else
#define ALERT_TYPE ADW_TYPE_MESSAGE_DIALOG
#define ALERT(function, alert, ...) adw_message_dialog_##function(ADW_MESSAGE_DIALOG(alert), __VA_ARGS__)
#endif

#if HAS_ALERT_DIALOG
/* libadwaita 1.7 keeps a large heading that cannot wrap, and measures it at the dialog's width even while it
 * shows a smaller one. GTK warns of that, unless the label could be cut short. */
static void let_heading_shrink(GtkWidget *alert)
{
    g_autoptr(GPtrArray) labels = sb_widget_find_all(alert, GTK_TYPE_LABEL);

    for (guint i = 0; i < labels->len; i++)
        if (gtk_widget_has_css_class(labels->pdata[i], "title-2") && !gtk_label_get_wrap(labels->pdata[i]))
            gtk_label_set_ellipsize(labels->pdata[i], PANGO_ELLIPSIZE_END);
}
#endif

GtkWidget *sb_alert_new(const char *heading, const char *body, const char *way_out)
{
    GtkWidget *alert = g_object_new(ALERT_TYPE, "heading", heading, "body", body ? body : "", NULL);

    ALERT(add_response, alert, "close", way_out);
#if HAS_ALERT_DIALOG
    let_heading_shrink(adw_dialog_get_child(ADW_DIALOG(alert)));
#endif
    return alert;
}

void sb_alert_add_verb(GtkWidget *alert, const char *verb, SbVerbStyle style)
{
    gboolean destructive = style == SB_VERB_DESTRUCTIVE;

    ALERT(add_response, alert, "accept", verb);
    ALERT(set_response_appearance, alert, "accept",
          destructive ? ADW_RESPONSE_DESTRUCTIVE : ADW_RESPONSE_SUGGESTED);
    ALERT(set_default_response, alert, destructive ? "close" : "accept");
}

void sb_alert_enable_verb(GtkWidget *alert, gboolean enabled)
{
    ALERT(set_response_enabled, alert, "accept", enabled);
}

/* When a question and the dialog under it close together, a window manager may give the focus to nobody. */
static void hand_back_focus(GtkWindow *window, GtkWindow *parent)
{
    const gint64 *uncovered = g_object_get_data(G_OBJECT(window), UNCOVERED_KEY);
    gint64 now = g_get_monotonic_time();

    if (uncovered && now - *uncovered < TOGETHER_US && gtk_widget_get_mapped(GTK_WIDGET(parent)))
        gtk_window_present(parent);
    g_object_set_data_full(G_OBJECT(parent), UNCOVERED_KEY, g_memdup2(&now, sizeof now), g_free);
}

/* A window that has closed lives on while its answer is handled, and GTK keeps its pointer to the parent. If
 * the answer is to close the parent too, that pointer would be used after the parent has been freed. */
static void detach_cb(GtkWindow *window)
{
    GtkWindow *parent = gtk_window_get_transient_for(window);

    if (parent)
        hand_back_focus(window, parent);
    gtk_window_set_transient_for(window, NULL);
}

void sb_alert_attach(GtkWindow *window, GtkWindow *parent)
{
    gtk_window_set_transient_for(window, parent);
    gtk_window_set_modal(window, TRUE);
    gtk_window_set_destroy_with_parent(window, TRUE);
    g_signal_connect_after(window, "unrealize", G_CALLBACK(detach_cb), NULL);
}

void sb_alert_present(GtkWidget *alert, GtkWindow *parent)
{
#if HAS_ALERT_DIALOG
    adw_dialog_present(ADW_DIALOG(alert), GTK_WIDGET(parent));
#else
    sb_alert_attach(GTK_WINDOW(alert), parent);
    gtk_window_present(GTK_WINDOW(alert));
#endif
}

void sb_alert_close(GtkWidget *alert)
{
#if HAS_ALERT_DIALOG
    if (gtk_widget_get_parent(alert))
        adw_dialog_force_close(ADW_DIALOG(alert));
#else
    gtk_window_destroy(GTK_WINDOW(alert));
#endif
}
