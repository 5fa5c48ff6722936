/* A card's files as bytes: what has been read so far, a backup, or the storage of a virtual card.
 *
 * An image with a source fetches what it lacks, so code above it reads only what it needs and knows
 * nothing of cards. The first failed fetch is kept in `failure` and stops all others; whoever gave the
 * source must then throw away what was worked out. */
#pragma once

#include "sb-file.h"

typedef struct {
    /* NULL without an error if the card has no such file. */
    SbFile *(*open)(gpointer data, const char *path, GError **error);
    /* Makes the record known or unreadable. */
    gboolean (*read)(gpointer data, SbFile *file, guint record, GError **error);
    /* May make known the records that equal `blank`. */
    gboolean (*survey)(gpointer data, SbFile *file, const guint8 *blank, GError **error);
} SbImageSource;

typedef struct {
    gboolean uicc;            /* else a GSM SIM */
    guint application_record; /* the USIM's record in EF_DIR, or 0 without one */
    GHashTable *files;        /* path to SbFile, or to NULL for a file known to be absent */
    const SbImageSource *source;
    gpointer source_data;
    GError *failure;
} SbImage;

SbImage *sb_image_new(gboolean uicc, guint application_record);
void sb_image_free(SbImage *image);

/* Takes `file`. */
void sb_image_insert(SbImage *image, SbFile *file);
/* Adds a file whose every byte is `fill`, read under the PIN and updated under `update_key`. */
SbFile *sb_image_create(SbImage *image, const char *path, SbStructure structure, guint size, guint count,
                        guint8 fill, guint8 update_key);
/* NULL if the card has no such file. It lives as long as the image. */
SbFile *sb_image_file(SbImage *image, const char *path);
/* NULL if the record does not exist or cannot be read. */
const guint8 *sb_image_record(SbImage *image, SbFile *file, guint record);
/* A hint that many records are about to be read, most of them probably `first` followed by `fill`. */
void sb_image_survey(SbImage *image, SbFile *file, guint8 first, guint8 fill);
/* Brings the files that are second names up to date. */
void sb_image_sync_aliases(SbImage *image);
/* Whether two files of one shape differ in a record that both can show. */
gboolean sb_image_records_differ(SbImage *image, SbFile *a, SbFile *b, guint record);
/* Whether two files are alike in shape and in every such record, as one file under two names is. */
gboolean sb_image_may_be_one_file(SbImage *image, SbFile *a, SbFile *b);
/* The files known to exist, in order of path. */
GPtrArray *sb_image_list_files(const SbImage *image);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbImage, sb_image_free)
