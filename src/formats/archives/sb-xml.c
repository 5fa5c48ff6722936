#include "sb-xml.h"

#include <glib/gi18n.h>
#include <string.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
/* GMarkup keeps a whole tag or text, and the names of all open elements. */
#define PIECE_MAX ((gsize)4 << 20)
#define DEPTH_MAX 100
#define ATTRIBUTES_MAX 200

typedef struct {
    const SbXmlHandlers *handlers;
    gpointer user_data;
    GMarkupParseContext *context;
    gsize pending, total;
    guint depth;
} Parser;

static const char *local_name(const char *name)
{
    const char *colon = strchr(name, ':');

    return colon ? colon + 1 : name;
}

const char *sb_xml_attribute(const SbXmlElement *element, const char *name)
{
    for (gsize i = 0; element->keys[i]; i++)
        if (g_str_equal(local_name(element->keys[i]), name))
            return element->values[i];
    return "";
}

guint sb_xml_count(const SbXmlElement *element, const char *name, guint otherwise)
{
    guint64 value;

    if (!g_ascii_string_to_unsigned(sb_xml_attribute(element, name), 10, 0, G_MAXINT, &value, NULL))
        return otherwise;
    return value;
}

gboolean sb_xml_fail(GError **error)
{
    return SB_FORMATS_FAIL(
        error, FILE, _("The workbook is damaged. Open it in a spreadsheet program, and save it again."));
}

static void start_cb(GMarkupParseContext *context, const char *name, const char **keys, const char **values,
                     gpointer data, GError **error)
{
    Parser *parser = data;

    parser->pending = 0;
    if (++parser->depth > DEPTH_MAX || g_strv_length((char **)keys) > ATTRIBUTES_MAX)
        sb_xml_fail(error);
    else if (parser->handlers->start)
        parser->handlers->start(&(SbXmlElement){.name = local_name(name), .keys = keys, .values = values},
                                parser->user_data, error);
}

static void end_cb(GMarkupParseContext *context, const char *name, gpointer data, GError **error)
{
    Parser *parser = data;

    parser->pending = 0;
    parser->depth--;
    if (parser->handlers->end)
        parser->handlers->end(local_name(name), parser->user_data, error);
}

static void text_cb(GMarkupParseContext *context, const char *text, gsize size, gpointer data, GError **error)
{
    Parser *parser = data;

    if (parser->handlers->text)
        parser->handlers->text(text, size, parser->user_data);
}

static gboolean chunk_cb(const char *data, gsize size, gpointer user_data, GError **error)
{
    Parser *parser = user_data;
    gsize mark = strlen(BYTE_ORDER_MARK);
    gsize skip = parser->total == 0 && size >= mark && memcmp(data, BYTE_ORDER_MARK, mark) == 0 ? mark : 0;
    g_autoptr(GError) local = NULL;

    parser->total += size;
    parser->pending += size;
    if (parser->pending > PIECE_MAX)
        return sb_xml_fail(error);
    if (size == 0)
        g_markup_parse_context_end_parse(parser->context, &local);
    else
        g_markup_parse_context_parse(parser->context, data + skip, (gssize)(size - skip), &local);
    if (!local)
        return TRUE;
    if (local->domain != SB_FORMATS_ERROR)
        return sb_xml_fail(error);
    g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

gboolean sb_xml_read(int fd, SbBudget *budget, const char *member, const SbXmlHandlers *handlers,
                     gpointer user_data, GError **error)
{
    static const GMarkupParser callbacks = {
        .start_element = start_cb, .end_element = end_cb, .text = text_cb};
    GError *local = NULL;
    g_autoptr(SbZip) zip = sb_zip_open_at(fd, budget, member, &local);
    Parser parser = {.handlers = handlers, .user_data = user_data};

    if (local)
        g_propagate_error(error, local);
    if (!zip)
        return !local;

    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&callbacks, G_MARKUP_TREAT_CDATA_AS_TEXT, &parser, NULL);

    parser.context = context;
    return sb_zip_read(zip, chunk_cb, &parser, error);
}
