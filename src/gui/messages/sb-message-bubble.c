#include "sb-message-bubble.h"

#include "sb-message-words.h"
#include "sb-phrase.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbMessageBubble {
    GtkBox parent;
    GtkWidget *bubble;
    GtkLabel *text, *remarks, *caption;
    GtkActionable *remove;
};

G_DEFINE_FINAL_TYPE(SbMessageBubble, sb_message_bubble, GTK_TYPE_BOX)

static char *caption_for(const SbMessage *message)
{
    g_autoptr(GDateTime) time = sb_message_time(message);
    /* Translators: when a message was sent, in the notation of strftime. %:z is its zone, such as +01:00. */
    g_autofree char *when = time ? g_date_time_format(time, _("%-d %b %Y, %H:%M (UTC%:z)")) : NULL;

    if (sb_message_head(message)->kind == SB_SMS_DAMAGED && !sb_message_is_deleted(message))
        return g_strdup_printf(_("Slot %u"), sb_message_lowest_slot(message));
    return g_strjoin(" · ", sb_message_status_title(message), when ? when : _("No time stored"), NULL);
}

/* Marks that turn text round could disguise a link. Phones put them round numbers, so they go unseen. */
static char *body_to_show(const SbMessage *message)
{
    g_autofree char *body = sb_message_body(message);
    g_auto(GStrv) pieces = g_regex_split_simple("[\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]", body, 0, 0);
    g_autofree char *straight = g_strjoinv("", pieces);

    return sb_phrase_defuse(straight, "\t\n\r");
}

GtkWidget *sb_message_bubble_new(const SbMessage *message)
{
    SbMessageBubble *self = g_object_new(SB_TYPE_MESSAGE_BUBBLE, NULL);
    gboolean outgoing = sb_message_head(message)->kind == SB_SMS_SUBMIT;
    g_autofree char *body = body_to_show(message);
    g_autofree char *remarks = sb_message_remarks(message);
    g_autofree char *caption = caption_for(message);

    gtk_label_set_text(self->text, *body ? body : _("No text"));
    /* What Simbook says about a message must not look like what its sender wrote. */
    sb_widget_set_css_class(self->text, "aside", !*body || !sb_message_has_text(message));
    sb_widget_show_text(self->remarks, remarks);
    gtk_label_set_text(self->caption, caption);
    sb_widget_set_css_class(self->bubble, "outgoing", outgoing);
    sb_widget_set_css_class(self->bubble, "deleted", sb_message_is_deleted(message));
    gtk_widget_set_halign(self->bubble, outgoing ? GTK_ALIGN_END : GTK_ALIGN_START);
    gtk_label_set_xalign(self->caption, outgoing ? 1.0F : 0.0F);
    gtk_actionable_set_action_target(self->remove, "u", sb_message_lowest_slot(message));
    gtk_actionable_set_action_name(self->remove, "page.delete-message");
    return GTK_WIDGET(self);
}

static void sb_message_bubble_class_init(SbMessageBubbleClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("messages/message-bubble.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbMessageBubble, bubble);
    gtk_widget_class_bind_template_child(widget_class, SbMessageBubble, text);
    gtk_widget_class_bind_template_child(widget_class, SbMessageBubble, remarks);
    gtk_widget_class_bind_template_child(widget_class, SbMessageBubble, caption);
    gtk_widget_class_bind_template_child(widget_class, SbMessageBubble, remove);
}

static void sb_message_bubble_init(SbMessageBubble *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
