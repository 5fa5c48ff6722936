/* One message in a conversation. Its text is only ever shown as plain text. */
#pragma once

#include "sb-message.h"

#include <adwaita.h>

#define SB_TYPE_MESSAGE_BUBBLE (sb_message_bubble_get_type())
G_DECLARE_FINAL_TYPE(SbMessageBubble, sb_message_bubble, SB, MESSAGE_BUBBLE, GtkBox)

/* Its button activates "page.delete-message" with the message's lowest slot. */
GtkWidget *sb_message_bubble_new(const SbMessage *message);
