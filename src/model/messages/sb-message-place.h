/* Planning to put messages onto a card, as a restore or an undo does. */
#pragma once

#include "sb-message-store.h"
#include "sb-report.h"

typedef enum {
    SB_PLACE_KEEP_STATUS, /* of a message that the card has already */
    SB_PLACE_SET_STATUS
} SbPlaceStatus;

/* Stores what the card lacks of these SbMessages, each whole or not at all, and in its own slots where those
 * are empty. What a phone has deleted makes way only when no empty slot is left. A message that finds no room
 * has an item that blocks, unless it is a deleted one. */
void sb_message_place_all(const SbMessageStore *store, const GPtrArray *messages, SbPlaceStatus status,
                          SbReport *report);
