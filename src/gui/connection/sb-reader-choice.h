/* Watches the readers and says which one's card to open, trying again those that have failed. */
#pragma once

#include "sb-device.h"
#include "sb-pcsc.h"

typedef struct SbReaderChoice SbReaderChoice;

typedef struct {
    void (*open)(gpointer data, const char *reader, SbDeviceClaim claim);
    void (*close)(gpointer data);
    /* No card can be used. */
    void (*trouble)(gpointer data, const GError *error);
    /* Cards that have failed are about to be tried again. */
    void (*retrying)(gpointer data);
    void (*readers_changed)(gpointer data);
} SbReaderChoiceListener;

SbReaderChoice *sb_reader_choice_new(const SbReaderChoiceListener *listener, gpointer data);
void sb_reader_choice_free(SbReaderChoice *self);

/* Starts afresh. `wanted` is the name of a reader to keep to, or NULL for any. `claim` holds only for a card
 * that is opened at once. */
void sb_reader_choice_follow(SbReaderChoice *self, const char *wanted, SbDeviceClaim claim);
/* The one serial port that is tried too; NULL for none. See sb-port-name.h. */
void sb_reader_choice_set_port(SbReaderChoice *self, const char *port);
const char *sb_reader_choice_port(const SbReaderChoice *self);
void sb_reader_choice_stop(SbReaderChoice *self);

/* The SbReaders; NULL until they are known. */
GPtrArray *sb_reader_choice_readers(const SbReaderChoice *self);
/* The reader whose card is open or being opened; or NULL. */
const char *sb_reader_choice_current(const SbReaderChoice *self);
/* The reader that is kept to, or was when the following stopped; or NULL. */
const char *sb_reader_choice_wanted(const SbReaderChoice *self);
gboolean sb_reader_choice_is_following(const SbReaderChoice *self);

/* What has become of the current reader's card: it works, could not be opened, or has stopped answering. */
void sb_reader_choice_card_works(SbReaderChoice *self);
void sb_reader_choice_card_failed(SbReaderChoice *self, const GError *error);
void sb_reader_choice_card_lost(SbReaderChoice *self, const GError *error);
/* From now on no other reader is tried, until this one is empty. */
void sb_reader_choice_keep_to_current(SbReaderChoice *self);
