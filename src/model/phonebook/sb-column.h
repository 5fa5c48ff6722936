/* The layout of a linked file: which field it holds, and in which bytes (TS 31.102 4.4.2.1). */
#pragma once

#include "sb-draft.h"
#include "sb-entry.h"
#include "sb-pbr.h"

/* An additional number's record: its label's record in EF_AAS, then the 14 number bytes. */
#define SB_ANR_NUMBER 1
#define SB_ANR_SIZE (SB_ANR_NUMBER + SB_DIAL_SIZE)
/* A type 2 record ends with its entry's SFI and record number. */
#define SB_BACK_POINTER_SIZE 2

/* A file of type 1 or 2 with one field of the entries. Paths here are interned, and NULL for none. */
typedef struct {
    guint8 tag;
    SbLink link;
    const char *path;
    guint pointer; /* type 2: its byte in an EF_IAP record */
} SbColumn;

/* The field that a column holds; 0 for one that we only keep. */
SbFields sb_column_field(const SbColumn *column);
/* NULL if the file is missing or its records are too short. */
SbFile *sb_column_file(SbDraft *draft, const SbColumn *column);
/* The bytes of a cell that hold its value. */
gsize sb_column_size(const SbColumn *column, const SbFile *file);
guint8 sb_column_blank(const SbColumn *column);
gboolean sb_column_is_filled(const SbColumn *column, const guint8 *data, gsize size);
