/* A conversation in the list: whom it is with, and its last message. */
#pragma once

#include "sb-message.h"

#include <adwaita.h>

#define SB_TYPE_CONVERSATION_ROW (sb_conversation_row_get_type())
G_DECLARE_FINAL_TYPE(SbConversationRow, sb_conversation_row, SB, CONVERSATION_ROW, GtkListBoxRow)

/* Keeps a reference to `messages`. `region` may be NULL. */
GtkWidget *sb_conversation_row_new(GPtrArray *messages, const char *region);
GPtrArray *sb_conversation_row_messages(SbConversationRow *self);
/* The contact's name, or else the number in groups. */
const char *sb_conversation_row_title(SbConversationRow *self);
/* Whether a message has all of these words, from sb_search_words(), in its text, name or number. The row then
 * shows that one. */
gboolean sb_conversation_row_search(SbConversationRow *self, char *const *words);
