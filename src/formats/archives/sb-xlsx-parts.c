#include "sb-xlsx-parts.h"

#include "sb-sheets.h"

#include <glib/gi18n.h>
#include <string.h>

/* What is kept while the sheets are read. Each item counts for a little more than its text. */
#define KEPT_MAX ((gsize)48 << 20)
#define ITEM_SIZE 32
#define FORMAT_MAX 255

struct SbXlsxParts {
    GArray *sheets;
    GHashTable *members; /* by a relation's id */
    const char *texts_member, *styles_member;
    GStringChunk *strings;
    gsize size;
    GPtrArray *texts;
    SbXlsxString current;
    GHashTable *formats; /* by their ids */
    GArray *styles;      /* the id of each one's format */
    gboolean in_cell_styles;
};

void sb_xlsx_parts_mark_element(SbXlsxString *string, const char *element, gboolean open)
{
    if (g_str_equal(element, "t") || g_str_equal(element, "v"))
        string->in_text = open;
    else if (g_str_equal(element, "rPh"))
        string->in_reading = open;
}

void sb_xlsx_parts_add_text(SbXlsxString *string, const char *text, gsize size)
{
    if (string->in_text && !string->in_reading)
        sb_sheets_append_text(string->text, text, size);
}

const char *sb_xlsx_parts_end_string(SbXlsxString *string)
{
    /* Control characters are written as _x000D_ (22.9.2.19). */
    for (const char *p = string->text->str; (p = strstr(p, "_x00")); p++) {
        gssize at = p - string->text->str;

        if (!g_ascii_isxdigit(p[4]) || !g_ascii_isxdigit(p[5]) || p[6] != '_')
            continue;

        int code = g_ascii_xdigit_value(p[4]) * 16 + g_ascii_xdigit_value(p[5]);

        g_string_erase(string->text, at + 1, strlen("x000D_"));
        string->text->str[at] = (char)(code > 0 && code < 0x80 ? code : ' ');
    }
    return string->text->str;
}

static gboolean count_item(SbXlsxParts *parts, GError **error)
{
    parts->size += ITEM_SIZE;
    if (parts->size > KEPT_MAX)
        return SB_FORMATS_FAIL(error, LIMIT, _("The workbook has more than the limit of 48 MiB of text."));
    return TRUE;
}

static char *keep(SbXlsxParts *parts, const char *text)
{
    parts->size += strlen(text);
    return g_string_chunk_insert(parts->strings, text);
}

static void take_relation(SbXlsxParts *parts, const SbXmlElement *element)
{
    const char *target = sb_xml_attribute(element, "Target"), *type = sb_xml_attribute(element, "Type");
    g_autofree char *path = *target == '/' ? g_strdup(target + 1) : g_strconcat("xl/", target, NULL);
    char *member = keep(parts, path);

    g_hash_table_insert(parts->members, keep(parts, sb_xml_attribute(element, "Id")), member);
    if (g_str_has_suffix(type, "/sharedStrings"))
        parts->texts_member = member;
    else if (g_str_has_suffix(type, "/styles"))
        parts->styles_member = member;
}

static void take_sheet(SbXlsxParts *parts, const SbXmlElement *element)
{
    const char *state = sb_xml_attribute(element, "state");
    SbXlsxSheet sheet = {.name = keep(parts, sb_xml_attribute(element, "name")),
                         .relation = keep(parts, sb_xml_attribute(element, "id")),
                         .hidden = *state && !g_str_equal(state, "visible")};

    g_array_append_val(parts->sheets, sheet);
}

static gboolean start_cb(const SbXmlElement *element, gpointer data, GError **error)
{
    SbXlsxParts *parts = data;
    const char *name = element->name;
    guint format = sb_xml_count(element, "numFmtId", 0);

    if (g_str_equal(name, "Relationship")) {
        take_relation(parts, element);
    } else if (g_str_equal(name, "sheet")) {
        take_sheet(parts, element);
    } else if (g_str_equal(name, "numFmt") && strlen(sb_xml_attribute(element, "formatCode")) <= FORMAT_MAX) {
        g_hash_table_insert(parts->formats, GUINT_TO_POINTER(format),
                            keep(parts, sb_xml_attribute(element, "formatCode")));
    } else if (g_str_equal(name, "xf") && parts->in_cell_styles) {
        g_array_append_val(parts->styles, format);
    } else {
        parts->in_cell_styles |= g_str_equal(name, "cellXfs");
        sb_xlsx_parts_mark_element(&parts->current, name, /* open */ TRUE);
        return TRUE;
    }
    return count_item(parts, error);
}

static gboolean end_cb(const char *name, gpointer data, GError **error)
{
    SbXlsxParts *parts = data;

    parts->in_cell_styles &= !g_str_equal(name, "cellXfs");
    sb_xlsx_parts_mark_element(&parts->current, name, /* open */ FALSE);
    if (!g_str_equal(name, "si"))
        return TRUE;
    g_ptr_array_add(parts->texts, keep(parts, sb_xlsx_parts_end_string(&parts->current)));
    g_string_truncate(parts->current.text, 0);
    return count_item(parts, error);
}

static void text_cb(const char *text, gsize size, gpointer data)
{
    sb_xlsx_parts_add_text(&((SbXlsxParts *)data)->current, text, size);
}

SbXlsxParts *sb_xlsx_parts_read(int fd, SbBudget *budget, GError **error)
{
    static const SbXmlHandlers handlers = {.start = start_cb, .end = end_cb, .text = text_cb};
    g_autoptr(SbXlsxParts) parts = g_new(SbXlsxParts, 1);

    *parts = (SbXlsxParts){.sheets = g_array_new(FALSE, FALSE, sizeof(SbXlsxSheet)),
                           .members = g_hash_table_new(g_str_hash, g_str_equal),
                           .texts_member = "xl/sharedStrings.xml",
                           .styles_member = "xl/styles.xml",
                           .strings = g_string_chunk_new(1 << 16),
                           .texts = g_ptr_array_new(),
                           .current = {.text = g_string_new(NULL)},
                           .formats = g_hash_table_new(NULL, NULL),
                           .styles = g_array_new(FALSE, FALSE, sizeof(guint))};
    if (!sb_xml_read(fd, budget, "xl/_rels/workbook.xml.rels", &handlers, parts, error))
        return NULL;

    const char *const members[] = {SB_XLSX_WORKBOOK, parts->styles_member, parts->texts_member};

    for (gsize i = 0; i < G_N_ELEMENTS(members); i++)
        if (!sb_xml_read(fd, budget, members[i], &handlers, parts, error))
            return NULL;
    return g_steal_pointer(&parts);
}

void sb_xlsx_parts_free(SbXlsxParts *parts)
{
    g_array_unref(parts->sheets);
    g_hash_table_unref(parts->members);
    g_string_chunk_free(parts->strings);
    g_ptr_array_unref(parts->texts);
    g_string_free(parts->current.text, TRUE);
    g_hash_table_unref(parts->formats);
    g_array_unref(parts->styles);
    g_free(parts);
}

const GArray *sb_xlsx_parts_sheets(const SbXlsxParts *parts)
{
    return parts->sheets;
}

const char *sb_xlsx_parts_member(const SbXlsxParts *parts, const SbXlsxSheet *sheet)
{
    return g_hash_table_lookup(parts->members, sheet->relation);
}

const char *sb_xlsx_parts_text(const SbXlsxParts *parts, guint64 index)
{
    return index < parts->texts->len ? parts->texts->pdata[index] : NULL;
}

const char *sb_xlsx_parts_format(const SbXlsxParts *parts, guint style)
{
    guint id = style < parts->styles->len ? g_array_index(parts->styles, guint, style) : 0;
    const char *format = g_hash_table_lookup(parts->formats, GUINT_TO_POINTER(id));

    if (format)
        return format;
    /* The built-in dates of 18.8.30. */
    return (id >= 14 && id <= 17) || id == 22 ? "yyyy-mm-dd" : "";
}
