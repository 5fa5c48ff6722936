/* A journal's file: durable, private, and locked by the process that works on it. */
#include "sb-journal-private.h"

#include "sb-document.h"
#include "sb-session.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

/* The lock is on a file beside the journal, because a journal is replaced when a roll-back begins. */
static int take_lock(const char *filename, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(filename);
    g_autofree char *name = g_strconcat(filename, "-lock", NULL);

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
            g_set_error(error, SB_SESSION_ERROR, SB_SESSION_ERROR_FAILED,
                        _("Another Simbook is writing to this card."));
            return -1;
        }
        /* Its last holder may have removed the file between our opening and our locking it. */
        if (fstat(fd, &status) != 0 || status.st_nlink > 0)
            return fd;
        close(fd);
    }
}

static void drop_lock(const char *filename, int fd)
{
    g_autofree char *name = g_strconcat(filename, "-lock", NULL);

    g_unlink(name);
    close(fd);
}

void sb_journal_unlock(SbJournal *journal)
{
    if (journal->fd >= 0)
        drop_lock(journal->filename, journal->fd);
    journal->fd = -1;
}

gboolean sb_journal_save(SbJournal *journal, const char *filename, GError **error)
{
    g_autofree char *text = sb_journal_print(journal);

    if (strlen(text) > (gsize)SB_DOCUMENT_MAX_MIB << 20)
        return SB_SESSION_FAIL(error, FAILED, _("The change is too large to be made safely in one go."));
    if (!journal->filename) {
        journal->filename = g_strdup(filename);
        journal->fd = take_lock(filename, error);
        if (journal->fd < 0)
            return FALSE;
        if (g_file_test(filename, G_FILE_TEST_EXISTS))
            return SB_SESSION_FAIL(error, FAILED, _("Another Simbook is writing to this card."));
    }
    return sb_disk_write(filename, text, strlen(text), error);
}

SbJournal *sb_journal_load(const char *filename, GError **error)
{
    int fd = take_lock(filename, error);
    g_autoptr(GBytes) text = fd >= 0 ? sb_disk_read(filename, SB_DOCUMENT_MAX_MIB, error) : NULL;
    SbJournal *journal = text ? sb_journal_parse(text, error) : NULL;

    if (!journal) {
        if (fd >= 0)
            drop_lock(filename, fd);
        return NULL;
    }
    journal->filename = g_strdup(filename);
    journal->fd = fd;

    g_autofree char *head = g_strdup_printf(SB_JOURNAL_HEAD, journal->at);

    /* If someone has laid the text out anew, its position is no longer where sb_journal_mark() writes. */
    if ((g_bytes_get_size(text) < strlen(head) ||
         memcmp(g_bytes_get_data(text, NULL), head, strlen(head)) != 0) &&
        !sb_journal_save(journal, filename, error))
        g_clear_pointer(&journal, sb_journal_free);
    return journal;
}

gboolean sb_journal_mark(SbJournal *journal, guint at, GError **error)
{
    gboolean on_disk = journal->filename && at != journal->at;
    g_autofree char *head = g_strdup_printf(SB_JOURNAL_HEAD, at);
    int fd = on_disk ? open(journal->filename, O_WRONLY | O_CLOEXEC) : -1;
    gboolean marked = !on_disk || (fd >= 0 && pwrite(fd, head, strlen(head), 0) == (gssize)strlen(head) &&
                                   fdatasync(fd) == 0);
    int code = errno;

    if (fd >= 0)
        close(fd);
    if (!marked)
        return SB_IMAGE_FAIL(error, SAVE, _("“%s” cannot be written: %s."), journal->filename,
                             g_strerror(code));
    journal->at = at;
    return TRUE;
}

void sb_journal_delete(SbJournal *journal)
{
    if (journal->filename) {
        g_unlink(journal->filename);
        sb_disk_sync_folder(journal->filename);
    }
}

gboolean sb_journal_set_aside(const char *filename, const char *new_name, GError **error)
{
    int fd = take_lock(filename, error);

    if (fd < 0)
        return FALSE;

    int code = g_rename(filename, new_name) == 0 ? 0 : errno;

    drop_lock(filename, fd);
    if (code != 0)
        return SB_IMAGE_FAIL(error, SAVE, _("“%s” cannot be written: %s."), new_name, g_strerror(code));
    return TRUE;
}

gboolean sb_journal_supersede(SbJournal *journal, SbJournal *earlier, GError **error)
{
    journal->filename = g_steal_pointer(&earlier->filename);
    journal->fd = earlier->fd;
    earlier->fd = -1;
    return sb_journal_save(journal, journal->filename, error);
}
