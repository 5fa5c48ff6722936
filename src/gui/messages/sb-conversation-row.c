#include "sb-conversation-row.h"

#include "sb-caption.h"
#include "sb-conversation.h"
#include "sb-message-words.h"
#include "sb-phrase.h"
#include "sb-search.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbConversationRow {
    GtkListBoxRow parent;
    AdwAvatar *avatar;
    GtkLabel *title, *date, *summary;
    GPtrArray *messages;
    GPtrArray *keys; /* of the messages, for searching */
};

G_DEFINE_FINAL_TYPE(SbConversationRow, sb_conversation_row, GTK_TYPE_LIST_BOX_ROW)

static void show_summary(SbConversationRow *self, const SbMessage *message)
{
    g_autofree char *summary = sb_message_summary(message);
    g_autoptr(GDateTime) time = sb_message_time(message);

    if (!time)
        time = sb_conversation_latest(self->messages);

    /* Translators: the day of a conversation's last message, in the notation of strftime. Keep it short. */
    g_autofree char *date = time ? g_date_time_format(time, _("%-d %b %Y")) : NULL;

    sb_widget_show_text(self->date, date);
    gtk_label_set_text(self->summary, *summary ? summary : _("No text"));
}

static gboolean has_unread(const GPtrArray *messages)
{
    for (guint i = 0; i < messages->len; i++)
        if (sb_message_status(messages->pdata[i]) == SB_SMS_UNREAD)
            return TRUE;
    return FALSE;
}

static char *title_of(const GPtrArray *messages, const char *region)
{
    const SbMessage *first = messages->pdata[0];
    const char *address = sb_message_head(first)->address;

    if (sb_message_is_unreadable(first))
        return g_strdup_printf(ngettext("%u Unreadable Slot", "%u Unreadable Slots", messages->len),
                               messages->len);
    if (!first->name && sb_conversation_is_number(address))
        return sb_caption_number(address, region);
    return sb_phrase_tidy(sb_message_correspondent(first));
}

static char *key_of(const SbMessage *message)
{
    g_autofree char *body = sb_message_body(message);
    g_autofree char *all = g_strjoin(" ", body, sb_message_head(message)->address, message->name, NULL);

    return sb_search_key(all);
}

GtkWidget *sb_conversation_row_new(GPtrArray *messages, const char *region)
{
    SbConversationRow *self = g_object_new(SB_TYPE_CONVERSATION_ROW, NULL);
    const SbMessage *first = messages->pdata[0];
    g_autofree char *title = title_of(messages, region);

    self->messages = g_ptr_array_ref(messages);
    self->keys = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < messages->len; i++)
        g_ptr_array_add(self->keys, key_of(messages->pdata[i]));
    gtk_label_set_text(self->title, title);
    sb_widget_set_css_class(self->title, "heading", has_unread(messages));

    g_object_set(self->avatar, "text", title, "show-initials", first->name != NULL, NULL);
    if (sb_message_is_unreadable(first))
        adw_avatar_set_icon_name(self->avatar, "dialog-warning-symbolic");
    sb_widget_set_label(self, title);
    show_summary(self, messages->pdata[messages->len - 1]);
    return GTK_WIDGET(self);
}

GPtrArray *sb_conversation_row_messages(SbConversationRow *self)
{
    return self->messages;
}

const char *sb_conversation_row_title(SbConversationRow *self)
{
    return gtk_label_get_text(self->title);
}

gboolean sb_conversation_row_search(SbConversationRow *self, char *const *words)
{
    for (guint i = self->messages->len; i-- > 0;) {
        const SbMessage *message = self->messages->pdata[i];

        if (sb_search_matches(self->keys->pdata[i], words)) {
            show_summary(self, message);
            return TRUE;
        }
    }
    return FALSE;
}

static void sb_conversation_row_finalize(GObject *object)
{
    g_clear_pointer(&SB_CONVERSATION_ROW(object)->messages, g_ptr_array_unref);
    g_clear_pointer(&SB_CONVERSATION_ROW(object)->keys, g_ptr_array_unref);
    G_OBJECT_CLASS(sb_conversation_row_parent_class)->finalize(object);
}

static void sb_conversation_row_class_init(SbConversationRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_conversation_row_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("messages/conversation-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbConversationRow, avatar);
    gtk_widget_class_bind_template_child(widget_class, SbConversationRow, title);
    gtk_widget_class_bind_template_child(widget_class, SbConversationRow, date);
    gtk_widget_class_bind_template_child(widget_class, SbConversationRow, summary);
}

static void sb_conversation_row_init(SbConversationRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
