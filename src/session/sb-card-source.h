/* Filling an image from its card, as the model asks for files and records. */
#pragma once

#include "sb-gate.h"

typedef struct SbCardSource SbCardSource;

/* Becomes the source of `image`, which must not be read once this is freed. */
SbCardSource *sb_card_source_new(SbImage *image, SbCardLink *link, SbGate *gate);
void sb_card_source_free(SbCardSource *source);

void sb_card_source_begin_job(SbCardSource *source);
/* Whether an earlier job read some of the file, so that another program may have changed it since. */
gboolean sb_card_source_is_old(const SbCardSource *source, const SbFile *file);
