/* Messages in the XML of the Android app "SMS Backup & Restore", which is the way into a phone. */
#pragma once

#include "sb-message.h"
#include "sb-report.h"

/* Only those with a text are written. The others, and all that is changed or guessed, are in `report`. */
char *sb_message_xml_print(const GPtrArray *messages, SbReport *report);
