/* The messages of one conversation, under the name and number of the other person. */
#pragma once

#include <adwaita.h>

#define SB_TYPE_CONVERSATION_VIEW (sb_conversation_view_get_type())
G_DECLARE_FINAL_TYPE(SbConversationView, sb_conversation_view, SB, CONVERSATION_VIEW, GtkBox)

void sb_conversation_view_show(SbConversationView *self, const char *title, const GPtrArray *messages);
