/* The shared texts of a phonebook: labels of additional numbers (EF_AAS) and names of groups (EF_GAS). */
#pragma once

#include "sb-book.h"

/* Empty for a blank record; NULL for one that does not exist. */
char *sb_label_read(SbBook *book, const char *path, guint record);
/* The record that holds `text`, which is stored if it is new. */
gboolean sb_label_store(SbBook *book, const char *path, const char *text, guint8 *record, GError **error);
/* Empties a record if its last user has gone (TS 31.102 4.4.2.1). */
void sb_label_release(SbBook *book, const char *path, guint8 record);

/* Every label (SB_TAG_AAS) or group name (SB_TAG_GAS) of the book. */
GPtrArray *sb_labels_list(SbBook *book, SbPbrTag tag);
gboolean sb_group_create(SbBook *book, const char *name, GError **error);
gboolean sb_group_rename(SbBook *book, const char *name, const char *new_name, GError **error);
/* Its members stay in the book. */
gboolean sb_group_delete(SbBook *book, const char *name, GError **error);
