/* The virtual card's status words. */
#pragma once

#include <glib.h>

/* How a command ends. Each has one status word on a UICC and another on a GSM SIM. */
typedef enum {
    SB_END_OK,
    SB_END_LENGTH,
    SB_END_PARAMETERS,
    SB_END_INSTRUCTION,
    SB_END_NO_FILE,
    SB_END_NO_CURRENT_FILE,
    SB_END_NO_RECORD,
    SB_END_NO_MATCH,
    SB_END_STRUCTURE,
    SB_END_DENIED,
    SB_END_INACTIVE,
    SB_END_NO_KEY,
    SB_END_BLOCKED,
    SB_END_KEY_STATE,
    SB_END_MEMORY,
} SbEnd;

guint16 sb_virtual_status(SbEnd end, gboolean uicc);
