#include "sb-accessible.h"

#include "sb-widgets.h"

/* GTK 4.8 joins a button's label, underscore and all, to the text of the label inside it: "_Save Save". */
static void name_by_inner_label(GtkWidget *widget, const char *label)
{
    if (label && *label)
        gtk_accessible_reset_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL);
}

static void button_label_cb(GtkWidget *button)
{
    name_by_inner_label(button, gtk_button_get_label(GTK_BUTTON(button)));
}

static gboolean realize_hook(GSignalInvocationHint *hint, guint count, const GValue *values, gpointer data)
{
    GtkWidget *widget = g_value_get_object(values);

    if (GTK_IS_BUTTON(widget)) {
        g_signal_handlers_disconnect_by_func(widget, button_label_cb, NULL);
        g_signal_connect(widget, "notify::label", G_CALLBACK(button_label_cb), NULL);
        button_label_cb(widget);
    }
    return TRUE;
}

void sb_accessible_install(void)
{
    if (gtk_check_version(4, 12, 0) == NULL)
        return;
    g_type_class_ref(GTK_TYPE_WIDGET);
    g_signal_add_emission_hook(g_signal_lookup("realize", GTK_TYPE_WIDGET), 0, realize_hook, NULL, NULL);
}
