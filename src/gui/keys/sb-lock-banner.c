#include "sb-lock-banner.h"

#include "sb-banner.h"
#include "sb-modem-manager.h"

#include <glib/gi18n.h>

struct _SbLockBanner {
    AdwBin parent;
    SbConnection *connection;
};

G_DEFINE_FINAL_TYPE(SbLockBanner, sb_lock_banner, ADW_TYPE_BIN)

static void state_cb(SbLockBanner *self)
{
    SbBanner *banner = SB_BANNER(adw_bin_get_child(ADW_BIN(self)));
    SbConnectionState state = sb_connection_state(self->connection);
    gboolean lacks_modem = state == SB_STATE_TROUBLE && sb_connection_follows_readers(self->connection) &&
                           sb_port_name_kind(sb_connection_port(self->connection)) == SB_PORT_MODEM;

    if (state == SB_STATE_LOCKED)
        sb_banner_show(banner, _("The Card Is Locked"), _("_Unlock…"), "card.unlock");
    else if (!lacks_modem)
        sb_banner_show(banner, NULL, NULL, NULL);
    else if (g_error_matches(sb_connection_trouble(self->connection), SB_CARD_ERROR, SB_CARD_ERROR_MANAGED))
        sb_banner_show(banner, sb_modem_manager_describe_borrowing(), _("Take the _Modem"), "card.borrow");
    else
        sb_banner_show(banner, _("The modem is not tried again by itself"), _("_Try Again"), "card.retry");
}

static void borrow_cb(GtkWidget *widget, const char *name, GVariant *value)
{
    sb_connection_borrow_modem(SB_LOCK_BANNER(widget)->connection);
}

static void retry_cb(GtkWidget *widget, const char *name, GVariant *value)
{
    sb_connection_try_again(SB_LOCK_BANNER(widget)->connection);
}

static void unlock_cb(GtkWidget *widget, const char *name, GVariant *value)
{
    sb_connection_ask_again(SB_LOCK_BANNER(widget)->connection);
}

void sb_lock_banner_follow(SbLockBanner *self, SbConnection *connection)
{
    self->connection = connection;
    g_signal_connect_object(connection, "notify::state", G_CALLBACK(state_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "notify::trouble", G_CALLBACK(state_cb), self, G_CONNECT_SWAPPED);
    state_cb(self);
}

static void sb_lock_banner_class_init(SbLockBannerClass *klass)
{
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(klass), "card.unlock", NULL, unlock_cb);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(klass), "card.borrow", NULL, borrow_cb);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(klass), "card.retry", NULL, retry_cb);
}

static void sb_lock_banner_init(SbLockBanner *self)
{
    adw_bin_set_child(ADW_BIN(self), g_object_new(SB_TYPE_BANNER, NULL));
}
