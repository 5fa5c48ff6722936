#include "sb-gather.h"

#include "sb-foreign.h"
#include "sb-phrase.h"
#include "sb-text-file.h"
#include "sb-workbook.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <string.h>
#include <unistd.h>

#define HEAD_SIZE 1024
#define FOLDER_DEPTH_MAX 16
/* An archive may hold one more, such as a phone's backup that was zipped to be sent. */
#define ARCHIVE_DEPTH_MAX 2
/* Not ".txt", which in a folder is seldom a list of contacts. */
#define SURE_PATTERNS                                                                                        \
    "*.vcf *.vcard *.csv *.tsv *.xlsx *.xlsm *.ods *.ldif *.ldi *.zip *.nbf *.monosim *.backup"

typedef struct {
    const char *encoding, *roles;
    SbBudget budget;
    guint archive_depth;
} Gathering;

/* A folder or an archive, while its files are read. */
typedef struct {
    Gathering *gathering;
    SbContactFile *file;
    guint passed_over;
    char *example; /* of those */
} Container;

static gboolean read_content(Gathering *gathering, int fd, SbContactFile *file, GError **error);

const char *sb_gather_patterns(void)
{
    return SURE_PATTERNS " *.txt";
}

static gboolean has_known_ending(const char *name)
{
    const char *dot = strrchr(name, '.');
    g_autofree char *ending = g_ascii_strdown(dot ? dot : "/", -1);
    g_autofree char *pattern = g_strconcat("*", ending, " ", NULL);

    return strstr(SURE_PATTERNS " ", pattern) != NULL;
}

static gboolean starts_as_vcard(const char *head, gsize size)
{
    g_autoptr(GString) text = g_string_new(NULL);

    /* Without its zeros, UTF-16 begins as UTF-8 does. */
    for (gsize i = 0; i < MIN(size, HEAD_SIZE); i++)
        if (head[i])
            g_string_append_c(text, head[i]);

    const char *start = text->str + strspn(text->str, "\xEF\xBB\xBF\xFE\xFF \r\n");

    return g_ascii_strncasecmp(start, "BEGIN:VCARD", strlen("BEGIN:VCARD")) == 0;
}

/* What file managers leave about, and nobody has saved there. */
static gboolean is_litter(const char *name)
{
    const char *slash = strrchr(name, '/'), *base = slash ? slash + 1 : name;

    return g_str_has_prefix(base, "._") || g_str_has_prefix(base, "~$") ||
           g_str_has_prefix(base, ".~lock.") || g_str_equal(base, ".DS_Store");
}

static void pass_over(Container *container, const char *name)
{
    if (container->passed_over++ == 0)
        container->example = sb_phrase_tidy(name);
}

/* Takes `failure`, which says why there is no `fd`. */
static gboolean take_member(Container *container, int fd, GError *failure, const char *name, GError **error)
{
    g_autoptr(SbContactFile) part = sb_contact_file_new();
    g_autofree char *clean = sb_phrase_tidy(name);

    if (!failure)
        read_content(container->gathering, fd, part, &failure);
    sb_contact_file_finish(part, failure);
    return sb_contact_file_merge(container->file, part, clean, error);
}

static gboolean finish_container(Container *container, gboolean done, GError **error)
{
    g_autofree char *example = container->example;

    if (!done || !example)
        return done;
    if (!container->file->merged)
        return SB_FORMATS_FAIL(error, FILE, _("It holds no files of contacts, but only others such as “%s”."),
                               example);
    sb_report_add(container->file->notes, &(SbReportItem){.event = SB_EVENT_FILES_PASSED_OVER,
                                                          .value = example,
                                                          .count = container->passed_over});
    return TRUE;
}

typedef struct {
    int fd;
    gboolean wanted;
} Unpacking;

/* Stops at once at a file that is not wanted, which may be a long video. */
static gboolean unpack_cb(const char *data, gsize size, gpointer user_data, GError **error)
{
    Unpacking *unpacking = user_data;

    if (!unpacking->wanted && !starts_as_vcard(data, size))
        return FALSE;
    unpacking->wanted = TRUE;
    if (write(unpacking->fd, data, size) != (gssize)size)
        return SB_FORMATS_FAIL(error, FILE, "%s", g_strerror(errno));
    return TRUE;
}

static gboolean take_zip_member(Container *container, SbZip *zip, const char *name, GError **error)
{
    Unpacking unpacking = {.fd = sb_input_open_scratch(error), .wanted = has_known_ending(name)};
    guint64 spent = container->gathering->budget.bytes;
    GError *failure = NULL;
    gboolean done = TRUE;

    if (unpacking.fd < 0)
        return FALSE;
    sb_zip_read(zip, unpack_cb, &unpacking, &failure);
    if (unpacking.wanted) {
        done = take_member(container, unpacking.fd, failure, name, error);
    } else {
        container->gathering->budget.bytes = spent;
        g_clear_error(&failure);
        pass_over(container, name);
    }
    close(unpacking.fd);
    return done;
}

static gboolean take_zip_members(Container *container, int fd, GError **error)
{
    g_autoptr(SbZip) zip = sb_zip_open(fd, &container->gathering->budget, error);
    GError *failure = NULL;
    const char *name;

    if (!zip)
        return FALSE;
    while (sb_zip_next(zip, &name, &failure) && name)
        if (!is_litter(name) && !take_zip_member(container, zip, name, error))
            return FALSE;
    if (!failure)
        return TRUE;
    if (container->file->contacts->len == 0) {
        g_propagate_error(error, failure);
        return FALSE;
    }
    /* What came before the damage is worth having. */
    return take_member(container, -1, failure, "…", error);
}

static gboolean read_archive(Gathering *gathering, int fd, SbContactFile *file, GError **error)
{
    Container container = {.gathering = gathering, .file = file};
    SbWorkbookKind kind;

    if (!sb_workbook_identify(fd, &kind, error))
        return FALSE;
    if (kind != SB_WORKBOOK_NONE)
        return sb_workbook_read(fd, kind, gathering->roles, &gathering->budget, file, error);
    if (gathering->archive_depth == ARCHIVE_DEPTH_MAX)
        return SB_FORMATS_FAIL(error, FILE, _("It is an archive inside other archives. Unpack those first."));
    gathering->archive_depth++;

    gboolean done = take_zip_members(&container, fd, error);

    gathering->archive_depth--;
    return finish_container(&container, done, error);
}

static gboolean read_content(Gathering *gathering, int fd, SbContactFile *file, GError **error)
{
    guint8 head[HEAD_SIZE];
    gssize size = pread(fd, head, sizeof head, 0);

    if (sb_zip_has_signature(head, MAX(size, 0)))
        return read_archive(gathering, fd, file, error);
    if (!sb_foreign_check_bytes(head, MAX(size, 0), error))
        return FALSE;

    g_autoptr(SbInput) input = sb_input_new(fd, gathering->encoding, error);

    if (!input)
        return FALSE;
    return sb_text_file_read(input, gathering->roles, file, error);
}

static gboolean take_file_in_folder(Container *container, const char *path, const char *name, GError **error)
{
    GError *failure = NULL;
    int fd = sb_input_open_file(path, &failure);
    char head[HEAD_SIZE];
    gssize size = fd >= 0 ? pread(fd, head, sizeof head, 0) : 0;
    gboolean done = TRUE;

    if (!has_known_ending(name) && !starts_as_vcard(head, MAX(size, 0))) {
        g_clear_error(&failure);
        pass_over(container, name);
    } else {
        if (fd >= 0)
            sb_zip_spend_bytes(&container->gathering->budget, MAX(lseek(fd, 0, SEEK_END), 0), &failure);
        done = take_member(container, fd, failure, name, error);
    }
    if (fd >= 0)
        close(fd);
    return done;
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return strverscmp(*(char *const *)a, *(char *const *)b);
}

/* `name` is its path from the folder that was given, and empty for that one. */
static gboolean take_folder(Container *container, const char *path, const char *name, guint depth,
                            GError **error)
{
    g_autoptr(GDir) folder = depth < FOLDER_DEPTH_MAX ? g_dir_open(path, 0, NULL) : NULL;
    g_autoptr(GPtrArray) children = g_ptr_array_new_with_free_func(g_free);

    if (!folder)
        return take_member(
            container, -1,
            g_error_new(SB_FORMATS_ERROR, SB_FORMATS_ERROR_FILE, _("The folder cannot be read.")),
            *name ? name : path, error);
    for (const char *child; (child = g_dir_read_name(folder));) {
        if (!sb_zip_spend_file(&container->gathering->budget, error))
            return FALSE;
        if (!is_litter(child))
            g_ptr_array_add(children, g_strdup(child));
    }
    g_ptr_array_sort(children, compare_names);
    for (guint i = 0; i < children->len; i++) {
        const char *child = children->pdata[i];
        g_autofree char *child_path = g_build_filename(path, child, NULL);
        g_autofree char *child_name = g_build_filename(name, child, NULL);
        /* A hidden folder is a program's, or holds what was thrown away. A link may lead in a circle. */
        gboolean enter = *child != '.' && !g_file_test(child_path, G_FILE_TEST_IS_SYMLINK);
        gboolean done = TRUE;

        if (g_file_test(child_path, G_FILE_TEST_IS_REGULAR))
            done = take_file_in_folder(container, child_path, child_name, error);
        else if (enter && g_file_test(child_path, G_FILE_TEST_IS_DIR))
            done = take_folder(container, child_path, child_name, depth + 1, error);
        else
            pass_over(container, child_name);
        if (!done)
            return FALSE;
    }
    return TRUE;
}

static gboolean read_path(Gathering *gathering, const char *path, SbContactFile *file, GError **error)
{
    if (!g_str_equal(path, "-") && g_file_test(path, G_FILE_TEST_IS_DIR)) {
        Container container = {.gathering = gathering, .file = file};

        return finish_container(&container, take_folder(&container, path, "", 0, error), error);
    }

    int fd = sb_input_open_file(path, error);

    if (fd < 0)
        return FALSE;

    gboolean done = read_content(gathering, fd, file, error);

    close(fd);
    return done;
}

static SbContactFile *gather_one(Gathering *gathering, const char *path)
{
    SbContactFile *file = sb_contact_file_new();
    GError *failure = NULL;

    read_path(gathering, path, file, &failure);
    sb_contact_file_finish(file, failure);
    return file;
}

SbContactFile *sb_gather_file(const char *filename, const char *encoding, const char *roles)
{
    return gather_one(&(Gathering){.encoding = encoding, .roles = roles}, filename);
}

SbContactFile *sb_gather_files(const char *const *filenames, const char *encoding, const char *roles)
{
    if (!filenames[1])
        return sb_gather_file(filenames[0], encoding, roles);

    Gathering gathering = {.encoding = encoding, .roles = roles};
    SbContactFile *whole = sb_contact_file_new();
    GError *failure = NULL;

    for (const char *const *path = filenames; *path && !failure; path++) {
        g_autoptr(SbContactFile) part = gather_one(&gathering, *path);
        g_autofree char *name = g_filename_display_basename(*path);

        if (sb_contact_file_merge(whole, part, name, &failure) && part->error)
            failure = sb_contact_file_failure(part, name);
    }
    sb_contact_file_finish(whole, failure);
    return whole;
}
