/* A reader, as it was when it was listed. */
#pragma once

#include <glib.h>

typedef enum {
    SB_READER_EMPTY,
    SB_READER_CARD,
    SB_READER_MUTE,
    SB_READER_BUSY
} SbReaderState;

typedef struct {
    char *name;  /* for sb_device_connect() */
    char *label; /* the same as valid UTF-8; for a port, its kind */
    SbReaderState state;
    guint insertions; /* changes whenever a card comes or goes */
    char *atr;        /* in hex */
} SbReader;

/* For a port that the user has chosen. Nothing tells its state but connecting, so it claims to have a
 * card. */
SbReader *sb_reader_new_for_port(const char *name);
void sb_reader_free(SbReader *reader);
const char *sb_reader_state_describe(SbReaderState state);
/* Sets the error, with its remedy, for a reader in this state or for none at all (NULL). FALSE for all but a
 * card. */
gboolean sb_reader_check(const SbReader *reader, GError **error);
