/* Readers and cards through pcsc-lite. */
#pragma once

#include "sb-transport.h"

#include <gio/gio.h>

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

const char *sb_reader_state_describe(SbReaderState state);

/* Call before any thread starts. */
void sb_pcsc_init(void);
/* The SbReaders, of which there may be none. */
GPtrArray *sb_pcsc_list_readers(GError **error);
/* Connects in shared mode, with a context of its own. Here and in the transport, a wait for another program
 * ends with SB_CARD_ERROR_BUSY after two seconds, or when `cancellable`, which may be NULL, is cancelled. */
SbTransport *sb_pcsc_connect(const char *reader, GCancellable *cancellable, GError **error);
/* Sets the error, with its remedy, for a reader in this state or for none at all (NULL). FALSE for all but a
 * card. */
gboolean sb_reader_check(const SbReader *reader, GError **error);
/* The error for a PC/SC return code. FALSE for all but success. */
gboolean sb_pcsc_check(long code, GError **error);
