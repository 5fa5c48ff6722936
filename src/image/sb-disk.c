#include "sb-disk.h"

#include "sb-bytes.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define CHUNK 65536
#define LINKS_MAX 40
#define LOCK_PATIENCE (20 * G_TIME_SPAN_SECOND)
#define LOCK_PAUSE (10 * G_TIME_SPAN_MILLISECOND)

/* Returns 0 or an errno value. */
static int read_all(int fd, gsize limit, GByteArray *bytes)
{
    struct stat status;

    if (fstat(fd, &status) == 0 && S_ISREG(status.st_mode) && (gsize)status.st_size > limit)
        return EFBIG;
    for (;;) {
        guint8 chunk[CHUNK];
        gssize count = read(fd, chunk, sizeof chunk);

        if (count == 0)
            return 0;
        if (count < 0 && errno != EINTR)
            return errno;
        if (count > 0 && bytes->len + (gsize)count > limit)
            return EFBIG;
        if (count > 0)
            g_byte_array_append(bytes, chunk, count);
    }
}

GBytes *sb_disk_read(const char *filename, guint max_mib, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_sized_new(CHUNK);
    g_autofree char *name = g_filename_display_name(filename);
    int fd = g_str_equal(filename, "-") ? dup(STDIN_FILENO) : open(filename, O_RDONLY | O_CLOEXEC);
    int code = fd < 0 ? errno : read_all(fd, (gsize)max_mib << 20, bytes);

    if (fd >= 0)
        close(fd);
    if (code == 0)
        return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
    if (code == EFBIG)
        g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_OPEN, _("“%s” is larger than the limit of %u MiB."),
                    name, max_mib);
    else
        g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_OPEN, _("“%s” cannot be read: %s."), name,
                    g_strerror(code));
    return NULL;
}

void sb_disk_sync_folder(const char *filename)
{
    g_autofree char *folder = g_path_get_dirname(filename);
    int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

    /* Some file systems cannot sync a folder, and there is nothing more to do on those. */
    if (fd >= 0) {
        fsync(fd);
        close(fd);
    }
}

static gboolean write_all(int fd, const char *data, gsize size)
{
    while (size > 0) {
        gssize count = write(fd, data, size);

        if (count < 0 && errno != EINTR)
            return FALSE;
        data += MAX(count, 0);
        size -= MAX(count, 0);
    }
    return TRUE;
}

static gboolean fail_to_write(const char *filename, int code, GError **error)
{
    g_autofree char *name = g_filename_display_name(filename);

    return SB_IMAGE_FAIL(error, SAVE, _("“%s” cannot be written: %s."), name, g_strerror(code));
}

int sb_disk_descriptor(const char *filename)
{
    g_autofree char *own = g_strdup_printf("/proc/%d/fd", getpid());
    g_autofree char *path = g_strdup(filename);

    for (guint links = 0; links < LINKS_MAX; links++) {
        g_autofree char *folder = g_path_get_dirname(path);
        g_autofree char *real_folder = realpath(folder, NULL);
        g_autofree char *name = g_path_get_basename(path);
        g_autofree char *target = g_file_read_link(path, NULL);
        guint64 number;

        if (g_strcmp0(real_folder, own) == 0 &&
            g_ascii_string_to_unsigned(name, 10, 0, G_MAXINT, &number, NULL))
            return (int)number;
        if (!target || !real_folder)
            break;
        sb_take_string(&path, g_canonicalize_filename(target, real_folder));
    }
    return -1;
}

gboolean sb_disk_would_replace(const char *filename)
{
    struct stat status;

    return sb_disk_descriptor(filename) < 0 && stat(filename, &status) == 0 && S_ISREG(status.st_mode) &&
           status.st_size > 0;
}

static gboolean write_through(const char *filename, int descriptor, const char *data, gsize size,
                              GError **error)
{
    int fd = descriptor >= 0 ? dup(descriptor) : open(filename, O_WRONLY | O_CLOEXEC);
    int code = 0;

    if (fd < 0 || !write_all(fd, data, size))
        code = errno;
    if (fd >= 0)
        close(fd);
    if (code != 0)
        return fail_to_write(filename, code, error);
    return TRUE;
}

/* Renaming needs only the folder's permission, so the file's own is asked for here. Root always has it, and
 * is held to the file's mode instead. */
static gboolean check_replaceable(const char *filename, GError **error)
{
    g_autofree char *name = g_filename_display_name(filename);
    struct stat status;

    if (stat(filename, &status) != 0) {
        if (g_file_test(filename, G_FILE_TEST_IS_SYMLINK))
            return SB_IMAGE_FAIL(
                error, SAVE, _("“%s” is a link to a file that is not there, so nothing was saved."), name);
        return TRUE;
    }
    if (!(status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) || access(filename, W_OK) != 0)
        return SB_IMAGE_FAIL(error, SAVE, _("“%s” is read-only, so it was not changed."), name);
    return TRUE;
}

/* "card.simbook" becomes "card.1.simbook", which programs still know by its ending. */
static char *numbered_name(const char *filename, guint number)
{
    const char *slash = strrchr(filename, '/');
    const char *name = slash ? slash + 1 : filename;
    const char *ending = strrchr(name, '.');

    if (!ending || ending == name)
        ending = name + strlen(name);
    return g_strdup_printf("%.*s.%u%s", (int)(ending - filename), filename, number, ending);
}

/* Gives the file a second name. NULL, with errno set, on failure. */
static char *keep_beside(const char *filename)
{
    for (guint number = 1;; number++) {
        g_autofree char *name = numbered_name(filename, number);

        if (link(filename, name) == 0)
            return g_steal_pointer(&name);
        if (errno == EEXIST || g_file_test(name, G_FILE_TEST_EXISTS))
            continue;
        /* The file systems of memory sticks have no links. */
        return g_rename(filename, name) == 0 ? g_steal_pointer(&name) : NULL;
    }
}

/* Returns 0 or an errno value. g_file_set_contents_full() would keep a wider mode that the file has. */
static int replace(const char *target, const char *data, gsize size, char **kept)
{
    g_autofree char *temporary = g_strconcat(target, ".XXXXXX", NULL);
    int fd = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0600);
    int code = 0;

    if (fd < 0)
        return errno;
    if (!write_all(fd, data, size) || fsync(fd) != 0)
        code = errno;
    close(fd);
    if (code == 0 && kept) {
        *kept = keep_beside(target);
        code = *kept ? 0 : errno;
    }
    if (code == 0 && g_rename(temporary, target) != 0)
        code = errno;
    if (code != 0)
        g_unlink(temporary);
    sb_disk_sync_folder(target);
    return code;
}

gboolean sb_disk_write_keeping(const char *filename, const char *data, gsize size, char **kept,
                               GError **error)
{
    int descriptor = sb_disk_descriptor(filename);
    struct stat status;

    if (descriptor >= 0 || (stat(filename, &status) == 0 && !S_ISREG(status.st_mode)))
        return write_through(filename, descriptor, data, size, error);
    if (!check_replaceable(filename, error))
        return FALSE;

    g_autofree char *linked = g_file_test(filename, G_FILE_TEST_IS_SYMLINK) ? realpath(filename, NULL) : NULL;
    int code = replace(linked ? linked : filename, data, size, kept);

    if (code != 0)
        return fail_to_write(filename, code, error);
    return TRUE;
}

gboolean sb_disk_write(const char *filename, const char *data, gsize size, GError **error)
{
    return sb_disk_write_keeping(filename, data, size, NULL, error);
}

static gboolean is_still_named(int fd, const char *filename)
{
    struct stat held, named;

    return fstat(fd, &held) == 0 && stat(filename, &named) == 0 && held.st_dev == named.st_dev &&
           held.st_ino == named.st_ino;
}

gboolean sb_disk_lock(const char *filename, int *lock, GError **error)
{
    gint64 deadline = g_get_monotonic_time() + LOCK_PATIENCE;
    g_autofree char *name = g_filename_display_name(filename);

    *lock = -1;
    while (g_get_monotonic_time() < deadline) {
        int fd = sb_disk_would_replace(filename) ? open(filename, O_RDONLY | O_CLOEXEC) : -1;

        if (fd < 0)
            return TRUE;

        int code = flock(fd, LOCK_EX | LOCK_NB) == 0 ? 0 : errno;

        /* The last holder may have replaced the file since it was opened here. */
        if (code == 0 && is_still_named(fd, filename)) {
            *lock = fd;
            return TRUE;
        }
        close(fd);
        if (code != 0 && code != EWOULDBLOCK)
            return TRUE;
        g_usleep(LOCK_PAUSE);
    }
    return SB_IMAGE_FAIL(error, SAVE, _("Another Simbook is changing “%s”. Try again when it has finished."),
                         name);
}
