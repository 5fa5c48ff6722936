#include "sb-table-file.h"

#include "sb-csv.h"
#include "sb-foreign.h"
#include "sb-formats-error.h"
#include "sb-workbook.h"

#include <glib/gi18n.h>
#include <unistd.h>

#define HEAD_SIZE 1024

static gboolean read_workbook(int fd, SbCsvRowFunc func, gpointer data, GError **error)
{
    SbWorkbookKind kind;

    if (!sb_workbook_identify(fd, &kind, error))
        return FALSE;
    if (kind == SB_WORKBOOK_NONE)
        return SB_FORMATS_FAIL(error, FILE, _("This is an archive, and not a table. Unpack it first."));
    return sb_workbook_read_rows(fd, kind, func, data, error);
}

static gboolean read_content(int fd, SbCsvRowFunc func, gpointer data, GError **error)
{
    guint8 head[HEAD_SIZE];
    gssize size = pread(fd, head, sizeof head, 0);

    if (sb_zip_has_signature(head, MAX(size, 0)))
        return read_workbook(fd, func, data, error);
    if (!sb_foreign_check_bytes(head, MAX(size, 0), error))
        return FALSE;

    g_autoptr(SbInput) input = sb_input_new(fd, NULL, error);

    return input ? sb_csv_read_rows(input, func, data, error) : FALSE;
}

gboolean sb_table_file_read(const char *filename, SbCsvRowFunc func, gpointer data, GError **error)
{
    int fd = sb_input_open_file(filename, error);

    if (fd < 0)
        return FALSE;

    gboolean done = read_content(fd, func, data, error);

    close(fd);
    return done;
}
