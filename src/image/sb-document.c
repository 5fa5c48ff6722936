#include "sb-document.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

/* The parser recurses, and needs hundreds of bytes for a value. The largest real documents have a tenth of
 * this. */
#define DEPTH_MAX 8
#define VALUES_MAX 300000
#define CONTAINERS_MAX 20000
#define CHUNK 65536

G_DEFINE_QUARK(sb - image - error, sb_image_error)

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

/* g_file_set_contents_full() would keep a wider mode that the file has, and would replace links and devices.
 */
gboolean sb_disk_write(const char *filename, const char *data, gsize size, GError **error)
{
    g_autofree char *resolved = realpath(filename, NULL);
    const char *target = resolved ? resolved : filename;
    gboolean special =
        g_file_test(target, G_FILE_TEST_EXISTS) && !g_file_test(target, G_FILE_TEST_IS_REGULAR);
    g_autofree char *temporary = g_strconcat(target, ".XXXXXX", NULL);
    int fd =
        special ? open(target, O_WRONLY | O_CLOEXEC) : g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0600);
    gboolean saved = fd >= 0 && write_all(fd, data, size) &&
                     (special || (fsync(fd) == 0 && g_rename(temporary, target) == 0));
    int code = errno;

    if (fd >= 0)
        close(fd);
    if (saved) {
        sb_disk_sync_folder(target);
        return TRUE;
    }
    if (fd >= 0 && !special)
        g_unlink(temporary);

    g_autofree char *name = g_filename_display_name(filename);

    return SB_IMAGE_FAIL(error, SAVE, _("“%s” cannot be written: %s."), name, g_strerror(code));
}

/* Also refuses the comments and single quotes that json-glib allows, which could hide brackets from this
 * count. */
static gboolean is_modest(const char *text, gsize size)
{
    int depth = 0, values = 0, containers = 0;
    gboolean quoted = FALSE;

    for (gsize i = 0; i < size; i++) {
        char c = text[i];

        if (c == '"')
            quoted = !quoted;
        else if (quoted)
            i += c == '\\';
        else if (c == '[' || c == '{') {
            depth++;
            containers++;
        } else if (c == ']' || c == '}')
            depth--;
        else if (c == ',' || c == ':')
            values++;
        else if (!g_ascii_isalnum(c) && !g_ascii_isspace(c) && c != '-' && c != '.')
            return FALSE;
        if (depth > DEPTH_MAX || values > VALUES_MAX || containers > CONTAINERS_MAX)
            return FALSE;
    }
    return size > 0 && depth == 0 && !quoted;
}

JsonObject *sb_document_parse(GBytes *text, const char *format, int version, GError **error)
{
    g_autoptr(JsonParser) parser = json_parser_new();
    gsize size;
    const char *data = g_bytes_get_data(text, &size);
    JsonObject *object = NULL;

    if (is_modest(data, size) && json_parser_load_from_data(parser, data, (gssize)size, NULL))
        object = sb_json_object(json_parser_get_root(parser));

    gint64 found = object ? sb_json_int(json_object_get_member(object, "version")) : -1;

    if (found < 1 || g_strcmp0(sb_json_string(json_object_get_member(object, "format")), format) != 0)
        g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_FORMAT,
                    _("The file is cut short, damaged or not of Simbook’s making."));
    else if (found > version)
        g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_FORMAT,
                    _("The file was made by a newer version of Simbook."));
    else
        return json_object_ref(object);
    return NULL;
}

JsonObject *sb_document_new(const char *format, int version)
{
    JsonObject *object = json_object_new();

    json_object_set_string_member(object, "format", format);
    json_object_set_int_member(object, "version", version);
    return object;
}

char *sb_document_print(JsonObject *object)
{
    g_autoptr(JsonNode) node = json_node_init_object(json_node_alloc(), object);
    g_autofree char *text = json_to_string(node, TRUE);

    return g_strconcat(text, "\n", NULL);
}

static gboolean holds(JsonNode *node, GType type)
{
    return node && json_node_get_value_type(node) == type;
}

const char *sb_json_string(JsonNode *node)
{
    return holds(node, G_TYPE_STRING) ? json_node_get_string(node) : NULL;
}

gint64 sb_json_int(JsonNode *node)
{
    return holds(node, G_TYPE_INT64) ? json_node_get_int(node) : -1;
}

gboolean sb_json_boolean(JsonNode *node)
{
    return holds(node, G_TYPE_BOOLEAN) && json_node_get_boolean(node);
}

JsonArray *sb_json_array(JsonNode *node)
{
    return holds(node, JSON_TYPE_ARRAY) ? json_node_get_array(node) : NULL;
}

JsonObject *sb_json_object(JsonNode *node)
{
    return holds(node, JSON_TYPE_OBJECT) ? json_node_get_object(node) : NULL;
}
