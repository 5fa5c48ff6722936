/* Messages in words, for both programs and for exports. */
#pragma once

#include "sb-message.h"
#include "sb-report.h"

/* What stands in a text for its missing parts. */
#define SB_MESSAGE_GAP "[…]"

/* Untranslated, for JSON and CSV: "unread", and "deliver". */
const char *sb_message_status_name(const SbMessage *message);
const char *sb_message_kind_name(const SbMessage *message);
/* "Unread". */
const char *sb_message_status_title(const SbMessage *message);
/* Its contact's name, or else its address, or what stands for that. */
const char *sb_message_correspondent(const SbMessage *message);
/* Its text; or a sentence on what it holds in the place of one. */
char *sb_message_body(const SbMessage *message);
/* The same, line by line. */
char **sb_message_body_lines(const SbMessage *message);
/* Sentences on missing parts, a doubtful text and its delivery. May be empty. */
char *sb_message_remarks(const SbMessage *message);
/* "9,5,7". */
char *sb_message_slots(const SbMessage *message);
/* Its time as the centre gave it, such as "2030-01-31 12:00 +01:00"; empty if it has none. */
char *sb_message_print_time(const SbMessage *message);
/* The start of its body, on one line. */
char *sb_message_summary(const SbMessage *message);

/* Adds `item` to the report, with the message as its place and subject. */
void sb_message_report(SbReport *report, const SbMessage *message, SbReportItem item);
