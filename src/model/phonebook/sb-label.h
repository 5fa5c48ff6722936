/* The shared texts of a phonebook: labels of additional numbers (EF_AAS) and names of groups (EF_GAS). */
#pragma once

#include "sb-book.h"

/* Empty for a blank record; NULL for one that does not exist. */
char *sb_label_read(SbBook *book, const char *path, guint record);
/* The first record after `after` that holds `text`, or 0. */
guint sb_label_find(SbBook *book, const char *path, const char *text, guint after);
/* Writes `text` to a record, whatever that holds. */
gboolean sb_label_put(SbBook *book, const char *path, guint record, const char *text, GError **error);
/* The record that holds `text`, which is stored if it is new. */
gboolean sb_label_store(SbBook *book, const char *path, const char *text, guint8 *record, GError **error);
/* Empties a record if its last user has gone (TS 31.102 4.4.2.1). */
void sb_label_release(SbBook *book, const char *path, guint8 record);

/* Every label (SB_TAG_AAS) or group name (SB_TAG_GAS) of the book. */
GPtrArray *sb_labels_list(SbBook *book, SbPbrTag tag);
