#include "sb-conversation-view.h"

#include "sb-caption.h"
#include "sb-message-bubble.h"
#include "sb-widget.h"

struct _SbConversationView {
    GtkBox parent;
    GtkLabel *title, *address;
    GtkBox *bubbles;
};

G_DEFINE_FINAL_TYPE(SbConversationView, sb_conversation_view, GTK_TYPE_BOX)

void sb_conversation_view_show(SbConversationView *self, const char *title, const GPtrArray *messages)
{
    const SbMessage *first = messages->pdata[0];
    g_autofree char *number = first->name ? sb_caption_number(sb_message_head(first)->address, NULL) : NULL;

    gtk_label_set_text(self->title, title);
    sb_widget_show_text(self->address, number);
    sb_widget_clear_box(self->bubbles);
    for (guint i = 0; i < messages->len; i++)
        gtk_box_append(self->bubbles, sb_message_bubble_new(messages->pdata[i]));
}

static void sb_conversation_view_class_init(SbConversationViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("messages/conversation-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbConversationView, title);
    gtk_widget_class_bind_template_child(widget_class, SbConversationView, address);
    gtk_widget_class_bind_template_child(widget_class, SbConversationView, bubbles);
}

static void sb_conversation_view_init(SbConversationView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
