#include "sb-xlsx.h"

#include "sb-cell-format.h"
#include "sb-table.h"
#include "sb-xlsx-parts.h"

/* ECMA-376 part 1, 18.18.11. */
typedef enum {
    CELL_QUANTITY,
    CELL_SHARED_TEXT,
    CELL_TRUTH,
    CELL_TEXT
} CellType;

typedef struct {
    SbSheets *sheets;
    const SbXlsxParts *parts;
    guint row, column, style;
    CellType type;
    SbXlsxString value;
    gboolean has_formula, seen;
} Reader;

/* From 0, for the letters of a reference such as "AB12". */
static guint column_of(const char *reference, guint otherwise)
{
    guint column = 0;

    for (const char *p = reference; g_ascii_isupper(*p) && column <= SB_TABLE_COLUMNS_MAX; p++)
        column = column * 26 + (*p - 'A' + 1);
    return column > 0 ? column - 1 : otherwise;
}

static CellType type_of(const char *name)
{
    if (!*name || g_str_equal(name, "n"))
        return CELL_QUANTITY;
    if (g_str_equal(name, "s"))
        return CELL_SHARED_TEXT;
    return g_str_equal(name, "b") ? CELL_TRUTH : CELL_TEXT;
}

static gboolean is_true(const char *value)
{
    return g_str_equal(value, "1") || g_str_equal(value, "true");
}

static gboolean start_cb(const SbXmlElement *element, gpointer data, GError **error)
{
    Reader *reader = data;

    reader->seen = TRUE;
    if (g_str_equal(element->name, "row")) {
        reader->row = sb_xml_count(element, "r", reader->row + 1);
        reader->column = 0;
        if (is_true(sb_xml_attribute(element, "hidden")))
            sb_sheets_hide_row(reader->sheets);
    } else if (g_str_equal(element->name, "c")) {
        reader->column = column_of(sb_xml_attribute(element, "r"), reader->column);
        reader->style = sb_xml_count(element, "s", 0);
        reader->type = type_of(sb_xml_attribute(element, "t"));
        reader->has_formula = FALSE;
        g_string_truncate(reader->value.text, 0);
    } else {
        reader->has_formula |= g_str_equal(element->name, "f");
        sb_xlsx_parts_mark_element(&reader->value, element->name, /* open */ TRUE);
    }
    return TRUE;
}

/* NULL if the cell refers to a text that is not there. */
static char *text_of_cell(Reader *reader)
{
    const char *value = sb_xlsx_parts_end_string(&reader->value);

    /* A program that cannot calculate has saved it, so what the cell would show is not known. */
    if (!*value)
        return g_strdup(reader->has_formula && reader->type == CELL_QUANTITY ? "#N/A" : "");
    switch (reader->type) {
    case CELL_QUANTITY:
        return sb_cell_format_apply(value, sb_xlsx_parts_format(reader->parts, reader->style));
    case CELL_SHARED_TEXT:
        return g_strdup(sb_xlsx_parts_text(reader->parts, g_ascii_strtoull(value, NULL, 10)));
    case CELL_TRUTH:
        return g_strdup(*value == '0' ? "FALSE" : "TRUE");
    default:
        return g_strdup(value);
    }
}

static gboolean end_cb(const char *name, gpointer data, GError **error)
{
    Reader *reader = data;

    sb_xlsx_parts_mark_element(&reader->value, name, /* open */ FALSE);
    if (g_str_equal(name, "row"))
        return sb_sheets_end_row(reader->sheets, reader->row, 1, error);
    if (!g_str_equal(name, "c"))
        return TRUE;

    g_autofree char *text = text_of_cell(reader);

    if (!text)
        return sb_xml_fail(error);
    return sb_sheets_put_cell(reader->sheets, reader->column++, text, reader->type == CELL_QUANTITY, error);
}

static void text_cb(const char *text, gsize size, gpointer data)
{
    sb_xlsx_parts_add_text(&((Reader *)data)->value, text, size);
}

gboolean sb_xlsx_read(int fd, SbBudget *budget, SbSheets *sheets, GError **error)
{
    static const SbXmlHandlers handlers = {.start = start_cb, .end = end_cb, .text = text_cb};
    g_autoptr(SbXlsxParts) parts = sb_xlsx_parts_read(fd, budget, error);
    g_autoptr(GString) value = g_string_new(NULL);

    for (guint i = 0; parts && i < sb_xlsx_parts_sheets(parts)->len; i++) {
        const SbXlsxSheet *sheet = &g_array_index(sb_xlsx_parts_sheets(parts), SbXlsxSheet, i);
        const char *member = sb_xlsx_parts_member(parts, sheet);
        Reader reader = {.sheets = sheets, .parts = parts, .value = {.text = value}};

        if (!sb_sheets_begin(sheets, sheet->name, sheet->hidden, error))
            return FALSE;
        if (member && !sb_xml_read(fd, budget, member, &handlers, &reader, error))
            return FALSE;
        if (!reader.seen)
            return sb_xml_fail(error);
    }
    return parts != NULL;
}
