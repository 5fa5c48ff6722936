/* Saving backups and exports. A file that holds something which the new one lacks may be someone's only copy
 * of it, so it is kept under a numbered name, and `report` is told. */
#pragma once

#include "sb-export.h"

gboolean sb_save_backup(SbImage *image, const char *filename, SbReport *report, GError **error);
/* Refuses to put an export in the place of a backup. */
gboolean sb_save_export(const GPtrArray *entries, SbFormat format, const char *filename, SbReport *report,
                        GError **error);
/* For any other file, which takes the place only of its equal, and never of a backup. */
gboolean sb_save_text(const char *text, const char *filename, SbReport *report, GError **error);
