#include "sb-zip.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <string.h>
#include <unistd.h>

#define BLOCK 65536
#define FILES_MAX 200000

struct SbZip {
    struct archive *archive;
    struct archive_entry *entry;
    SbBudget *budget;
    char *name;
};

gboolean sb_zip_spend_bytes(SbBudget *budget, guint64 count, GError **error)
{
    budget->bytes += count;
    if (budget->bytes > (guint64)SB_INPUT_MAX_MIB << 20)
        return SB_FORMATS_FAIL(error, LIMIT, _("Unpacked, this is more than the limit of %u MiB."),
                               SB_INPUT_MAX_MIB);
    return TRUE;
}

gboolean sb_zip_spend_file(SbBudget *budget, GError **error)
{
    if (++budget->files > FILES_MAX)
        return SB_FORMATS_FAIL(error, LIMIT, _("There are more than the limit of 200,000 files."));
    return TRUE;
}

gboolean sb_zip_has_signature(const guint8 *head, gsize size)
{
    return size >= 4 && (memcmp(head, "PK\3\4", 4) == 0 || memcmp(head, "PK\5\6", 4) == 0);
}

static gboolean fail(const SbZip *zip, GError **error)
{
    if (zip->entry && archive_entry_is_encrypted(zip->entry))
        return SB_FORMATS_FAIL(error, FILE,
                               _("The archive has a password. Unpack it first, and import the folder."));
    return SB_FORMATS_FAIL(error, FILE, _("The archive is damaged or cut short."));
}

SbZip *sb_zip_open(int fd, SbBudget *budget, GError **error)
{
    g_autoptr(SbZip) zip = g_new0(SbZip, 1);

    zip->archive = archive_read_new();
    zip->budget = budget;
    archive_read_support_format_zip(zip->archive);
    if (lseek(fd, 0, SEEK_SET) != 0 || archive_read_open_fd(zip->archive, fd, BLOCK) != ARCHIVE_OK) {
        fail(zip, error);
        return NULL;
    }
    return g_steal_pointer(&zip);
}

void sb_zip_close(SbZip *zip)
{
    archive_read_free(zip->archive);
    g_free(zip->name);
    g_free(zip);
}

gboolean sb_zip_next(SbZip *zip, const char **name, GError **error)
{
    *name = NULL;
    do {
        /* A warning is about a name that the locale cannot spell. */
        int status = archive_read_next_header(zip->archive, &zip->entry);

        if (status == ARCHIVE_EOF)
            return TRUE;
        if (status < ARCHIVE_WARN) {
            zip->entry = NULL;
            return fail(zip, error);
        }
        if (!sb_zip_spend_file(zip->budget, error))
            return FALSE;
    } while (archive_entry_filetype(zip->entry) != AE_IFREG);

    const char *path = archive_entry_pathname(zip->entry);

    sb_take_string(&zip->name, g_utf8_make_valid(path ? path : "", -1));
    *name = zip->name;
    return TRUE;
}

SbZip *sb_zip_open_at(int fd, SbBudget *budget, const char *name, GError **error)
{
    g_autoptr(SbZip) zip = sb_zip_open(fd, budget, error);
    const char *member;

    while (zip && sb_zip_next(zip, &member, error) && member)
        if (g_ascii_strcasecmp(member, name) == 0)
            return g_steal_pointer(&zip);
    return NULL;
}

gboolean sb_zip_read(SbZip *zip, SbChunkFunc func, gpointer user_data, GError **error)
{
    g_autofree char *block = g_malloc(BLOCK);

    for (;;) {
        gssize count = archive_read_data(zip->archive, block, BLOCK);

        if (count < 0)
            return fail(zip, error);
        if (!sb_zip_spend_bytes(zip->budget, count, error) || !func(block, count, user_data, error))
            return FALSE;
        if (count == 0)
            return TRUE;
    }
}
