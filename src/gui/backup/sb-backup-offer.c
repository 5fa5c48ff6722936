#include "sb-backup-offer.h"

#include "sb-backup-mark.h"

#include <glib/gi18n.h>

/* On the connection: the ICCID of the card whose offer stands. */
#define CARD_KEY "sb-offered-card"

static void dismissed_cb(GObject *connection)
{
    g_object_set_data(connection, CARD_KEY, NULL);
}

void sb_backup_offer_make(SbBanner *banner, SbConnection *connection)
{
    const SbCardInfo *card = sb_connection_card(connection);
    gboolean stands = g_strcmp0(g_object_get_data(G_OBJECT(connection), CARD_KEY), card->iccid) == 0;

    if (card->kind != SB_SESSION_READER || card->reach == SB_REACH_CONTACTS ||
        (!stands && sb_backup_mark_is_set(card->iccid)))
        return;
    sb_backup_mark_set(card->iccid);
    g_object_set_data_full(G_OBJECT(connection), CARD_KEY, g_strdup(card->iccid), g_free);
    sb_banner_show(banner, _("This card has no backup on this computer"), _("_Back Up…"), "win.backup");
    g_signal_connect_object(banner, "hide", G_CALLBACK(dismissed_cb), connection, G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "backed-up", G_CALLBACK(gtk_widget_hide), banner, G_CONNECT_SWAPPED);
}

void sb_backup_offer_withdraw(SbConnection *connection)
{
    dismissed_cb(G_OBJECT(connection));
    g_signal_emit_by_name(connection, "backed-up");
}
