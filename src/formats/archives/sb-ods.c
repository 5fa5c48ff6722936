#include "sb-ods.h"

#include "sb-cell-format.h"
#include "sb-table.h"
#include "sb-xml.h"

#include <string.h>

#define HIDING_STYLES_MAX 1000

typedef struct {
    SbSheets *sheets;
    char *style;        /* that is being defined */
    GHashTable *hiding; /* the styles of sheets that are hidden */
    guint row, row_repeats, column, column_repeats;
    gboolean in_cell;
    guint paragraphs, open_paragraphs;
    guint foreign_depth; /* inside a comment or a drawing */
    GString *text;
    char *quantity, *date;
} Reader;

static gboolean is_cell(const char *name)
{
    return g_str_equal(name, "table-cell") || g_str_equal(name, "covered-table-cell");
}

static void start_cell(Reader *reader, const SbXmlElement *element)
{
    const char *date = sb_xml_attribute(element, "date-value");

    reader->in_cell = TRUE;
    reader->paragraphs = 0;
    reader->column_repeats = sb_xml_count(element, "number-columns-repeated", 1);
    sb_take_string(&reader->quantity, g_strdup(sb_xml_attribute(element, "value")));
    sb_take_string(&reader->date, g_strndup(date, strcspn(date, "T")));
    g_string_truncate(reader->text, 0);
}

static void start_row(Reader *reader, const SbXmlElement *element)
{
    const char *visibility = sb_xml_attribute(element, "visibility");

    reader->column = 0;
    reader->row_repeats = sb_xml_count(element, "number-rows-repeated", 1);
    if (*visibility && !g_str_equal(visibility, "visible"))
        sb_sheets_hide_row(reader->sheets);
}

static void start_in_cell(Reader *reader, const char *name)
{
    if (reader->foreign_depth > 0 || (reader->open_paragraphs == 0 && !g_str_equal(name, "p"))) {
        reader->foreign_depth++;
    } else if (g_str_equal(name, "p")) {
        reader->open_paragraphs++;
        if (reader->paragraphs++ > 0)
            sb_sheets_append_text(reader->text, "\n", 1);
    } else if (g_str_equal(name, "line-break")) {
        sb_sheets_append_text(reader->text, "\n", 1);
    } else if (g_str_equal(name, "s") || g_str_equal(name, "tab")) {
        sb_sheets_append_text(reader->text, " ", 1);
    }
}

static void start_style(Reader *reader, const SbXmlElement *element)
{
    gboolean hides = g_str_equal(element->name, "table-properties") &&
                     g_str_equal(sb_xml_attribute(element, "display"), "false");

    if (g_str_equal(element->name, "style"))
        sb_take_string(&reader->style, g_strndup(sb_xml_attribute(element, "name"), SB_TABLE_CELL_KEPT));
    else if (hides && reader->style && g_hash_table_size(reader->hiding) < HIDING_STYLES_MAX)
        g_hash_table_add(reader->hiding, g_strdup(reader->style));
}

static gboolean start_cb(const SbXmlElement *element, gpointer data, GError **error)
{
    Reader *reader = data;

    if (reader->in_cell) {
        start_in_cell(reader, element->name);
    } else if (is_cell(element->name)) {
        start_cell(reader, element);
    } else if (g_str_equal(element->name, "table-row")) {
        start_row(reader, element);
    } else if (g_str_equal(element->name, "table")) {
        reader->row = 1;
        return sb_sheets_begin(reader->sheets, sb_xml_attribute(element, "name"),
                               g_hash_table_contains(reader->hiding, sb_xml_attribute(element, "style-name")),
                               error);
    } else {
        start_style(reader, element);
    }
    return TRUE;
}

/* A quantity is shown with the zeros and the '+' of its format, but also rounded or with thousands. */
static char *text_of_cell(const Reader *reader)
{
    const char *shown = reader->text->str;

    if (*reader->date)
        return g_strdup(reader->date);
    if (!*reader->quantity || (*shown == '+' && strchr(shown, '(')))
        return g_strdup(shown);

    g_autofree char *exact = sb_cell_format_apply(reader->quantity, "");
    g_autoptr(GString) digits = g_string_new(NULL);

    for (const char *p = shown; *p; p++)
        if (g_ascii_isdigit(*p) || (*p == '+' && digits->len == 0))
            g_string_append_c(digits, *p);
    return g_strdup(g_str_has_suffix(digits->str, exact) && !strchr(shown, 'E') ? digits->str : exact);
}

static gboolean end_cell(Reader *reader, GError **error)
{
    g_autofree char *text = text_of_cell(reader);
    guint end = MIN(reader->column + reader->column_repeats, SB_TABLE_COLUMNS_MAX);

    reader->in_cell = FALSE;
    for (guint column = reader->column; *text && column < end; column++)
        if (!sb_sheets_put_cell(reader->sheets, column, text, *reader->quantity != '\0', error))
            return FALSE;
    reader->column = end;
    return TRUE;
}

static gboolean end_cb(const char *name, gpointer data, GError **error)
{
    Reader *reader = data;

    if (reader->foreign_depth > 0) {
        reader->foreign_depth--;
    } else if (reader->open_paragraphs > 0) {
        reader->open_paragraphs -= g_str_equal(name, "p");
    } else if (reader->in_cell) {
        return end_cell(reader, error);
    } else if (g_str_equal(name, "table-row")) {
        reader->row += reader->row_repeats;
        return sb_sheets_end_row(reader->sheets, reader->row - reader->row_repeats, reader->row_repeats,
                                 error);
    }
    return TRUE;
}

static void text_cb(const char *text, gsize size, gpointer data)
{
    Reader *reader = data;

    if (reader->open_paragraphs > 0 && reader->foreign_depth == 0)
        sb_sheets_append_text(reader->text, text, size);
}

gboolean sb_ods_read(int fd, SbBudget *budget, SbSheets *sheets, GError **error)
{
    static const SbXmlHandlers handlers = {.start = start_cb, .end = end_cb, .text = text_cb};
    g_autoptr(GHashTable) hiding = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    Reader reader = {.sheets = sheets, .hiding = hiding, .text = text};
    gboolean done = sb_xml_read(fd, budget, "content.xml", &handlers, &reader, error);

    g_free(reader.style);
    g_free(reader.quantity);
    g_free(reader.date);
    return done;
}
