/* An import's plan as the rows of a preview. `report` is the one that it was planned with. */
#pragma once

#include "sb-import.h"
#include "sb-item.h"

/* The set of sentences that so many of the contacts share that each is to stand once. */
GHashTable *sb_import_rows_find_gists(const SbImport *import, const SbReport *report);
/* An SbItem for each contact, ticked if it will be stored, with a note that leaves out `gists`. */
GPtrArray *sb_import_rows_make(const SbImport *import, const SbReport *report, GHashTable *gists);
/* Those rows in sections, with the `notes` on the whole file. The ones to choose from keep the file's
 * order. */
GListStore *sb_import_rows_arrange(GPtrArray *rows, const SbImport *import, const SbReport *report,
                                   GHashTable *gists, const SbReport *notes);
