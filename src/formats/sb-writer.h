/* Entries as vCard 3.0 (RFC 2426) or CSV (RFC 4180), from which an import brings every field back; or as
 * the CSV of Google Contacts. */
#pragma once

#include "sb-report.h"

typedef enum {
    SB_FORMAT_VCARD,
    SB_FORMAT_CSV,
    SB_FORMAT_GOOGLE_CSV,
    SB_N_FORMATS
} SbFormat;

/* By its ending; vCard unless that is ".csv". */
SbFormat sb_writer_format_of(const char *filename);
char *sb_writer_print(const GPtrArray *entries, SbFormat format);
/* A short vCard for a QR code, with only what a phone takes from one. */
char *sb_writer_print_for_scanning(const SbEntry *entry);
/* Tells `report` of each value that the format has no place for. */
void sb_writer_note_losses(const GPtrArray *entries, SbFormat format, const SbListName *list,
                           SbReport *report);
