/* Entries as vCard 3.0 (RFC 2426) or CSV (RFC 4180), from which an import brings every field back. */
#pragma once

#include "sb-entry.h"

typedef enum {
    SB_FORMAT_VCARD,
    SB_FORMAT_CSV
} SbFormat;

/* By its ending; vCard unless that is ".csv". */
SbFormat sb_writer_format_of(const char *filename);
char *sb_writer_print(const GPtrArray *entries, SbFormat format);
