/* Making a profile of any file that can stand for one. */
#pragma once

#include "sb-profile.h"
#include "sb-report.h"

/* For a file of contacts, as sb_gather_file() takes them. Either may be NULL. */
typedef struct {
    const char *encoding, *roles;
} SbTableHints;

/* A profile or a backup brings its own switch. Contacts mean that it is on, and are read as an import reads
 * them, with the same `report`. A file without a name in it gives its own. */
SbProfile *sb_profile_file_read(const char *filename, const SbTableHints *hints, SbReport *report,
                                GError **error);
/* A file that is there and holds something else is kept under a numbered name, and `report` is told. */
gboolean sb_profile_file_save(const SbProfile *profile, const char *filename, SbReport *report,
                              GError **error);
