/* A PC/SC reader, as it was when it was listed. */
#pragma once

#include <glib.h>

typedef enum {
    SB_READER_EMPTY,
    SB_READER_CARD,
    SB_READER_MUTE,
    SB_READER_BUSY
} SbReaderState;

typedef struct {
    char *name;  /* for PC/SC */
    char *label; /* the same as valid UTF-8 */
    SbReaderState state;
    guint insertions; /* changes whenever a card comes or goes */
    char *atr;        /* in hex */
} SbReader;

void sb_reader_free(SbReader *reader);
const char *sb_reader_state_describe(SbReaderState state);
/* Sets the error, with its remedy, for a reader in this state or for none at all (NULL). FALSE for all but a
 * card. */
gboolean sb_reader_check(const SbReader *reader, GError **error);
