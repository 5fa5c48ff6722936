#include "sb-network-state.h"

#include "sb-form-row.h"
#include "sb-indicators.h"
#include "sb-location.h"
#include "sb-network-names.h"
#include "sb-tasks.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbNetworkState {
    GtkBox parent;
    AdwPreferencesGroup *locations_group, *icons_group;
    GtkListBox *locations, *icons;
    GtkWidget *forget, *clear;
    SbConnection *connection;
};

G_DEFINE_FINAL_TYPE(SbNetworkState, sb_network_state, GTK_TYPE_BOX)

typedef struct {
    GArray *locations;
    SbIndicators indicators;
    gboolean can_forget, can_clear; /* that would change something */
} Reading;

static void reading_free(gpointer data)
{
    Reading *reading = data;

    g_clear_pointer(&reading->locations, g_array_unref);
    g_free(reading);
}

static gboolean read_job(SbJob *job, gpointer data, GError **error)
{
    Reading *reading = data;

    g_clear_pointer(&reading->locations, g_array_unref);
    reading->locations = sb_locations_read(job->image);
    reading->indicators = sb_indicators_read(job->image);
    sb_locations_forget(job->draft, NULL);

    guint length = sb_draft_length(job->draft);

    sb_indicators_clear(job->draft, NULL);
    reading->can_forget = !job->read_only && length > 0;
    reading->can_clear = !job->read_only && sb_draft_length(job->draft) > length;
    return TRUE;
}

static GtkWidget *location_row_new(const SbLocation *location)
{
    const char *state = sb_location_state_title(location->state);
    g_autofree char *names = sb_network_names_describe(location->network);
    g_autofree char *network = g_strjoin(" ", location->network, names, NULL);
    g_autofree char *subtitle =
        *location->network ? g_strjoin("\n", g_strchomp(network), state, NULL) : g_strdup(state);

    return sb_form_row_new(_(location->title), subtitle);
}

static void read_cb(SbNetworkState *self, const Reading *reading, const GError *error)
{
    if (error)
        return;
    sb_widget_clear_list(self->locations);
    for (guint i = 0; i < reading->locations->len; i++)
        gtk_list_box_append(self->locations,
                            location_row_new(&g_array_index(reading->locations, SbLocation, i)));
    sb_widget_clear_list(self->icons);
    gtk_list_box_append(self->icons, sb_form_row_new(_("Voicemail icon"),
                                                     reading->indicators.voicemail ? _("On") : _("Off")));
    gtk_list_box_append(self->icons, sb_form_row_new(_("Forwarding icon"),
                                                     reading->indicators.forwarding ? _("On") : _("Off")));
    gtk_widget_set_visible(GTK_WIDGET(self->locations_group), reading->locations->len > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->icons_group), reading->indicators.offered);
    gtk_widget_set_sensitive(self->forget, reading->can_forget);
    gtk_widget_set_sensitive(self->clear, reading->can_clear);
}

void sb_network_state_refresh(SbNetworkState *self)
{
    sb_connection_call(self->connection, self, read_job, g_new0(Reading, 1), reading_free, read_cb,
                       SB_CALL_BACKGROUND);
}

static void forget_cb(SbNetworkState *self)
{
    sb_connection_run(self->connection, sb_task_forget_network, NULL, NULL, SB_CALL_WRITES);
}

static void clear_cb(SbNetworkState *self)
{
    sb_connection_run(self->connection, sb_task_clear_indicators, NULL, NULL, SB_CALL_WRITES);
}

SbNetworkState *sb_network_state_new(SbConnection *connection)
{
    SbNetworkState *self = g_object_new(SB_TYPE_NETWORK_STATE, NULL);

    self->connection = connection;
    return self;
}

static void sb_network_state_class_init(SbNetworkStateClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("settings/network-state.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbNetworkState, locations_group);
    gtk_widget_class_bind_template_child(widget_class, SbNetworkState, icons_group);
    gtk_widget_class_bind_template_child(widget_class, SbNetworkState, locations);
    gtk_widget_class_bind_template_child(widget_class, SbNetworkState, icons);
    gtk_widget_class_bind_template_child(widget_class, SbNetworkState, forget);
    gtk_widget_class_bind_template_child(widget_class, SbNetworkState, clear);
    gtk_widget_class_bind_template_callback(widget_class, forget_cb);
    gtk_widget_class_bind_template_callback(widget_class, clear_cb);
}

static void sb_network_state_init(SbNetworkState *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    adw_preferences_group_set_description(self->locations_group, sb_locations_describe_forgetting());
    adw_preferences_group_set_description(self->icons_group, sb_indicators_describe_clearing());
}
