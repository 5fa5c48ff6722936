#include "sb-lock-banner.h"

#include "sb-banner.h"

#include <glib/gi18n.h>

struct _SbLockBanner {
    AdwBin parent;
    SbConnection *connection;
};

G_DEFINE_FINAL_TYPE(SbLockBanner, sb_lock_banner, ADW_TYPE_BIN)

static void state_cb(SbLockBanner *self)
{
    gboolean locked = sb_connection_state(self->connection) == SB_STATE_LOCKED;

    sb_banner_show(SB_BANNER(adw_bin_get_child(ADW_BIN(self))), locked ? _("The Card Is Locked") : NULL,
                   _("_Unlock…"), "card.unlock");
}

static void unlock_cb(GtkWidget *widget, const char *name, GVariant *value)
{
    sb_connection_ask_again(SB_LOCK_BANNER(widget)->connection);
}

void sb_lock_banner_follow(SbLockBanner *self, SbConnection *connection)
{
    self->connection = connection;
    g_signal_connect_object(connection, "notify::state", G_CALLBACK(state_cb), self, G_CONNECT_SWAPPED);
    state_cb(self);
}

static void sb_lock_banner_class_init(SbLockBannerClass *klass)
{
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(klass), "card.unlock", NULL, unlock_cb);
}

static void sb_lock_banner_init(SbLockBanner *self)
{
    adw_bin_set_child(ADW_BIN(self), g_object_new(SB_TYPE_BANNER, NULL));
}
