#include "sb-ports-dialog.h"

#include "sb-dialog.h"
#include "sb-follower.h"
#include "sb-form-row.h"
#include "sb-port-list.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

/* The list follows what is plugged in. */
#define REFRESH_S 1

struct _SbPortsDialog {
    AdwWindow parent;
    GtkListBox *list;
    GtkWidget *use, *chosen_group, *chosen, *kind_group, *none;
    GtkCheckButton *as_serial, *as_modem;
    GtkLabel *advice;

    SbConnection *connection;
    GCancellable *cancellable;
    GPtrArray *ports; /* SbPortInfo, one for each row */
    char *shown;      /* the same as text */
    int picked;       /* or -1 */
    guint source;
};

G_DEFINE_FINAL_TYPE(SbPortsDialog, sb_ports_dialog, ADW_TYPE_WINDOW)

static SbPortKind kind_of(SbPortsDialog *self)
{
    return gtk_check_button_get_active(self->as_modem) ? SB_PORT_MODEM : SB_PORT_SERIAL;
}

static void update(SbPortsDialog *self)
{
    gtk_widget_set_sensitive(self->use, self->picked >= 0);
    gtk_widget_set_visible(self->kind_group, self->picked >= 0);
    gtk_label_set_text(self->advice, sb_port_list_describe_kind(kind_of(self)));
}

static void picked_cb(GtkCheckButton *radio, SbPortsDialog *self)
{
    GtkWidget *row = gtk_widget_get_ancestor(GTK_WIDGET(radio), GTK_TYPE_LIST_BOX_ROW);

    if (!gtk_check_button_get_active(radio))
        return;
    self->picked = gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(row));

    const SbPortInfo *port = self->ports->pdata[self->picked];

    gtk_check_button_set_active(port->likely == SB_PORT_MODEM ? self->as_modem : self->as_serial, TRUE);
    gtk_widget_set_sensitive(gtk_widget_get_ancestor(GTK_WIDGET(self->as_serial), GTK_TYPE_LIST_BOX_ROW),
                             !port->managed);
    update(self);
}

static void add_row(SbPortsDialog *self, const SbPortInfo *port, GtkCheckButton *group)
{
    GtkWidget *radio = g_object_new(GTK_TYPE_CHECK_BUTTON, "group", group, "valign", GTK_ALIGN_CENTER, NULL);

    g_autofree char *device = g_filename_display_name(port->device);
    /* Translators: %s is the path of a modem's port. */
    g_autofree char *managed = g_strdup_printf(_("%s, in use by the system"), device);
    GtkWidget *row =
        sb_form_row_new(*port->title ? port->title : _("Serial Port"), port->managed ? managed : device);

    adw_action_row_set_activatable_widget(ADW_ACTION_ROW(row), radio);
    adw_action_row_add_prefix(ADW_ACTION_ROW(row), radio);
    g_signal_connect(radio, "toggled", G_CALLBACK(picked_cb), self);
    gtk_list_box_append(self->list, row);
}

static char *describe(const GPtrArray *ports)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < ports->len; i++) {
        const SbPortInfo *port = ports->pdata[i];

        g_string_append_printf(text, "%s %s %d\n", port->device, port->path, port->managed);
    }
    return g_string_free(text, FALSE);
}

/* No port is picked for the user, not even the only one. */
static void show_ports(SbPortsDialog *self, GPtrArray *ports)
{
    g_autofree char *text = describe(ports);
    /* A lone check button is drawn as a radio button only in a group. */
    GtkCheckButton *group = GTK_CHECK_BUTTON(self->none);

    if (g_strcmp0(text, self->shown) == 0)
        return;
    sb_take_string(&self->shown, g_steal_pointer(&text));
    self->picked = -1;
    sb_widget_clear_list(self->list);
    g_clear_pointer(&self->ports, g_ptr_array_unref);
    self->ports = g_ptr_array_ref(ports);
    for (guint i = 0; i < ports->len; i++)
        add_row(self, ports->pdata[i], group);
    update(self);
}

static void list_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    g_task_return_pointer(task, sb_port_list_new(cancellable), (GDestroyNotify)g_ptr_array_unref);
}

static gboolean refresh_cb(gpointer data);

static void listed_cb(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GPtrArray) ports = g_task_propagate_pointer(G_TASK(result), NULL);
    SbPortsDialog *self = data;

    /* Cancelled, so the dialog has gone. */
    if (!ports)
        return;
    show_ports(self, ports);
    self->source = g_timeout_add_seconds(REFRESH_S, refresh_cb, self);
}

static gboolean refresh_cb(gpointer data)
{
    SbPortsDialog *self = data;
    g_autoptr(GTask) task = g_task_new(NULL, self->cancellable, listed_cb, self);

    self->source = 0;
    g_task_run_in_thread(task, list_in_thread);
    return G_SOURCE_REMOVE;
}

/* The port is a setting of all windows, and a change of it may close a card. */
static gboolean require_no_write(SbPortsDialog *self)
{
    SbFollower other = sb_follower_find_other(self->connection);

    if (!other.window || !sb_connection_is_writing(other.connection))
        return TRUE;
    sb_dialog_tell_failure(
        GTK_WIDGET(self),
        _("Another window of Simbook is writing to a card. Try again when it has finished."));
    return FALSE;
}

static void use_cb(SbPortsDialog *self)
{
    if (!require_no_write(self))
        return;

    const SbPortInfo *port = self->ports->pdata[self->picked];
    g_autofree char *name = sb_port_name_new(kind_of(self), port->path, port->socket);
    SbFollower other = sb_follower_find_other(self->connection);
    SbConnection *connection = other.window ? other.connection : self->connection;

    gtk_window_close(GTK_WINDOW(self));
    if (other.window)
        gtk_window_present(other.window);
    g_object_set(connection, "port", name, NULL);
    sb_connection_use_readers(connection, name);
}

static void show_chosen(SbPortsDialog *self)
{
    const char *name = sb_connection_port(self->connection);
    g_autofree char *path = name ? sb_port_name_path(name) : NULL;

    gtk_widget_set_visible(self->chosen_group, name != NULL);
    if (!name)
        return;
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(self->chosen), sb_port_name_kind(name) == SB_PORT_MODEM
                                                                         ? _("Modem")
                                                                         : _("Serial SIM Reader"));
    sb_form_row_set_subtitle(self->chosen, path);
}

static void forget_cb(SbPortsDialog *self)
{
    if (!require_no_write(self))
        return;
    g_object_set(self->connection, "port", "", NULL);
    show_chosen(self);
}

void sb_ports_dialog_open(GtkWidget *window, SbConnection *connection)
{
    SbPortsDialog *self = g_object_new(SB_TYPE_PORTS_DIALOG, NULL);

    self->connection = connection;
    show_chosen(self);
    refresh_cb(self);
    sb_dialog_present(self, window);
}

static void sb_ports_dialog_dispose(GObject *object)
{
    SbPortsDialog *self = SB_PORTS_DIALOG(object);

    g_cancellable_cancel(self->cancellable);
    g_clear_object(&self->cancellable);
    g_clear_handle_id(&self->source, g_source_remove);
    G_OBJECT_CLASS(sb_ports_dialog_parent_class)->dispose(object);
}

static void sb_ports_dialog_finalize(GObject *object)
{
    SbPortsDialog *self = SB_PORTS_DIALOG(object);

    g_clear_pointer(&self->ports, g_ptr_array_unref);
    g_free(self->shown);
    G_OBJECT_CLASS(sb_ports_dialog_parent_class)->finalize(object);
}

static void sb_ports_dialog_class_init(SbPortsDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = sb_ports_dialog_dispose;
    G_OBJECT_CLASS(klass)->finalize = sb_ports_dialog_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("ports/ports-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbPortsDialog, list);
    gtk_widget_class_bind_template_child(widget_class, SbPortsDialog, use);
    gtk_widget_class_bind_template_child(widget_class, SbPortsDialog, chosen_group);
    gtk_widget_class_bind_template_child(widget_class, SbPortsDialog, chosen);
    gtk_widget_class_bind_template_child(widget_class, SbPortsDialog, kind_group);
    gtk_widget_class_bind_template_child(widget_class, SbPortsDialog, none);
    gtk_widget_class_bind_template_child(widget_class, SbPortsDialog, as_serial);
    gtk_widget_class_bind_template_child(widget_class, SbPortsDialog, as_modem);
    gtk_widget_class_bind_template_child(widget_class, SbPortsDialog, advice);
    gtk_widget_class_bind_template_callback(widget_class, update);
    gtk_widget_class_bind_template_callback(widget_class, use_cb);
    gtk_widget_class_bind_template_callback(widget_class, forget_cb);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void sb_ports_dialog_init(SbPortsDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->cancellable = g_cancellable_new();
    self->picked = -1;
}
