/* The members of a zip archive, through libarchive. Nothing is unpacked to a disk. */
#pragma once

#include "sb-input.h"

/* What one import has used so far, which is limited however its files are packed. */
typedef struct {
    guint64 bytes, cells;
    guint files;
} SbBudget;

typedef struct SbZip SbZip;

/* Each of these fails when the total passes its limit. */
gboolean sb_zip_spend_bytes(SbBudget *budget, guint64 count, GError **error);
gboolean sb_zip_spend_file(SbBudget *budget, GError **error);

gboolean sb_zip_has_signature(const guint8 *head, gsize size);
/* Before its first member. `fd` and `budget` must outlive it, and only one may be open on an `fd`. */
SbZip *sb_zip_open(int fd, SbBudget *budget, GError **error);
void sb_zip_close(SbZip *zip);
/* Goes to the next regular file and gives its name, which is valid UTF-8; or NULL at the end. */
gboolean sb_zip_next(SbZip *zip, const char **name, GError **error);
/* Opens the archive at one member. NULL, with no error, if there is none of that name. */
SbZip *sb_zip_open_at(int fd, SbBudget *budget, const char *name, GError **error);
/* The current member, in pieces. */
gboolean sb_zip_read(SbZip *zip, SbChunkFunc func, gpointer user_data, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbZip, sb_zip_close)
