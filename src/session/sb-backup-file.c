#include "sb-backup-file.h"

#include "sb-image-format.h"
#include "sb-profile-card.h"
#include "sb-session-error.h"
#include "sb-state.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct SbBackupFile {
    char *filename;
    char *profile_name; /* NULL for a backup */
    GBytes *on_disk;    /* the file as we last saw it */
    int lock;           /* or -1 */
};

SbBackupFile *sb_backup_file_open(const char *filename, GError **error)
{
    GBytes *text = sb_disk_read(filename, SB_DOCUMENT_MAX_MIB, error);

    if (!text)
        return NULL;

    SbBackupFile *file = g_new(SbBackupFile, 1);

    *file = (SbBackupFile){.filename = g_strdup(filename), .on_disk = text, .lock = -1};
    return file;
}

SbBackupFile *sb_backup_file_open_locked(const char *filename, GError **error)
{
    int lock;

    if (!sb_disk_lock(filename, &lock, error))
        return NULL;

    SbBackupFile *file = sb_backup_file_open(filename, error);

    if (file)
        file->lock = lock;
    else if (lock >= 0)
        close(lock);
    return file;
}

static void unlock_file(SbBackupFile *file)
{
    if (file->lock >= 0)
        close(file->lock);
    file->lock = -1;
}

void sb_backup_file_close(SbBackupFile *file)
{
    unlock_file(file);
    g_bytes_unref(file->on_disk);
    g_free(file->filename);
    g_free(file->profile_name);
    g_free(file);
}

SbImage *sb_backup_file_parse(SbBackupFile *file, GError **error)
{
    if (!sb_profile_is_meant(file->on_disk))
        return sb_image_parse(file->on_disk, error);

    g_autoptr(SbProfile) profile = sb_profile_parse(file->on_disk, error);

    if (!profile)
        return NULL;
    sb_take_string(&file->profile_name, g_strdup(profile->name));
    return sb_profile_card_new(profile, error);
}

const char *sb_backup_file_profile_name(const SbBackupFile *file)
{
    return file->profile_name;
}

static char *print(const SbBackupFile *file, SbImage *image, GError **error)
{
    if (!file->profile_name)
        return sb_image_print(image);

    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbProfile) profile = sb_profile_from_card(draft, file->profile_name, error);

    return profile ? sb_profile_print(profile) : NULL;
}

char *sb_backup_file_identity(const SbBackupFile *file)
{
    g_autofree char *path = sb_disk_would_replace(file->filename) ? realpath(file->filename, NULL) : NULL;

    return path ? sb_state_identity(path) : NULL;
}

static gboolean save_unless_changed(SbBackupFile *file, SbImage *image, char **kept, GError **error)
{
    g_autoptr(GBytes) now = sb_disk_read(file->filename, SB_DOCUMENT_MAX_MIB, NULL);
    g_autofree char *text = print(file, image, error);

    if (!text)
        return FALSE;
    if (now && !g_bytes_equal(now, file->on_disk))
        return SB_SESSION_FAIL(
            error, FAILED,
            _("The backup was changed by another program, so nothing was saved. Open it again."));
    if (!sb_disk_write_keeping(file->filename, text, strlen(text), kept, error))
        return FALSE;
    g_bytes_unref(file->on_disk);
    file->on_disk = g_bytes_new(text, strlen(text));
    return TRUE;
}

gboolean sb_backup_file_save(SbBackupFile *file, SbImage *image, char **kept, GError **error)
{
    if (g_str_equal(file->filename, "-") || sb_disk_descriptor(file->filename) >= 0)
        return SB_IMAGE_FAIL(error, OPEN, _("A backup that comes from standard input cannot be changed."));
    if (file->lock < 0 && !sb_disk_lock(file->filename, &file->lock, error))
        return FALSE;

    gboolean saved = save_unless_changed(file, image, kept, error);

    unlock_file(file);
    return saved;
}
