#include "sb-document.h"

#include <glib/gi18n.h>

/* The parser recurses, and needs hundreds of bytes for a value. The largest real documents have a tenth of
 * this. */
#define DEPTH_MAX 8
#define VALUES_MAX 300000
#define CONTAINERS_MAX 20000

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
        object = sb_document_object(json_parser_get_root(parser));

    gint64 found = object ? sb_document_int(json_object_get_member(object, "version")) : -1;

    if (found < 1 || g_strcmp0(sb_document_string(json_object_get_member(object, "format")), format) != 0) {
        g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_FORMAT,
                    _("The file is cut short, damaged or not of Simbook’s making."));
        return NULL;
    }
    if (found > version) {
        g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_FORMAT,
                    _("The file was made by a newer version of Simbook."));
        return NULL;
    }
    return json_object_ref(object);
}

gboolean sb_document_names_format(GBytes *text, const char *format)
{
    g_autofree char *pattern = g_strdup_printf("\"format\"\\s*:\\s*\"%s\"", format);
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    gsize size;
    const char *data = g_bytes_get_data(text, &size);

    return size > 0 && g_regex_match_full(regex, data, (gssize)size, 0, 0, NULL, NULL);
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

const char *sb_document_string(JsonNode *node)
{
    return holds(node, G_TYPE_STRING) ? json_node_get_string(node) : NULL;
}

gint64 sb_document_int(JsonNode *node)
{
    return holds(node, G_TYPE_INT64) ? json_node_get_int(node) : -1;
}

gboolean sb_document_boolean(JsonNode *node)
{
    return holds(node, G_TYPE_BOOLEAN) && json_node_get_boolean(node);
}

JsonArray *sb_document_array(JsonNode *node)
{
    return holds(node, JSON_TYPE_ARRAY) ? json_node_get_array(node) : NULL;
}

JsonObject *sb_document_object(JsonNode *node)
{
    return holds(node, JSON_TYPE_OBJECT) ? json_node_get_object(node) : NULL;
}
