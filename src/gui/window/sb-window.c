/* The window's layout, and which page it shows. */
#include "sb-window.h"

#include "sb-feedback.h"
#include "sb-page.h"
#include "sb-preferences.h"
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
    GtkRevealer *journal_bar, *unlocked_bar, *progress_bar;
    GtkProgressBar *progress;

    SbConnection *connection;
    SbWindowActions *actions;
    SbFeedback *feedback;
    GSettings *settings;
    const SbPageInfo *wanted; /* kept from card to card */
    SbPage *page;             /* on show, or NULL */
    GBinding *subtitle;       /* to that page */
    gboolean closing;         /* once the write under way has ended */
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

static SbPage *get_page(SbWindow *self, const SbPageInfo *info)
{
    GtkWidget *page = gtk_stack_get_child_by_name(self->stack, info->id);

    if (!page) {
        page = GTK_WIDGET(sb_page_new(info->get_type(), self->connection, info->scope));
        gtk_stack_add_named(self->stack, page, info->id);
    }
    return SB_PAGE(page);
}

/* The wanted page, unless the card is known to lack it. */
static const SbPageInfo *choose_page(SbWindow *self, const SbCardInfo *card)
{
    if (card && card->surveyed && !sb_page_info_is_offered(self->wanted, card))
        return sb_page_info_first();
    return self->wanted;
}

static void update(SbWindow *self)
{
    const SbCardInfo *card = sb_connection_card(self->connection);
    const SbPageInfo *info = choose_page(self, card);
    gboolean ready =
        sb_connection_state(self->connection) == SB_STATE_READY && sb_page_info_is_offered(info, card);
    SbSessionFlags flags = sb_connection_flags(self->connection);

    set_page(self, ready ? get_page(self, info) : NULL);
    adw_window_title_set_title(self->title, ready ? _(info->title) : "");
    sb_sidebar_select(self->sidebar, info);
    gtk_revealer_set_reveal_child(self->journal_bar,
                                  ready && flags.journal && !sb_connection_is_writing(self->connection));
    gtk_revealer_set_reveal_child(self->unlocked_bar, ready && flags.unlocked);
}

/* The user must see a failure or a remark, so the window does not close over it. */
static void stay_open_cb(SbWindow *self)
{
    self->closing = FALSE;
}

static void writing_cb(SbWindow *self)
{
    if (self->closing && !sb_connection_is_writing(self->connection))
        gtk_window_destroy(GTK_WINDOW(self));
}

static void card_changed_cb(SbWindow *self)
{
    set_page(self, NULL);
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->stack)), *next; child; child = next) {
        next = gtk_widget_get_next_sibling(child);
        if (SB_IS_PAGE(child))
            gtk_stack_remove(self->stack, child);
    }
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
    adw_leaflet_navigate(SB_WINDOW(widget)->leaflet, ADW_NAVIGATION_DIRECTION_BACK);
}

/* In one column the title needs the room of the buttons that minimize and maximize. */
static void folded_cb(SbWindow *self)
{
    g_autofree char *usual = NULL;

    if (!self->header)
        return;
    g_object_get(gtk_widget_get_settings(GTK_WIDGET(self)), "gtk-decoration-layout", &usual, NULL);

    g_autoptr(GString) layout = g_string_new(usual);

    g_string_replace(layout, "minimize", "", 0);
    g_string_replace(layout, "maximize", "", 0);
    adw_header_bar_set_decoration_layout(self->header,
                                         adw_leaflet_get_folded(self->leaflet) ? layout->str : NULL);
}

static gboolean sb_window_close_request(GtkWindow *window)
{
    SbWindow *self = SB_WINDOW(window);
    int width, height;

    gtk_window_get_default_size(window, &width, &height);
    g_settings_set(self->settings, "window-size", "(ii)", width, height);
    g_settings_set_boolean(self->settings, "window-maximized", gtk_window_is_maximized(window));
    self->closing = sb_connection_is_writing(self->connection);
    if (self->closing) {
        sb_connection_tell(self->connection, _("Simbook will close when the card has been written"));
        return TRUE;
    }
    return GTK_WINDOW_CLASS(sb_window_parent_class)->close_request(window);
}

static void sb_window_dispose(GObject *object)
{
    SbWindow *self = SB_WINDOW(object);

    g_clear_pointer(&self->actions, sb_window_actions_free);
    g_clear_pointer(&self->feedback, sb_feedback_free);
    if (self->connection) {
        g_signal_handlers_disconnect_by_data(self->connection, self);
        set_page(self, NULL);
        g_object_run_dispose(G_OBJECT(self->connection));
    }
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
    g_type_ensure(SB_TYPE_SIDEBAR);
    g_type_ensure(SB_TYPE_STATUS_PAGE);
    gtk_widget_class_install_action(widget_class, "win.back", NULL, back_cb);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("window/window.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, leaflet);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, sidebar);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, title);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, start_tools);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, end_tools);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, stack);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, status);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, journal_bar);
    gtk_widget_class_bind_template_child(widget_class, SbWindow, unlocked_bar);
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

    sb_sidebar_follow(self->sidebar, connection);
    sb_status_page_follow(self->status, connection);
    g_signal_connect_swapped(connection, "card-changed", G_CALLBACK(card_changed_cb), self);
    g_signal_connect_swapped(connection, "failed", G_CALLBACK(stay_open_cb), self);
    g_signal_connect_swapped(connection, "remarked", G_CALLBACK(stay_open_cb), self);
    g_signal_connect_swapped(connection, "notify", G_CALLBACK(update), self);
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
    g_settings_bind(self->settings, "keep-history", self->connection, "keep-history", G_SETTINGS_BIND_GET);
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
