/* Reading and replacing files on this computer so that no slip destroys one. */
#pragma once

#include "sb-image-error.h"

#include <glib.h>

/* A whole file, or standard input for "-". Refuses one of more than `max_mib` MiB without keeping it. */
GBytes *sb_disk_read(const char *filename, guint max_mib, GError **error);
/* Replaces a file atomically and durably. Only its owner can read it. A file that is read-only and a link
 * that leads nowhere are refused. A device, a pipe or an open descriptor is written to, not replaced. */
gboolean sb_disk_write(const char *filename, const char *data, gsize size, GError **error);
/* The same, but the file that is there stays, under a numbered name that goes to `*kept`. */
gboolean sb_disk_write_keeping(const char *filename, const char *data, gsize size, char **kept,
                               GError **error);
/* Whether sb_disk_write() would replace a file that is not empty. */
gboolean sb_disk_would_replace(const char *filename);
/* The descriptor that a name such as /dev/stdout stands for; or -1. */
int sb_disk_descriptor(const char *filename);
/* Makes the creation, renaming or removal of `filename` durable. */
void sb_disk_sync_folder(const char *filename);

/* Keeps other Simbooks from changing a file until it is replaced or `*lock` is closed. Waits for its turn,
 * but not for ever. `*lock` is -1 if the file is not one that can be locked. */
gboolean sb_disk_lock(const char *filename, int *lock, GError **error);
