/* The window's layout, and which page it shows. */
#include "sb-window.h"

#include "sb-banner.h"
#include "sb-dialog.h"
#include "sb-feedback.h"
#include "sb-follower.h"
#include "sb-key-repeat.h"
#include "sb-page-shelf.h"
#include "sb-page.h"
#include "sb-port-watch.h"
#include "sb-preferences.h"
#include "sb-reach.h"
#include "sb-sidebar.h"
#include "sb-status-page.h"
#include "sb-widget.h"
#include "sb-window-actions.h"

#include <glib/gi18n.h>

struct _SbWindow {
    AdwApplicationWindow parent;
    AdwToastOverlay *toasts;
    AdwLeaflet *leaflet;
    AdwHeaderBar *header;
    SbSidebar *sidebar;
    AdwWindowTitle *title;
    AdwBin *start_tools, *end_tools;
    GtkStack *stack;
    SbStatusPage *status;
    GtkWidget *back;
    SbBanner *backup_banner, *journal_banner, *waiting_banner, *unlocked_banner;
    GtkRevealer *progress_bar;
    GtkProgressBar *progress;

    SbConnection *connection;
    SbWindowActions *actions;
    SbFeedback *feedback;
    SbPortWatch *port_watch;
    SbPageShelf *pages;
    GSettings *settings;
    const SbPageInfo *wanted; /* kept from card to card */
    SbPage *page;             /* on show, or NULL */
    GBinding *subtitle;       /* to that page */
    gboolean closing;         /* once the write under way has ended */
    gboolean discarding;      /* the user has agreed to close without applying */
};

G_DEFINE_FINAL_TYPE(SbWindow, sb_window, ADW_TYPE_APPLICATION_WINDOW)

static void bind_subtitle(SbWindow *self)
{
    g_clear_pointer(&self->subtitle, g_binding_unbind);
    if (self->page)
        self->subtitle =
            g_object_bind_property(self->page, "subtitle", self->title, "subtitle", G_BINDING_SYNC_CREATE);
    else
        adw_window_title_set_subtitle(self->title, "");
}

static void set_page(SbWindow *self, SbPage *page)
{
    if (page == self->page)
        return;
    if (self->page)
        sb_page_set_current(self->page, FALSE);
    self->page = page;
    adw_bin_set_child(self->start_tools, page ? sb_page_tools(page, GTK_PACK_START) : NULL);
    adw_bin_set_child(self->end_tools, page ? sb_page_tools(page, GTK_PACK_END) : NULL);
    /* Replacing a group in one go would leave menus with the old group's actions. */
    gtk_widget_insert_action_group(GTK_WIDGET(self), "page", NULL);
    if (page)
        gtk_widget_insert_action_group(GTK_WIDGET(self), "page", G_ACTION_GROUP(sb_page_actions(page)));

    GtkWidget *old = gtk_stack_get_visible_child(self->stack);
    GtkWidget *shown = page ? GTK_WIDGET(page) : GTK_WIDGET(self->status);

    /* Screen readers are told of every visible child of a stack. */
    gtk_widget_show(shown);
    gtk_stack_set_visible_child(self->stack, shown);
    gtk_widget_hide(old);
    bind_subtitle(self);
    if (page)
        sb_page_set_current(page, TRUE);
}

/* The wanted page, unless the card is known to lack it. */
static const SbPageInfo *choose_page(SbWindow *self, const SbCardInfo *card)
{
    if (card && card->profile)
        return sb_page_info_find("fdn");
    if (card && card->surveyed && !sb_page_info_is_offered(self->wanted, card))
        return sb_page_info_first();
    return self->wanted;
}

static void update_backup_banner(SbWindow *self, const SbCardInfo *card)
{
    if (card && card->reach == SB_REACH_CONTACTS)
        sb_banner_show(self->backup_banner, sb_reach_describe_contacts_only(), NULL, NULL);
    else if (!card || card->kind != SB_SESSION_FILE)
        sb_banner_show(self->backup_banner, NULL, NULL, NULL);
    else if (card->profile)
        sb_banner_show(self->backup_banner, _("This is a profile, not a card. Changes are saved at once."),
                       NULL, NULL);
    else if (sb_connection_is_read_only(self->connection))
        sb_banner_show(self->backup_banner, _("This is a backup file, not a card"), _("_Edit Backup"),
                       "win.edit-backup");
    else
        sb_banner_show(self->backup_banner, _("Changes are saved to the backup at once"), _("Stop _Editing"),
                       "win.edit-backup");
}

/* Those that come and go while the user works are below the page, so that nothing moves under the pointer. */
static void update_banners(SbWindow *self, gboolean ready)
{
    SbSessionFlags flags = sb_connection_flags(self->connection);
    gboolean unfinished = ready && flags.journal && !sb_connection_is_writing(self->connection);
    const SbPageInfo *waiting = sb_page_shelf_find_waiting(self->pages);
    g_autofree char *text = NULL;

    if (waiting)
        /* Translators: %s is a page, such as Provider. */
        text = g_strdup_printf(_("Changes to “%s” wait for their card. Put it back to apply them."),
                               _(waiting->title));
    update_backup_banner(self, sb_connection_card(self->connection));
    sb_banner_show(self->waiting_banner, text, _("_Discard"), "win.drop-waiting");
    sb_banner_show(self->journal_banner, unfinished ? _("A change to this card is unfinished") : NULL,
                   _("_Review…"), "win.recover");
    sb_banner_show(self->unlocked_banner,
                   ready && flags.unlocked ? _("Protected parts of the card are unlocked") : NULL, _("_Lock"),
                   "win.lock");
}

static gboolean is_nested(SbWindow *self)
{
    return self->page && sb_page_is_nested(self->page);
}

static void update_marks(SbWindow *self)
{
    gtk_widget_set_visible(self->back, adw_leaflet_get_folded(self->leaflet) || is_nested(self));
    for (guint i = 0; sb_page_info_at(i); i++)
        sb_sidebar_mark_unsaved(self->sidebar, i, sb_page_shelf_is_unsaved(self->pages, sb_page_info_at(i)));
}

static void update(SbWindow *self)
{
    const SbCardInfo *card = sb_connection_card(self->connection);
    const SbPageInfo *info = choose_page(self, card);
    gboolean ready =
        sb_connection_state(self->connection) == SB_STATE_READY && sb_page_info_is_offered(info, card);

    set_page(self, ready ? sb_page_shelf_get(self->pages, info) : NULL);
    adw_window_title_set_title(self->title, ready ? _(info->title) : "");
    sb_sidebar_select(self->sidebar, info);
    if (info != sb_page_info_first())
        sb_connection_release_survey(self->connection);
    update_banners(self, ready);
    update_marks(self);
}

/* A dialog that has come since the user asked to leave tells of a failure, or asks something, so the window
 * stays. */
static void writing_cb(SbWindow *self)
{
    if (!self->closing || sb_connection_is_writing(self->connection))
        return;
    self->closing = FALSE;
    if (sb_dialog_is_over(ADW_APPLICATION_WINDOW(self)))
        self->discarding = FALSE;
    else
        gtk_window_close(GTK_WINDOW(self));
}

static void card_changed_cb(SbWindow *self)
{
    set_page(self, NULL);
    sb_page_shelf_change_card(self->pages);
    adw_leaflet_navigate(self->leaflet, ADW_NAVIGATION_DIRECTION_FORWARD);
}

static void show_page_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbWindow *self = data;

    self->wanted = sb_page_info_find(g_variant_get_string(value, NULL));
    update(self);
    adw_leaflet_navigate(self->leaflet, ADW_NAVIGATION_DIRECTION_FORWARD);
}

static void back_cb(GtkWidget *widget, const char *name, GVariant *value)
{
    SbWindow *self = SB_WINDOW(widget);

    if (is_nested(self))
        SB_PAGE_GET_CLASS(self->page)->go_back(self->page);
    else
        adw_leaflet_navigate(self->leaflet, ADW_NAVIGATION_DIRECTION_BACK);
}

static void drop_waiting_cb(GtkWidget *widget, const char *name, GVariant *value)
{
    sb_page_shelf_drop_waiting(SB_WINDOW(widget)->pages);
    update(SB_WINDOW(widget));
}

/* Ctrl+A and Ctrl+C are for the text that has the focus, and else for the page. They are caught on the way
 * down, because a list would swallow the first, and an empty field would pass it on. */
static gboolean page_shortcut_cb(GtkWidget *window, GVariant *arguments, gpointer action)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));

    if (GTK_IS_EDITABLE(focus) || GTK_IS_LABEL(focus))
        return FALSE;
    return gtk_widget_activate_action(window, action, NULL);
}

static void add_page_shortcut(SbWindow *self, guint key, const char *action)
{
    GtkEventController *keys = gtk_shortcut_controller_new();

    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(key, GDK_CONTROL_MASK),
                         gtk_callback_action_new(page_shortcut_cb, (gpointer)action, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

/* In one column the title needs the room of the buttons that minimize and maximize. */
static void folded_cb(SbWindow *self)
{
    g_autofree char *usual = NULL;

    if (!self->pages)
        return;
    update_marks(self);
    g_object_get(gtk_widget_get_settings(GTK_WIDGET(self)), "gtk-decoration-layout", &usual, NULL);

    g_autoptr(GString) layout = g_string_new(usual);

    g_string_replace(layout, "minimize", "", 0);
    g_string_replace(layout, "maximize", "", 0);
    adw_header_bar_set_decoration_layout(self->header,
                                         adw_leaflet_get_folded(self->leaflet) ? layout->str : NULL);
}

static void discard_cb(gpointer window, const char *text, gpointer data)
{
    SB_WINDOW(window)->discarding = TRUE;
    gtk_window_close(window);
}

/* TRUE if the window must stay for an answer. */
static gboolean ask_about_unsaved(SbWindow *self)
{
    const SbPageInfo *info = sb_page_shelf_find_unsaved(self->pages);

    if (!info || self->discarding)
        return FALSE;

    /* Translators: %s is a page, such as Provider. */
    g_autofree char *body =
        g_strdup_printf(_("The changes to “%s” have not been applied to the card."), _(info->title));

    if (sb_page_shelf_is_unsaved(self->pages, info))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.show-page", "s", info->id);
    sb_dialog_confirm(GTK_WIDGET(self), _("Discard Changes?"), body, _("_Discard"), SB_VERB_DESTRUCTIVE,
                      discard_cb, NULL);
    return TRUE;
}

static gboolean sb_window_close_request(GtkWindow *window)
{
    SbWindow *self = SB_WINDOW(window);
    int width, height;

    gtk_window_get_default_size(window, &width, &height);
    g_settings_set(self->settings, "window-size", "(ii)", width, height);
    g_settings_set_boolean(self->settings, "window-maximized", gtk_window_is_maximized(window));
    if (!sb_dialog_close_all_to_leave(window))
        return TRUE;
    self->closing = sb_connection_is_writing(self->connection);
    if (self->closing) {
        sb_connection_tell(self->connection, _("Simbook will close when the card has been written"));
        return TRUE;
    }
    if (ask_about_unsaved(self))
        return TRUE;
    return GTK_WINDOW_CLASS(sb_window_parent_class)->close_request(window);
}

static void sb_window_dispose(GObject *object)
{
    SbWindow *self = SB_WINDOW(object);

    g_clear_pointer(&self->actions, sb_window_actions_free);
    g_clear_pointer(&self->port_watch, sb_port_watch_free);
    g_clear_pointer(&self->feedback, sb_feedback_free);
    if (self->connection) {
        sb_follower_set_connection(GTK_WINDOW(self), NULL);
        g_signal_handlers_disconnect_by_data(self->connection, self);
        set_page(self, NULL);
        g_object_run_dispose(G_OBJECT(self->connection));
    }
    g_clear_pointer(&self->pages, sb_page_shelf_free);
    g_clear_object(&self->settings);
    /* Pages and dialogs use the connection until they go. */
    g_autoptr(SbConnection) connection = g_steal_pointer(&self->connection);

    G_OBJECT_CLASS(sb_window_parent_class)->dispose(object);
}

static void sb_window_class_init(SbWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = sb_window_dispose;
    GTK_WINDOW_CLASS(klass)->close_request = sb_window_close_request;
    g_type_ensure(SB_TYPE_BANNER);
    g_type_ensure(SB_TYPE_SIDEBAR);
    g_type_ensure(SB_TYPE_STATUS_PAGE);
    gtk_widget_class_install_action(widget_class, "win.back", NULL, back_cb);
    gtk_widget_class_install_action(widget_class, "win.drop-waiting", NULL, drop_waiting_cb);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("window/window.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, leaflet);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, sidebar);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, title);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, start_tools);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, end_tools);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, stack);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, status);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, back);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, backup_banner);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, journal_banner);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, waiting_banner);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, unlocked_banner);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, progress_bar);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, progress);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, header);
    gtk_widget_class_bind_template_callback(widget_class, folded_cb);
}

/* Handlers run in this order, so a window that waits to close goes last. */
static void follow_connection(SbWindow *self)
{
    SbConnection *connection = self->connection;
    SbFeedbackParts parts = {.window = GTK_WINDOW(self),
                             .toasts = self->toasts,
                             .progress_bar = self->progress_bar,
                             .progress = self->progress};

    sb_follower_set_connection(GTK_WINDOW(self), connection);
    sb_sidebar_follow(self->sidebar, connection);
    sb_status_page_follow(self->status, connection);
    g_signal_connect_swapped(connection, "card-changed", G_CALLBACK(card_changed_cb), self);
    g_signal_connect_swapped(connection, "notify", G_CALLBACK(update), self);
    self->port_watch = sb_port_watch_new(connection);
    self->feedback = sb_feedback_new(connection, &parts);
    self->actions = sb_window_actions_new(GTK_APPLICATION_WINDOW(self), connection);
    g_signal_connect_swapped(connection, "notify::writing", G_CALLBACK(writing_cb), self);
    update(self);
}

static void sb_window_init(SbWindow *self)
{
    static const GActionEntry actions[] = {{"show-page", show_page_cb, .parameter_type = "s"}};
    int width, height;

    gtk_widget_init_template(GTK_WIDGET(self));
    self->settings = sb_preferences_new();
    g_settings_get(self->settings, "window-size", "(ii)", &width, &height);
    g_object_set(self, "default-width", width, "default-height", height, "maximized",
                 g_settings_get_boolean(self->settings, "window-maximized"), NULL);
    self->wanted = sb_page_info_first();
    self->connection = sb_connection_new();
    self->pages = sb_page_shelf_new(self->stack, self->connection, G_CALLBACK(update_marks), self);
    sb_key_repeat_ignore(GTK_WIDGET(self), GDK_KEY_Delete);
    add_page_shortcut(self, GDK_KEY_a, "page.select-all");
    add_page_shortcut(self, GDK_KEY_c, "page.copy");
    g_settings_bind(self->settings, "keep-history", self->connection, "keep-history", G_SETTINGS_BIND_GET);
    g_settings_bind(self->settings, "port", self->connection, "port", G_SETTINGS_BIND_DEFAULT);
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    follow_connection(self);
}

SbWindow *sb_window_new(GtkApplication *application)
{
    return g_object_new(SB_TYPE_WINDOW, "application", application, NULL);
}

SbConnection *sb_window_connection(SbWindow *self)
{
    return self->connection;
}
