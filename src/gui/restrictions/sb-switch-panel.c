#include "sb-switch-panel.h"

#include "sb-dialog.h"
#include "sb-fdn-check-dialog.h"
#include "sb-form-row.h"
#include "sb-guard-flow.h"
#include "sb-profile-job.h"
#include "sb-profile-store.h"
#include "sb-switch.h"
#include "sb-tasks.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbSwitchPanel {
    AdwBin parent;
    GtkWidget *row, *check_row, *profile_row;
    GtkSwitch *toggle;
    SbConnection *connection;
    SbSwitch state;
};

G_DEFINE_FINAL_TYPE(SbSwitchPanel, sb_switch_panel, ADW_TYPE_BIN)

void sb_switch_panel_write(SbConnection *connection, SbListId list, gboolean on)
{
    SbSwitch wish = {.list = list, .on = on};

    sb_connection_run(connection, sb_task_write_switch, g_memdup2(&wish, sizeof wish), g_free,
                      SB_CALL_WRITES);
}

static const char *describe(const SbSwitch *state)
{
    if (state->list == SB_LIST_BDN)
        return state->on ? _("On: phones refuse the numbers below") : _("Off: the list below has no effect");
    if (state->on && state->empty)
        return _("On, with an empty list: only emergency calls work");
    return state->on ? _("On: phones call only the numbers below") : _("Off: the list below has no effect");
}

static void read_cb(SbSwitchPanel *self, const SbSwitch *state, const GError *error)
{
    const SbCardInfo *card = sb_connection_card(self->connection);
    /* A GSM SIM bars by switching a file. */
    gboolean out_of_reach =
        card && card->reach != SB_REACH_ALL && !card->has_usim && self->state.list == SB_LIST_BDN;

    gtk_widget_set_tooltip_text(self->row,
                                out_of_reach ? _("This cannot be changed through a modem.") : NULL);
    gtk_widget_set_sensitive(self->row,
                             !error && !out_of_reach && !sb_connection_is_read_only(self->connection));
    if (error)
        return;
    self->state = *state;
    gtk_switch_set_active(self->toggle, self->state.on);
    sb_form_row_set_subtitle(self->row, describe(&self->state));
}

static gboolean is_profile(SbSwitchPanel *self)
{
    const SbCardInfo *card = sb_connection_card(self->connection);

    return card && card->profile;
}

/* Describes the profile that is nearest to the card. */
static gboolean match_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(GPtrArray) profiles = sb_profile_store_list(NULL);
    guint least = G_MAXUINT;

    g_string_assign(data, profiles->len > 0 ? _("None can be put on this card")
                                            : _("Keep a list for setting up other cards"));
    for (guint i = 0; i < profiles->len; i++) {
        SbProfileDifference difference;

        if (!sb_profile_job_compare(job, profiles->pdata[i], &difference) ||
            sb_profile_difference_size(&difference) >= least)
            continue;

        g_autofree char *text = sb_profile_difference_describe(&difference, profiles->pdata[i]);

        least = sb_profile_difference_size(&difference);
        g_string_assign(data, text);
    }
    return TRUE;
}

static void text_free(gpointer text)
{
    g_string_free(text, TRUE);
}

static void matched_cb(SbSwitchPanel *self, const GString *text, const GError *error)
{
    if (!error)
        sb_form_row_set_subtitle(self->profile_row, text->str);
}

static void match(SbSwitchPanel *self)
{
    if (gtk_widget_get_visible(self->profile_row) && sb_connection_card(self->connection))
        sb_connection_call(self->connection, self, match_job, g_string_new(NULL), text_free, matched_cb,
                           SB_CALL_BACKGROUND | SB_CALL_OWN_ERRORS);
}

/* Profiles are changed in dialogs and in other windows, so this is when they may have been. */
static void active_cb(SbSwitchPanel *self, GParamSpec *spec, GtkWindow *window)
{
    if (gtk_window_is_active(window))
        match(self);
}

static void sb_switch_panel_root(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(sb_switch_panel_parent_class)->root(widget);
    g_signal_connect_object(gtk_widget_get_root(widget), "notify::is-active", G_CALLBACK(active_cb), widget,
                            G_CONNECT_SWAPPED);
}

void sb_switch_panel_refresh(SbSwitchPanel *self)
{
    SbSwitch *state = g_memdup2(&self->state, sizeof self->state);

    sb_connection_call(self->connection, self, sb_task_read_switch, state, g_free, read_cb,
                       SB_CALL_OWN_ERRORS);
    match(self);
}

static void confirmed_cb(gpointer owner, const char *text, gpointer data)
{
    SbSwitchPanel *self = owner;

    sb_switch_panel_write(self->connection, self->state.list, /* on */ TRUE);
}

static void ask_to_turn_on(SbSwitchPanel *self)
{
    if (is_profile(self))
        confirmed_cb(self, NULL, NULL);
    else if (self->state.list == SB_LIST_FDN)
        sb_guard_flow_start(GTK_WIDGET(self), self->connection);
    else
        sb_dialog_confirm(GTK_WIDGET(self), _("Turn On Barring?"), sb_task_barring_warning(), _("_Turn On"),
                          SB_VERB_SUGGESTED, confirmed_cb, NULL);
}

/* The switch always shows the card, so it springs back until the change has been written. */
static void toggled_cb(SbSwitchPanel *self)
{
    if (gtk_switch_get_active(self->toggle) == self->state.on)
        return;
    gtk_switch_set_active(self->toggle, self->state.on);
    if (self->state.on)
        sb_switch_panel_write(self->connection, self->state.list, /* on */ FALSE);
    else
        ask_to_turn_on(self);
}

static void check_cb(SbSwitchPanel *self)
{
    sb_dialog_present(sb_fdn_check_dialog_new(self->connection), GTK_WIDGET(self));
}

static void sb_switch_panel_class_init(SbSwitchPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    widget_class->root = sb_switch_panel_root;
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("restrictions/switch-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbSwitchPanel, row);
    gtk_widget_class_bind_template_child(widget_class, SbSwitchPanel, check_row);
    gtk_widget_class_bind_template_child(widget_class, SbSwitchPanel, profile_row);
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
    gtk_widget_set_visible(self->profile_row, list == SB_LIST_FDN && !is_profile(self));
    return GTK_WIDGET(self);
}
