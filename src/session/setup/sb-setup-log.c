#include "sb-setup-log.h"

#include "sb-disk.h"
#include "sb-image-error.h"
#include "sb-state.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <string.h>
#include <unistd.h>

#define TITLES "time,iccid,profile,result,reason\r\n"

struct SbSetupLog {
    char *filename;
    int fd;
};

static gboolean fail(const SbSetupLog *log, GError **error)
{
    const char *reason = g_strerror(errno);
    g_autofree char *name = g_filename_display_name(log->filename);

    return SB_IMAGE_FAIL(error, SAVE, _("“%s” cannot be written: %s."), name, reason);
}

static gboolean append(SbSetupLog *log, const char *text, GError **error)
{
    errno = ENOSPC;
    if (write(log->fd, text, strlen(text)) != (gssize)strlen(text))
        return fail(log, error);
    /* A terminal or a pipe cannot be synced. */
    if (fsync(log->fd) != 0 && errno != EINVAL && errno != EROFS)
        return fail(log, error);
    return TRUE;
}

static gboolean begin(SbSetupLog *log, GError **error)
{
    char head[sizeof TITLES] = "";

    log->fd = open(log->filename, O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, 0600);
    if (log->fd < 0)
        return fail(log, error);
    if (pread(log->fd, head, sizeof head - 1, 0) <= 0) {
        sb_disk_sync_folder(log->filename);
        return append(log, TITLES, error);
    }

    g_autofree char *name = g_filename_display_name(log->filename);

    if (strncmp(head, TITLES, strlen(TITLES) - strlen("\r\n")) != 0)
        return SB_IMAGE_FAIL(
            error, FORMAT,
            _("“%s” is not a log of setting up cards, so it was left as it is. Choose another name."), name);

    char last = '\n';

    /* An editor may have left the last line open. */
    if (pread(log->fd, &last, 1, lseek(log->fd, 0, SEEK_END) - 1) == 1 && last != '\n')
        return append(log, "\r\n", error);
    return TRUE;
}

static char *todays_filename(void)
{
    g_autofree char *folder = sb_state_data_folder("logs");
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *date = g_date_time_format(now, "%F");
    char *filename = g_strdup_printf("%s/cards-%s.csv", folder, date);

    sb_state_make_folder_for(filename);
    return filename;
}

SbSetupLog *sb_setup_log_open(const char *filename, GError **error)
{
    SbSetupLog *log = g_new(SbSetupLog, 1);

    *log = (SbSetupLog){.filename = filename ? g_strdup(filename) : todays_filename(), .fd = -1};
    if (begin(log, error))
        return log;
    sb_setup_log_close(log);
    return NULL;
}

void sb_setup_log_close(SbSetupLog *log)
{
    if (log->fd >= 0)
        close(log->fd);
    g_free(log->filename);
    g_free(log);
}

const char *sb_setup_log_filename(const SbSetupLog *log)
{
    return log->filename;
}

/* A spreadsheet must not run it as a formula. */
static void append_cell(GString *row, const char *text)
{
    g_autoptr(GString) cell = g_string_new(text);

    if (*text && strchr("=+-@\t\r", *text))
        g_string_prepend_c(cell, '\'');
    g_string_replace(cell, "\"", "\"\"", 0);
    g_string_append_printf(row, strpbrk(cell->str, ",;\"\r\n") ? ",\"%s\"" : ",%s", cell->str);
}

gboolean sb_setup_log_add(SbSetupLog *log, const char *iccid, const char *profile, const char *result,
                          const char *reason, GError **error)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *time = g_date_time_format(now, "%FT%T%:z");
    g_autoptr(GString) row = g_string_new(time);

    append_cell(row, iccid);
    append_cell(row, profile);
    append_cell(row, result);
    append_cell(row, reason ? reason : "");
    return append(log, g_string_append(row, "\r\n")->str, error);
}
