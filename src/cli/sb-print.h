/* Output for people, in which no control character from a card or a file survives. */
#pragma once

#include <json-glib/json-glib.h>

/* An array whose elements are kept as JSON text, since 100,000 objects would take hundreds of megabytes. */
typedef struct {
    const char *key;
    GPtrArray *elements;
} SbLongArray;

/* With `quiet`, as under --json, standard output is left to sb_print_json(). */
void sb_print_set_quiet(gboolean quiet);
/* A line on standard output. */
void sb_print(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* A line on standard error. */
void sb_print_notice(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* `last`, if it has a key, becomes the last member of `object`, which must have others. */
void sb_print_json(JsonObject *object, const SbLongArray *last);
/* Text on standard output as it is. */
void sb_print_raw(const char *text);
/* Returns 0, or the errno of the first write to standard output that failed. */
int sb_print_flush(void);
