#include "sb-journal-file.h"

#include "sb-document.h"
#include "sb-session-error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

static gboolean fail_to_write(const char *filename, int code, GError **error)
{
    return SB_IMAGE_FAIL(error, SAVE, _("“%s” cannot be written: %s."), filename, g_strerror(code));
}

gboolean sb_journal_save(SbJournal *journal, const char *filename, GError **error)
{
    g_autofree char *text = sb_journal_print(journal);

    if (strlen(text) > (gsize)SB_DOCUMENT_MAX_MIB << 20)
        return SB_SESSION_FAIL(error, FAILED, _("The change is too large to be made safely in one go."));
    if (!journal->filename) {
        journal->filename = g_strdup(filename);
        journal->lock = sb_journal_lock_take(filename, error);
        if (!journal->lock)
            return FALSE;
        if (g_file_test(filename, G_FILE_TEST_EXISTS))
            return sb_session_error_other_writer(error);
    }
    return sb_disk_write(filename, text, strlen(text), error);
}

static gboolean begins_with_head(GBytes *text, guint at)
{
    g_autofree char *head = sb_journal_print_head(at);

    return g_bytes_get_size(text) >= strlen(head) &&
           memcmp(g_bytes_get_data(text, NULL), head, strlen(head)) == 0;
}

SbJournal *sb_journal_load(const char *filename, GError **error)
{
    g_autoptr(SbJournalLock) lock = sb_journal_lock_take(filename, error);

    if (!lock)
        return NULL;

    g_autoptr(GBytes) text = sb_disk_read(filename, SB_DOCUMENT_MAX_MIB, error);
    g_autoptr(SbJournal) journal = text ? sb_journal_parse(text, error) : NULL;

    if (!journal)
        return NULL;
    journal->filename = g_strdup(filename);
    journal->lock = g_steal_pointer(&lock);
    /* If someone has laid the text out anew, its position is no longer where sb_journal_mark() writes. */
    if (!begins_with_head(text, journal->at) && !sb_journal_save(journal, filename, error))
        return NULL;
    return g_steal_pointer(&journal);
}

static gboolean write_head(const char *filename, guint at, GError **error)
{
    g_autofree char *head = sb_journal_print_head(at);
    int fd = open(filename, O_WRONLY | O_CLOEXEC);

    if (fd < 0)
        return fail_to_write(filename, errno, error);

    gboolean written = pwrite(fd, head, strlen(head), 0) == (gssize)strlen(head) && fdatasync(fd) == 0;
    int code = errno;

    close(fd);
    if (!written)
        return fail_to_write(filename, code, error);
    return TRUE;
}

gboolean sb_journal_mark(SbJournal *journal, guint at, GError **error)
{
    if (journal->filename && at != journal->at && !write_head(journal->filename, at, error))
        return FALSE;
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
    g_autoptr(SbJournalLock) lock = sb_journal_lock_take(filename, error);

    if (!lock)
        return FALSE;
    if (g_rename(filename, new_name) != 0)
        return fail_to_write(new_name, errno, error);
    return TRUE;
}

gboolean sb_journal_supersede(SbJournal *journal, SbJournal *earlier, GError **error)
{
    journal->filename = g_steal_pointer(&earlier->filename);
    journal->lock = g_steal_pointer(&earlier->lock);
    return sb_journal_save(journal, journal->filename, error);
}
