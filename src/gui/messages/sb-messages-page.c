#include "sb-messages-page.h"

#include "sb-banner.h"
#include "sb-conversation-row.h"
#include "sb-conversation-view.h"
#include "sb-conversation.h"
#include "sb-erase-flow.h"
#include "sb-message-flows.h"
#include "sb-message-shelf.h"
#include "sb-search.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbMessagesPage {
    SbPage parent;
    GtkSearchBar *search_bar;
    GtkEditable *search;
    GtkWidget *spinner, *list_pane, *tools;
    AdwStatusPage *status;
    AdwLeaflet *leaflet;
    GtkListBox *list;
    SbConversationView *view;
    SbBanner *deleted_banner, *full_banner;
    SbMessageShelf *shelf;
    SbMessageScope scope;
    gboolean loaded;
    GPtrArray *chosen; /* the messages of the conversation on show; or NULL */
};

G_DEFINE_FINAL_TYPE(SbMessagesPage, sb_messages_page, SB_TYPE_PAGE)

static void nesting_cb(SbMessagesPage *self)
{
    gboolean folded = adw_leaflet_get_folded(self->leaflet);

    sb_page_set_nested(self, folded && adw_leaflet_get_visible_child(self->leaflet) != self->list_pane);
}

static void sb_messages_page_go_back(SbPage *page)
{
    SbMessagesPage *self = SB_MESSAGES_PAGE(page);

    adw_leaflet_set_visible_child(self->leaflet, self->list_pane);
}

static void row_selected_cb(SbMessagesPage *self, SbConversationRow *row)
{
    if (!row)
        return;
    g_clear_pointer(&self->chosen, g_ptr_array_unref);
    self->chosen = g_ptr_array_ref(sb_conversation_row_messages(row));
    sb_conversation_view_show(self->view, sb_conversation_row_title(row), self->chosen);
}

static void row_activated_cb(SbMessagesPage *self)
{
    adw_leaflet_set_visible_child(self->leaflet, GTK_WIDGET(self->view));
}

static void search_activated_cb(SbMessagesPage *self)
{
    if (gtk_widget_get_visible(GTK_WIDGET(self->leaflet)))
        row_activated_cb(self);
}

static gboolean is_chosen(SbMessagesPage *self, const GPtrArray *messages)
{
    for (guint i = 0; self->chosen && i < messages->len; i++)
        if (sb_message_array_covers(self->chosen, messages->pdata[i]))
            return TRUE;
    return FALSE;
}

static void show_status(SbMessagesPage *self)
{
    const GError *error = sb_message_shelf_error(self->shelf);
    g_autofree char *problem = error ? g_markup_escape_text(error->message, -1) : NULL;

    if (gtk_list_box_get_row_at_index(self->list, 0))
        g_object_set(self->status, "icon-name", "edit-find-symbolic", "title", _("No Results"), "description",
                     NULL, NULL);
    else if (problem)
        g_object_set(self->status, "icon-name", "dialog-warning-symbolic", "title",
                     _("Cannot Read the Messages"), "description", problem, NULL);
    else
        g_object_set(self->status, "icon-name", "mail-unread-symbolic", "title", _("No Messages"),
                     "description", _("Most phones keep messages in their own memory, and not on the card."),
                     NULL);
}

/* The conversation on show stays so if it is still there. Otherwise the first one takes its place. */
static void filter_cb(SbMessagesPage *self)
{
    g_auto(GStrv) words = sb_search_words(gtk_editable_get_text(self->search));
    /* What looks like a phone number may be a time or a sum. */
    g_autofree char *plain = sb_search_key(gtk_editable_get_text(self->search));
    char *const as_typed[] = {plain, NULL};
    GtkListBoxRow *first = NULL, *kept = NULL, *row;

    if (!self->loaded)
        return;
    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->list, i)); i++) {
        gboolean found = sb_conversation_row_search(SB_CONVERSATION_ROW(row), words) ||
                         sb_conversation_row_search(SB_CONVERSATION_ROW(row), as_typed);

        gtk_widget_set_visible(GTK_WIDGET(row), found);
        if (found && !first)
            first = row;
        if (found && !kept && is_chosen(self, sb_conversation_row_messages(SB_CONVERSATION_ROW(row))))
            kept = row;
    }
    if (!kept)
        sb_messages_page_go_back(SB_PAGE(self));
    gtk_list_box_select_row(self->list, kept ? kept : first);
    show_status(self);
    gtk_widget_set_visible(GTK_WIDGET(self->status), !first);
    gtk_widget_set_visible(GTK_WIDGET(self->leaflet), first != NULL);
}

static void update_actions(SbMessagesPage *self)
{
    gboolean writable = !sb_connection_is_read_only(sb_page_connection(self));
    gboolean any_shown = gtk_list_box_get_row_at_index(self->list, 0) != NULL;

    sb_page_enable(self, "export", any_shown);
    sb_page_enable(self, "export-csv", any_shown);
    sb_page_enable(self, "export-text", any_shown);
    sb_page_enable(self, "delete-message", writable);
    sb_page_enable(self, "delete-conversation", writable);
    sb_page_enable(self, "clear", writable && sb_message_shelf_messages(self->shelf)->len > 0);
}

static void show_room(SbMessagesPage *self, guint unseen)
{
    SbPool slots = sb_message_shelf_slots(self->shelf);
    g_autofree char *used = slots.total > 0 ? sb_pool_describe(slots) : g_strdup("");
    g_autofree char *offer = g_strdup_printf(
        ngettext("%u deleted message can still be read", "%u deleted messages can still be read", unseen),
        unseen);
    gboolean full = slots.total > 0 && slots.used == slots.total;

    sb_page_set_subtitle(self, used);
    sb_banner_show(self->deleted_banner, unseen > 0 ? offer : NULL, _("_Show"), "page.show-deleted");
    sb_banner_show(self->full_banner,
                   full ? _("The card is full, which can keep new messages from arriving") : NULL, NULL,
                   NULL);
}

static void rebuild(SbMessagesPage *self)
{
    const GPtrArray *all = sb_message_shelf_messages(self->shelf);
    const SbCardInfo *card = sb_connection_card(sb_page_connection(self));
    g_autoptr(GPtrArray) shown = g_ptr_array_new();

    for (guint i = 0; i < all->len; i++)
        if (self->scope == SB_MESSAGES_WITH_DELETED || !sb_message_is_deleted(all->pdata[i]))
            g_ptr_array_add(shown, all->pdata[i]);

    g_autoptr(GPtrArray) conversations = sb_conversations_gather(shown);

    sb_widget_clear_list(self->list);
    for (guint i = 0; i < conversations->len; i++)
        gtk_list_box_append(self->list,
                            sb_conversation_row_new(conversations->pdata[i], card ? card->region : NULL));
    self->loaded = TRUE;
    gtk_widget_hide(self->spinner);
    filter_cb(self);
    show_room(self, all->len - shown->len);
    update_actions(self);
}

static void show_deleted_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbMessagesPage *self = data;

    g_simple_action_set_state(action, value);
    self->scope = g_variant_get_boolean(value) ? SB_MESSAGES_WITH_DELETED : SB_MESSAGES_LIVE;
    if (self->loaded)
        rebuild(self);
}

static void export_xml_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_message_flows_export(data, SB_MESSAGE_XML, SB_MESSAGES_PAGE(data)->scope);
}

static void export_csv_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_message_flows_export(data, SB_MESSAGE_CSV, SB_MESSAGES_PAGE(data)->scope);
}

static void export_text_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_message_flows_export(data, SB_MESSAGE_TEXT, SB_MESSAGES_PAGE(data)->scope);
}

static void delete_cb(GSimpleAction *action, GVariant *slot, gpointer data)
{
    SbMessagesPage *self = data;
    g_autoptr(GPtrArray) doomed = g_ptr_array_new();

    for (guint i = 0; self->chosen && i < self->chosen->len; i++)
        if (!slot || sb_message_has_slot(self->chosen->pdata[i], g_variant_get_uint32(slot)))
            g_ptr_array_add(doomed, self->chosen->pdata[i]);
    if (doomed->len > 0)
        sb_message_flows_delete(SB_PAGE(self), doomed);
}

static void clear_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    sb_erase_flow_messages(data, sb_page_connection(data));
}

static void sb_messages_page_start(SbPage *page, guint scope)
{
    SbMessagesPage *self = SB_MESSAGES_PAGE(page);

    self->shelf = sb_message_shelf_new(sb_page_connection(self));
    g_signal_connect_object(self->shelf, "changed", G_CALLBACK(rebuild), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(sb_page_connection(self), "notify::read-only", G_CALLBACK(update_actions), self,
                            G_CONNECT_SWAPPED);
    update_actions(self);
}

static void sb_messages_page_refresh(SbPage *page)
{
    sb_message_shelf_load(SB_MESSAGES_PAGE(page)->shelf);
}

static void sb_messages_page_dispose(GObject *object)
{
    SbMessagesPage *self = SB_MESSAGES_PAGE(object);

    g_clear_object(&self->shelf);
    g_clear_pointer(&self->chosen, g_ptr_array_unref);
    G_OBJECT_CLASS(sb_messages_page_parent_class)->dispose(object);
}

static void sb_messages_page_class_init(SbMessagesPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = sb_messages_page_dispose;
    SB_PAGE_CLASS(klass)->start = sb_messages_page_start;
    SB_PAGE_CLASS(klass)->refresh = sb_messages_page_refresh;
    SB_PAGE_CLASS(klass)->go_back = sb_messages_page_go_back;
    g_type_ensure(SB_TYPE_BANNER);
    g_type_ensure(SB_TYPE_CONVERSATION_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("messages/messages-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbMessagesPage, search_bar);
    gtk_widget_class_bind_template_child(widget_class, SbMessagesPage, search);
    gtk_widget_class_bind_template_child(widget_class, SbMessagesPage, spinner);
    gtk_widget_class_bind_template_child(widget_class, SbMessagesPage, list_pane);
    gtk_widget_class_bind_template_child(widget_class, SbMessagesPage, tools);
    gtk_widget_class_bind_template_child(widget_class, SbMessagesPage, status);
    gtk_widget_class_bind_template_child(widget_class, SbMessagesPage, leaflet);
    gtk_widget_class_bind_template_child(widget_class, SbMessagesPage, list);
    gtk_widget_class_bind_template_child(widget_class, SbMessagesPage, view);
    gtk_widget_class_bind_template_child(widget_class, SbMessagesPage, deleted_banner);
    gtk_widget_class_bind_template_child(widget_class, SbMessagesPage, full_banner);
    gtk_widget_class_bind_template_callback(widget_class, filter_cb);
    gtk_widget_class_bind_template_callback(widget_class, search_activated_cb);
    gtk_widget_class_bind_template_callback(widget_class, nesting_cb);
    gtk_widget_class_bind_template_callback(widget_class, row_selected_cb);
    gtk_widget_class_bind_template_callback(widget_class, row_activated_cb);
}

static void sb_messages_page_init(SbMessagesPage *self)
{
    static const GActionEntry actions[] = {
        {"show-deleted", .state = "false", .change_state = show_deleted_cb},
        {"export", export_xml_cb},
        {"export-csv", export_csv_cb},
        {"export-text", export_text_cb},
        {"delete-message", delete_cb, .parameter_type = "u"},
        {"delete-conversation", delete_cb},
        {"clear", clear_cb},
    };

    gtk_widget_init_template(GTK_WIDGET(self));

    g_autoptr(GPropertyAction) search =
        g_property_action_new("search", self->search_bar, "search-mode-enabled");

    g_action_map_add_action_entries(sb_page_actions(self), actions, G_N_ELEMENTS(actions), self);
    g_action_map_add_action(sb_page_actions(self), G_ACTION(search));
    gtk_search_bar_connect_entry(self->search_bar, self->search);
    gtk_search_bar_set_key_capture_widget(self->search_bar, GTK_WIDGET(self));
    sb_page_set_tools(self, NULL, self->tools);
}
