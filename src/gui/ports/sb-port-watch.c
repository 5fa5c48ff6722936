#include "sb-port-watch.h"

#include "sb-tasks.h"

#define INTERVAL_S 2

/* Shared with the call that is on its way. */
struct SbPortWatch {
    SbConnection *connection;
    guint source;
    gboolean asking;
};

/* The connection sees to a card that has gone, and any other failure is for the user's own jobs to meet. */
static void confirmed_cb(SbConnection *connection, SbPortWatch *self, const GError *error)
{
    self->asking = FALSE;
}

static gboolean ask_cb(gpointer data)
{
    SbPortWatch *self = data;

    if (self->asking || sb_connection_is_writing(self->connection))
        return G_SOURCE_CONTINUE;
    self->asking = TRUE;
    sb_connection_call(self->connection, self->connection, sb_task_confirm_card, g_rc_box_acquire(self),
                       g_rc_box_release, confirmed_cb,
                       SB_CALL_BACKGROUND | SB_CALL_URGENT | SB_CALL_OWN_ERRORS);
    return G_SOURCE_CONTINUE;
}

static void card_changed_cb(SbPortWatch *self)
{
    const SbCardInfo *card = sb_connection_card(self->connection);

    g_clear_handle_id(&self->source, g_source_remove);
    if (card && card->kind == SB_SESSION_READER && sb_port_name_kind(card->origin) != SB_PORT_NONE)
        self->source = g_timeout_add_seconds(INTERVAL_S, ask_cb, self);
}

SbPortWatch *sb_port_watch_new(SbConnection *connection)
{
    SbPortWatch *self = g_rc_box_new0(SbPortWatch);

    self->connection = connection;
    g_signal_connect_swapped(connection, "card-changed", G_CALLBACK(card_changed_cb), self);
    return self;
}

void sb_port_watch_free(SbPortWatch *self)
{
    g_signal_handlers_disconnect_by_data(self->connection, self);
    g_clear_handle_id(&self->source, g_source_remove);
    g_rc_box_release(self);
}
