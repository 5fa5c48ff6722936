#include "sb-switch-panel.h"

#include "sb-dialogs.h"
#include "sb-fdn-check-dialog.h"
#include "sb-switch.h"
#include "sb-tasks.h"
#include "sb-widgets.h"

#include <glib/gi18n.h>

struct _SbSwitchPanel {
    AdwBin parent;
    GtkWidget *row, *check_row;
    GtkSwitch *toggle;
    SbConnection *connection;
    SbSwitch state;
};

G_DEFINE_FINAL_TYPE(SbSwitchPanel, sb_switch_panel, ADW_TYPE_BIN)

void sb_switch_turn(SbConnection *connection, SbListId list, gboolean on)
{
    sb_connection_call(connection, NULL, sb_task_write_switch,
                       g_memdup2(&(SbSwitch){list, on}, sizeof(SbSwitch)), g_free, NULL, SB_CALL_WRITES);
}

static const char *describe(const SbSwitch *state)
{
    if (state->list == SB_LIST_BDN)
        return state->on ? _("On: phones refuse the numbers below") : _("Off: the list below has no effect");
    if (state->on && state->empty)
        return _("On, with an empty list: only emergency calls work");
    return state->on ? _("On: phones call only the numbers below") : _("Off: the list below has no effect");
}

static void read_cb(gpointer owner, gpointer data, const GError *error)
{
    SbSwitchPanel *self = owner;

    gtk_widget_set_sensitive(self->row, !error);
    if (error)
        return;
    self->state = *(SbSwitch *)data;
    gtk_switch_set_active(self->toggle, self->state.on);
    sb_row_set_subtitle(self->row, describe(&self->state));
}

void sb_switch_panel_refresh(SbSwitchPanel *self)
{
    sb_connection_call(self->connection, self, sb_task_read_switch,
                       g_memdup2(&self->state, sizeof self->state), g_free, read_cb, SB_CALL_OWN_ERRORS);
}

static void confirmed_cb(gpointer owner, const char *text)
{
    sb_switch_turn(SB_SWITCH_PANEL(owner)->connection, SB_SWITCH_PANEL(owner)->state.list, TRUE);
}

/* The switch always shows the card, so it springs back until the change has been written. */
static void toggled_cb(SbSwitchPanel *self)
{
    g_autofree char *warning = sb_task_switch_warning(&self->state);

    if (!gtk_switch_get_active(self->toggle) == !self->state.on)
        return;
    gtk_switch_set_active(self->toggle, self->state.on);
    if (self->state.on)
        sb_switch_turn(self->connection, self->state.list, FALSE);
    else
        sb_dialog_confirm(
            GTK_WIDGET(self),
            self->state.list == SB_LIST_FDN ? _("Turn On Fixed Dialling?") : _("Turn On Barring?"), warning,
            _("_Turn On"), self->state.list == SB_LIST_FDN && self->state.empty, confirmed_cb);
}

static void check_cb(SbSwitchPanel *self)
{
    sb_dialog_present(sb_fdn_check_dialog_new(self->connection), GTK_WIDGET(self));
}

static void sb_switch_panel_class_init(SbSwitchPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("restrictions/switch-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbSwitchPanel, row);
    gtk_widget_class_bind_template_child(widget_class, SbSwitchPanel, check_row);
    gtk_widget_class_bind_template_child(widget_class, SbSwitchPanel, toggle);
    gtk_widget_class_bind_template_callback(widget_class, toggled_cb);
    gtk_widget_class_bind_template_callback(widget_class, check_cb);
}

static void sb_switch_panel_init(SbSwitchPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *sb_switch_panel_new(SbConnection *connection, SbListId list)
{
    SbSwitchPanel *self = g_object_new(SB_TYPE_SWITCH_PANEL, NULL);
    const char *title = sb_switch_name(list);

    self->connection = connection;
    self->state.list = list;
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(self->row), title);

    gtk_widget_set_visible(self->check_row, list == SB_LIST_FDN);
    return GTK_WIDGET(self);
}
