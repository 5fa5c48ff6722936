/* The card's messages as the window has them. They come first, and their contacts' names in short jobs after
 * that, so that a large phonebook holds up neither them nor an edit. */
#pragma once

#include "sb-connection.h"
#include "sb-message.h"
#include "sb-pool.h"

#define SB_TYPE_MESSAGE_SHELF (sb_message_shelf_get_type())
G_DECLARE_FINAL_TYPE(SbMessageShelf, sb_message_shelf, SB, MESSAGE_SHELF, GObject)

/* Emits "changed". */
SbMessageShelf *sb_message_shelf_new(SbConnection *connection);
void sb_message_shelf_load(SbMessageShelf *self);
/* The SbMessages, deleted ones too. */
const GPtrArray *sb_message_shelf_messages(SbMessageShelf *self);
SbPool sb_message_shelf_slots(SbMessageShelf *self);
/* Why they could not be read; or NULL. */
const GError *sb_message_shelf_error(SbMessageShelf *self);
