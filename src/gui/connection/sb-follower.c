#include "sb-follower.h"

#define CONNECTION_KEY "sb-connection"

void sb_follower_set_connection(GtkWindow *window, SbConnection *connection)
{
    g_object_set_data(G_OBJECT(window), CONNECTION_KEY, connection);
}

SbFollower sb_follower_find_other(SbConnection *own)
{
    GtkApplication *application = GTK_APPLICATION(g_application_get_default());

    for (GList *link = gtk_application_get_windows(application); link; link = link->next) {
        SbConnection *connection = g_object_get_data(link->data, CONNECTION_KEY);

        if (connection && connection != own && sb_connection_follows_readers(connection))
            return (SbFollower){.window = link->data, .connection = connection};
    }
    return (SbFollower){.window = NULL};
}
