/* Entries as vCard 3.0 (RFC 2426) or CSV (RFC 4180), from which an import brings every field back. */
#pragma once

#include "sb-book.h"

typedef enum {
    SB_FORMAT_VCARD,
    SB_FORMAT_CSV
} SbFormat;

/* By its ending; vCard unless that is ".csv". */
SbFormat sb_format_of_filename(const char *filename);
char *sb_export(const GPtrArray *entries, SbFormat format);
/* Removes the entries that are withheld and, unless `slots` is empty, those in other slots. */
void sb_export_select(GPtrArray *entries, const GArray *slots);
/* Sentences on what an export of these entries of `book` will lack. */
GPtrArray *sb_export_remarks(const SbBook *book, const GPtrArray *entries);
/* "Exported 3 entries". */
char *sb_export_title(guint count);
