/* A backup or a profile that is open for editing. It is saved only if no other program has changed it
 * meanwhile. */
#pragma once

#include "sb-image.h"

typedef struct SbBackupFile SbBackupFile;

SbBackupFile *sb_backup_file_open(const char *filename, GError **error);
/* The same, but other Simbooks that mean to change the file wait until it has been saved once, or closed. */
SbBackupFile *sb_backup_file_open_locked(const char *filename, GError **error);
void sb_backup_file_close(SbBackupFile *file);

/* What the file held when it was opened or last saved. */
SbImage *sb_backup_file_parse(SbBackupFile *file, GError **error);
/* Once it is parsed; NULL for a backup. */
const char *sb_backup_file_profile_name(const SbBackupFile *file);
/* See sb_state_identity(). NULL for what is no lasting file, such as a pipe. */
char *sb_backup_file_identity(const SbBackupFile *file);
/* `kept` is as for sb_disk_write_keeping(). */
gboolean sb_backup_file_save(SbBackupFile *file, SbImage *image, char **kept, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbBackupFile, sb_backup_file_close)
