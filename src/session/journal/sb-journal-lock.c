#include "sb-journal-lock.h"

#include "sb-session-error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

struct SbJournalLock {
    char *name;
    int fd;
};

static int open_locked(const char *name, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(name);

    for (;;) {
        struct stat status;
        int fd = open(name, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

        if (fd < 0) {
            g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_SAVE, _("“%s” cannot be written: %s."), folder,
                        g_strerror(errno));
            return -1;
        }
        if (flock(fd, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
            close(fd);
            sb_session_error_other_writer(error);
            return -1;
        }
        /* Its last holder may have removed the file between our opening and our locking it. */
        if (fstat(fd, &status) != 0 || status.st_nlink > 0)
            return fd;
        close(fd);
    }
}

SbJournalLock *sb_journal_lock_take(const char *filename, GError **error)
{
    g_autofree char *name = g_strconcat(filename, "-lock", NULL);
    int fd = open_locked(name, error);

    if (fd < 0)
        return NULL;

    SbJournalLock *lock = g_new(SbJournalLock, 1);

    *lock = (SbJournalLock){.name = g_steal_pointer(&name), .fd = fd};
    return lock;
}

void sb_journal_lock_release(SbJournalLock *lock)
{
    g_unlink(lock->name);
    close(lock->fd);
    g_free(lock->name);
    g_free(lock);
}
