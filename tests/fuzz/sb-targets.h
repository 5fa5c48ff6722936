/* Each target takes arbitrary bytes through a parser and on into the code that uses its result. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name; /* also that of its folder of seeds */
    void (*run)(const guint8 *data, gsize size);
} Target;

/* Ends with a NULL name. */
extern const Target fuzz_targets[];
