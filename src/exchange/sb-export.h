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
/* The entries of `book` to export: those in `slots`, each of which must hold one, or with no slots all.
 * What is left out or may be incomplete goes to `report`. */
GPtrArray *sb_export_collect(SbBook *book, const GArray *slots, SbReport *report, GError **error);
/* "Exported 3 entries". */
char *sb_export_title(guint count);
