/* Messages as a file. A stranger wrote their text, so it must never act as markup, a formula or a command. */
#pragma once

#include "sb-message.h"
#include "sb-report.h"

typedef enum {
    SB_MESSAGE_XML, /* that of the Android app "SMS Backup & Restore" */
    SB_MESSAGE_CSV,
    SB_MESSAGE_TEXT,
    SB_N_MESSAGE_FORMATS
} SbMessageFormat;

/* Tells `report` of what the format cannot hold. */
char *sb_message_writer_print(const GPtrArray *messages, SbMessageFormat format, SbReport *report);
/* "xml", "csv" or "text". */
const char *sb_message_format_name(SbMessageFormat format);
/* Such as ".txt". */
const char *sb_message_format_ending(SbMessageFormat format);
/* The format that a file's name asks for, or else `otherwise`. */
SbMessageFormat sb_message_format_of(const char *filename, SbMessageFormat otherwise);
