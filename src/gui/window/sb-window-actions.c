/* The window's actions, and when each is enabled. */
#include "sb-window-private.h"

#include "sb-backup-actions.h"
#include "sb-dialogs.h"
#include "sb-repair-actions.h"
#include "sb-undo-actions.h"
#include "sb-widgets.h"

#include <glib/gi18n.h>

static SbConnection *connection_of(gpointer window)
{
    return SB_WINDOW(window)->connection;
}

static void show_page_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_window_show_page(data, g_variant_get_string(value, NULL));
}

static void demo_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_connection_open_demo(connection_of(data));
}

static void use_reader_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_connection_use_readers(connection_of(data), value ? g_variant_get_bytestring(value) : NULL);
}

static void unlock_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_connection_ask_again(connection_of(data));
}

static gboolean lock_job(SbJob *job, gpointer data, GError **error)
{
    return sb_job_lock(job, error);
}

static gboolean reload_job(SbJob *job, gpointer data, GError **error)
{
    sb_session_forget(job->session);
    return TRUE;
}

static void refresh_cb(gpointer owner, gpointer data, const GError *error)
{
    if (!error)
        g_signal_emit_by_name(connection_of(owner), "contents-changed");
}

static void lock_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_connection_call(connection_of(data), data, lock_job, NULL, NULL, refresh_cb, 0);
}

static void reload_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    if (sb_connection_state(connection_of(data)) == SB_STATE_TROUBLE) {
        sb_connection_try_again(connection_of(data));
        return;
    }
    sb_connection_call(connection_of(data), data, reload_job, NULL, NULL, refresh_cb, 0);
    sb_connection_survey(connection_of(data));
}

static void stop_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_connection_cancel_write(connection_of(data));
}

static void details_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_dialog_tell(data, _("That Did Not Work"), g_variant_get_string(value, NULL));
}

static void recover_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbWindow *self = data;

    self->recovery_offered = TRUE;
    if (!self->recovery_dialog)
        g_set_weak_pointer(&self->recovery_dialog, sb_recovery_start(self, sb_window_front(self)));
}

/* Made on demand: GTK's own help overlay is built at start-up and stays hidden, and GTK 4.8 can crash when a
 * screen reader asks about a hidden window. */
static void shortcuts_cb(GSimpleAction *action, GVariant *value, gpointer window)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(SB_RESOURCE("window/shortcuts.ui"));

    sb_dialog_present(gtk_builder_get_object(builder, "shortcuts"), window);
}

static void mark_current_reader(SbWindow *self)
{
    const char *reader = sb_connection_reader(self->connection);

    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), "use-reader")),
                              g_variant_new_bytestring(reader ? reader : ""));
}

void sb_window_update_actions(SbWindow *self)
{
    const SbCardInfo *card = sb_connection_card(self->connection);
    SbSessionFlags flags = sb_connection_flags(self->connection);
    gboolean idle = !sb_connection_is_writing(self->connection);
    gboolean ready = idle && card && card->surveyed;
    const struct {
        const char *name;
        gboolean enabled;
    } states[] = {
        {"undo", ready && flags.can_undo},
        {"redo", ready && flags.can_redo},
        {"lock", ready && flags.unlocked},
        {"reload", ready || sb_connection_state(self->connection) == SB_STATE_TROUBLE},
        {"unlock", sb_connection_state(self->connection) == SB_STATE_LOCKED},
        {"demo", idle},
        {"use-reader", idle},
        {"use-readers", idle},
        {"recover", ready && flags.journal},
        {"backup", ready},
        {"restore", ready},
        {"copy", ready},
        {"check", ready},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(states); i++)
        g_simple_action_set_enabled(
            G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), states[i].name)),
            states[i].enabled);
    mark_current_reader(self);
    if (!flags.journal)
        self->recovery_offered = FALSE;
    else if (ready && !self->recovery_offered)
        recover_cb(NULL, NULL, self);
}

void sb_window_add_actions(SbWindow *self)
{
    static const GActionEntry actions[] = {
        {"show-page", show_page_cb, "s"},
        {"shortcuts", shortcuts_cb},
        {"demo", demo_cb},
        {"use-reader", use_reader_cb, "ay", "b''"},
        {"use-readers", use_reader_cb},
        {"unlock", unlock_cb},
        {"lock", lock_cb},
        {"reload", reload_cb},
        {"stop", stop_cb},
        {"details", details_cb, "s"},
        {"recover", recover_cb},
    };
    static const struct {
        const char *name;
        void (*start)(SbWindow *window);
    } flows[] = {{"open", sb_backup_choose_and_open},
                 {"backup", sb_backup_choose_and_save},
                 {"restore", sb_restore_choose},
                 {"copy", sb_copy_start},
                 {"check", sb_check_start},
                 {"undo", sb_undo_start},
                 {"redo", sb_redo_start}};

    for (gsize i = 0; i < G_N_ELEMENTS(flows); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(flows[i].name, NULL);

        g_signal_connect_swapped(action, "activate", G_CALLBACK(flows[i].start), self);
        g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
    }

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    sb_undo_add_preference(self);
}
