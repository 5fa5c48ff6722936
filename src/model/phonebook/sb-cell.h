/* A cell is one entry's record in a linked file of type 1 or 2 (TS 31.102 4.4.2.1). */
#pragma once

#include "sb-book.h"

typedef struct {
    SbFile *file;
    guint record; /* 0 if the row has none in this column */
    gsize size;   /* without a type 2 record's pointer back; 0 if the row can have none */
    guint8 data[SB_RECORD_MAX];
    gboolean filled;
    gboolean loose;     /* it is the row's, but its pointer back is unset */
    const char *damage; /* untranslated, or NULL */
} SbCell;

SbCell sb_cell_read(const SbRow *row, const SbColumn *column);
