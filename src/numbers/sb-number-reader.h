/* The one reader of phone numbers, whether they are typed or come from a file. */
#pragma once

#include "sb-bytes.h"

typedef struct {
    char *number; /* normalised */
    char *note;   /* the words beside it, such as "home"; or NULL */
} SbFoundNumber;

typedef struct {
    GArray *numbers;  /* SbFoundNumber; empty if the text is no number */
    gboolean guessed; /* the text could also be read in another way */
    char *unused;     /* a part of it that is neither a number nor a note; or NULL */
} SbNumberReading;

/* Every number in a text from a file. */
SbNumberReading sb_number_reader_find(const char *text);
void sb_number_reading_clear(SbNumberReading *reading);
/* The one number that was typed, normalised. A number that is normalised already comes back as it is. */
char *sb_number_reader_typed(const char *text, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbNumberReading, sb_number_reading_clear)
