#include "sb-accessible.h"

#include "sb-widget.h"

/* GTK 4.8 joins a button's label, underscore and all, to the text of the label inside it: "_Save Save". */
static void name_by_inner_label(GtkWidget *button)
{
    const char *label = gtk_button_get_label(GTK_BUTTON(button));

    if (label && *label)
        gtk_accessible_reset_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL);
}

static void name_by_title(GtkWidget *row)
{
    sb_widget_set_label(row, adw_preferences_row_get_title(ADW_PREFERENCES_ROW(row)));
}

static void name_by_tooltip(GtkWidget *widget)
{
    if (gtk_widget_get_tooltip_text(widget))
        sb_widget_set_label(widget, gtk_widget_get_tooltip_text(widget));
}

static void keep_named(GtkWidget *widget, const char *signal, void (*name)(GtkWidget *))
{
    g_signal_handlers_disconnect_by_func(widget, name, NULL);
    g_signal_connect(widget, signal, G_CALLBACK(name), NULL);
    name(widget);
}

static void mend(GtkWidget *widget)
{
    GtkWidget *parent = gtk_widget_get_parent(widget);

    if (GTK_IS_BUTTON(widget) && GTK_IS_DROP_DOWN(parent))
        gtk_accessible_update_relation(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY, parent,
                                       NULL, -1);
    else if (GTK_IS_BUTTON(widget) && gtk_check_version(4, 12, 0) != NULL)
        keep_named(widget, "notify::label", name_by_inner_label);
    if (ADW_IS_EXPANDER_ROW(widget))
        keep_named(widget, "notify::title", name_by_title);
    if (GTK_IS_BUTTON(widget) && gtk_button_get_icon_name(GTK_BUTTON(widget)))
        keep_named(widget, "notify::tooltip-text", name_by_tooltip);
}

/* A new window is gone through whole, because a screen reader also meets parts that are not on show. */
static gboolean realize_hook(GSignalInvocationHint *hint, guint count, const GValue *values, gpointer data)
{
    GtkWidget *widget = g_value_get_object(values);

    if (!GTK_IS_WINDOW(widget)) {
        mend(widget);
        return TRUE;
    }

    g_autoptr(GPtrArray) parts = sb_widget_find_all(widget, GTK_TYPE_WIDGET);

    for (guint i = 0; i < parts->len; i++)
        mend(parts->pdata[i]);
    return TRUE;
}

void sb_accessible_install(void)
{
    g_type_class_ref(GTK_TYPE_WIDGET);
    g_signal_add_emission_hook(g_signal_lookup("realize", GTK_TYPE_WIDGET), 0, realize_hook, NULL, NULL);
}
