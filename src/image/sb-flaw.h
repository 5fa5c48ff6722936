/* A record that stands in a change's way. */
#pragma once

#include "sb-file.h"

/* A record that cannot be read, or that is worn and cannot be written. */
typedef struct {
    const SbFile *file;
    guint record;
} SbFlaw;

/* Fails, naming the record that stands in a change's way. */
gboolean sb_flaw_fail(SbFlaw flaw, GError **error);
