#include "sb-window-actions.h"

#include "sb-backup-flow.h"
#include "sb-diagnosis-flow.h"
#include "sb-dialog.h"
#include "sb-erase-flow.h"
#include "sb-follower.h"
#include "sb-help-window.h"
#include "sb-ports-dialog.h"
#include "sb-preferences.h"
#include "sb-profiles-dialog.h"
#include "sb-recovery-flow.h"
#include "sb-repair-flow.h"
#include "sb-setup-dialog.h"
#include "sb-undo-flow.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct SbWindowActions {
    GtkWidget *window;
    SbConnection *connection;
    GtkWindow *recovery_dialog; /* weak */
    gboolean recovery_offered;
    gboolean was_writing;
};

/* Actions that begin a flow of dialogs. */
static const struct {
    const char *name;
    void (*start)(GtkWidget *window, SbConnection *connection);
} flows[] = {
    {"open", sb_backup_flow_open},       {"backup", sb_backup_flow_save},
    {"restore", sb_backup_flow_restore}, {"copy", sb_backup_flow_copy},
    {"check", sb_repair_flow_start},     {"undo", sb_undo_flow_undo},
    {"redo", sb_undo_flow_redo},         {"profiles", sb_profiles_dialog_open},
    {"ports", sb_ports_dialog_open},     {"diagnose", sb_diagnosis_flow_start},
    {"set-up", sb_setup_dialog_open},    {"erase", sb_erase_flow_personal_data},
};

static GSimpleAction *find_action(SbWindowActions *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->window), name));
}

static void flow_cb(GAction *action, GVariant *value, SbWindowActions *self)
{
    for (gsize i = 0; i < G_N_ELEMENTS(flows); i++)
        if (g_str_equal(flows[i].name, g_action_get_name(action)))
            flows[i].start(self->window, self->connection);
}

static void demo_cb(GSimpleAction *action, GVariant *value, gpointer connection)
{
    sb_connection_open_demo(connection);
}

static void use_reader_cb(GSimpleAction *action, GVariant *value, gpointer connection)
{
    sb_connection_use_readers(connection, g_variant_get_bytestring(value));
}

/* The window turns to the readers, or makes way for the one that follows them already. */
static void use_readers_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbWindowActions *self = data;
    SbFollower other = sb_follower_find_other(self->connection);

    if (other.window) {
        gtk_window_present(other.window);
        gtk_window_close(GTK_WINDOW(self->window));
    } else {
        sb_connection_use_readers(self->connection, NULL);
    }
}

static void borrow_modem_cb(GSimpleAction *action, GVariant *value, gpointer connection)
{
    sb_connection_borrow_modem(connection);
}

static void unlock_cb(GSimpleAction *action, GVariant *value, gpointer connection)
{
    sb_connection_ask_again(connection);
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

static void refresh_cb(SbConnection *connection, gpointer data, const GError *error)
{
    if (!error)
        sb_connection_outdate(connection);
}

static void lock_cb(GSimpleAction *action, GVariant *value, gpointer connection)
{
    sb_connection_call(connection, connection, lock_job, NULL, NULL, refresh_cb, SB_CALL_PLAIN);
}

static void reload_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbConnection *connection = ((SbWindowActions *)data)->connection;

    if (sb_connection_state(connection) != SB_STATE_TROUBLE) {
        sb_connection_call(connection, connection, reload_job, NULL, NULL, refresh_cb, SB_CALL_PLAIN);
        sb_connection_survey(connection);
    } else if (sb_connection_follows_readers(connection)) {
        sb_connection_try_again(connection);
    } else {
        use_readers_cb(action, value, data);
    }
}

static void stop_cb(GSimpleAction *action, GVariant *value, gpointer connection)
{
    sb_connection_cancel_write(connection);
}

static void lend_readers_cb(GSimpleAction *action, GVariant *value, gpointer connection)
{
    sb_connection_lend_readers(connection, g_variant_get_boolean(value));
}

static void edit_backup_cb(GSimpleAction *action, GVariant *value, gpointer connection)
{
    sb_connection_allow_editing(connection, sb_connection_is_read_only(connection));
}

static void offer_recovery(SbWindowActions *self)
{
    self->recovery_offered = TRUE;
    if (self->recovery_dialog)
        return;

    GtkWindow *dialog = sb_recovery_flow_start(sb_dialog_front(GTK_WINDOW(self->window)), self->connection);

    g_set_weak_pointer(&self->recovery_dialog, dialog);
}

static void recover_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    offer_recovery(self);
}

static void keep_history_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbWindowActions *self = data;

    if (g_variant_get_boolean(value))
        sb_preferences_set_keep_history(TRUE);
    else
        sb_undo_flow_stop_keeping(self->window, self->connection);
}

/* Made on demand: GTK's own help overlay is built at start-up and stays hidden, and GTK 4.8 can crash when a
 * screen reader asks about a hidden window. */
static void shortcuts_cb(GSimpleAction *action, GVariant *value, gpointer window)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(SB_RESOURCE("window/shortcuts.ui"));

    sb_dialog_present(gtk_builder_get_object(builder, "shortcuts"), window);
}

static void help_cb(GSimpleAction *action, GVariant *value, gpointer window)
{
    sb_help_window_open(g_variant_get_string(value, NULL));
}

static void mark_current_reader(SbWindowActions *self)
{
    const char *reader = sb_connection_reader(self->connection);

    g_simple_action_set_state(find_action(self, "use-reader"),
                              g_variant_new_bytestring(reader ? reader : ""));
}

static void mark_keep_history(SbWindowActions *self)
{
    gboolean keep;

    g_object_get(self->connection, "keep-history", &keep, NULL);
    g_simple_action_set_state(find_action(self, "keep-history"), g_variant_new_boolean(keep));
}

static void card_changed_cb(SbWindowActions *self)
{
    self->recovery_offered = FALSE;
}

/* A write that has just failed tells why, and the offer would cover that. So there the banner makes it. */
static void follow_journal(SbWindowActions *self, gboolean can_recover)
{
    if (!sb_connection_flags(self->connection).journal)
        self->recovery_offered = FALSE;
    else if (self->was_writing)
        self->recovery_offered = TRUE;
    else if (can_recover && !self->recovery_offered)
        offer_recovery(self);
    self->was_writing = sb_connection_is_writing(self->connection);
}

static void update(SbWindowActions *self)
{
    const SbCardInfo *card = sb_connection_card(self->connection);
    SbSessionFlags flags = sb_connection_flags(self->connection);
    gboolean idle = !sb_connection_is_writing(self->connection);
    gboolean ready = idle && card && card->surveyed;
    gboolean locked = sb_connection_state(self->connection) == SB_STATE_LOCKED;
    gboolean whole = ready && card->reach != SB_REACH_CONTACTS;
    gboolean writable = ready && !sb_connection_is_read_only(self->connection);
    const struct {
        const char *name;
        gboolean enabled;
    } states[] = {
        {"undo", writable && flags.can_undo},
        {"redo", writable && flags.can_redo},
        {"lock", ready && flags.unlocked},
        {"reload", ready || sb_connection_state(self->connection) == SB_STATE_TROUBLE},
        {"unlock", locked},
        {"demo", idle},
        {"set-up", idle},
        {"profiles", idle},
        {"ports", idle},
        {"diagnose", locked || (ready && !card->profile)},
        {"use-reader", idle},
        {"use-readers", idle},
        {"recover", whole && flags.journal},
        {"backup", whole && !card->profile},
        {"restore", writable && !card->profile},
        {"erase", writable && card->kind != SB_SESSION_FILE},
        {"copy", whole},
        {"check", whole},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(states); i++)
        g_simple_action_set_enabled(find_action(self, states[i].name), states[i].enabled);
    follow_journal(self, whole);
}

static void add_actions(SbWindowActions *self)
{
    static const GActionEntry on_connection[] = {
        {"demo", demo_cb},
        {"use-reader", use_reader_cb, .parameter_type = "ay", .state = "b''"},
        {"borrow-modem", borrow_modem_cb},
        {"unlock", unlock_cb},
        {"lock", lock_cb},
        {"stop", stop_cb},
        {"lend-readers", lend_readers_cb, .parameter_type = "b"},
        {"edit-backup", edit_backup_cb},
    };
    static const GActionEntry on_window[] = {
        {"shortcuts", shortcuts_cb},
        {"help", help_cb, .parameter_type = "s"},
    };
    static const GActionEntry on_self[] = {
        {"use-readers", use_readers_cb},
        {"reload", reload_cb},
        {"recover", recover_cb},
        {"keep-history", .state = "true", .change_state = keep_history_cb},
    };
    GActionMap *map = G_ACTION_MAP(self->window);

    g_action_map_add_action_entries(map, on_connection, G_N_ELEMENTS(on_connection), self->connection);
    g_action_map_add_action_entries(map, on_window, G_N_ELEMENTS(on_window), self->window);
    g_action_map_add_action_entries(map, on_self, G_N_ELEMENTS(on_self), self);
    for (gsize i = 0; i < G_N_ELEMENTS(flows); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(flows[i].name, NULL);

        g_signal_connect(action, "activate", G_CALLBACK(flow_cb), self);
        g_action_map_add_action(map, G_ACTION(action));
    }
}

SbWindowActions *sb_window_actions_new(GtkApplicationWindow *window, SbConnection *connection)
{
    SbWindowActions *self = g_new0(SbWindowActions, 1);

    self->window = GTK_WIDGET(window);
    self->connection = connection;
    add_actions(self);
    g_signal_connect_swapped(connection, "card-changed", G_CALLBACK(card_changed_cb), self);
    g_signal_connect_swapped(connection, "notify::reader", G_CALLBACK(mark_current_reader), self);
    g_signal_connect_swapped(connection, "notify::keep-history", G_CALLBACK(mark_keep_history), self);
    g_signal_connect_swapped(connection, "notify", G_CALLBACK(update), self);
    mark_keep_history(self);
    update(self);
    return self;
}

void sb_window_actions_free(SbWindowActions *self)
{
    g_signal_handlers_disconnect_by_data(self->connection, self);
    g_clear_weak_pointer(&self->recovery_dialog);
    g_free(self);
}
