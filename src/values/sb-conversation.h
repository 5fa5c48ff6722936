/* Messages, gathered by the person that they are from or to. */
#pragma once

#include "sb-message.h"

/* An array of conversations, the latest first. Each is an array of copies of its messages, the oldest first.
 * The national and international forms of a number are one person. */
GPtrArray *sb_conversations_gather(const GPtrArray *messages);
/* The latest time of these messages; or NULL. */
GDateTime *sb_conversation_latest(const GPtrArray *messages);
/* Whether a message's address is a phone number, and not a sender's name. */
gboolean sb_conversation_is_number(const char *address);
