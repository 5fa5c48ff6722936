/* Planning to erase messages. Phones often change only the status byte; here nothing of a message stays. */
#pragma once

#include "sb-message-store.h"
#include "sb-report.h"

/* Erases a slot and its delivery report. A record that cannot be read or written is a miss of the draft. */
void sb_message_erase_slot(const SbMessageStore *store, guint slot);
/* Erases every part. */
void sb_message_erase(const SbMessageStore *store, const SbMessage *message);
/* Erases every message and report, in a separate file for 2G phones too, and tells `report` of those that the
 * card cannot read or write. */
void sb_message_erase_all(const SbMessageStore *store, SbReport *report);
