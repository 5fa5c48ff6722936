#include "sb-text-table.h"

#include "sb-phrase.h"
#include "sb-print.h"

#define GAP 2

struct SbTextTable {
    guint columns;
    GPtrArray *cells;
    const char *const *titles;
};

SbTextTable *sb_text_table_new(guint columns)
{
    SbTextTable *table = g_new0(SbTextTable, 1);

    table->columns = columns;
    table->cells = g_ptr_array_new_with_free_func(g_free);
    return table;
}

void sb_text_table_free(SbTextTable *table)
{
    g_ptr_array_unref(table->cells);
    g_free(table);
}

void sb_text_table_add(SbTextTable *table, ...)
{
    va_list args;

    va_start(args, table);
    for (guint i = 0; i < table->columns; i++)
        g_ptr_array_add(table->cells, sb_phrase_defuse(va_arg(args, const char *), ""));
    va_end(args);
}

void sb_text_table_set_titles(SbTextTable *table, const char *const *titles)
{
    table->titles = titles;
}

static guint width_of(const char *text)
{
    guint width = 0;

    for (const char *p = text; *p; p = g_utf8_next_char(p))
        if (!g_unichar_iszerowidth(g_utf8_get_char(p)))
            width += g_unichar_iswide(g_utf8_get_char(p)) ? 2 : 1;
    return width;
}

static void print_row(const SbTextTable *table, const char *const *cells, const guint *widths)
{
    g_autoptr(GString) line = g_string_new(NULL);

    for (guint i = 0; i < table->columns; i++)
        if (widths[i] > 0 || !table->titles)
            g_string_append_printf(line, "%s%*s", cells[i], (int)(widths[i] - width_of(cells[i]) + GAP), "");
    sb_print("%s", g_strchomp(line->str));
}

void sb_text_table_print(const SbTextTable *table)
{
    g_autofree guint *widths = g_new0(guint, table->columns);
    const char *const *cells = (const char *const *)table->cells->pdata;

    for (guint i = 0; i < table->cells->len; i++)
        widths[i % table->columns] = MAX(widths[i % table->columns], width_of(cells[i]));
    for (guint i = 0; table->titles && i < table->columns; i++)
        widths[i] = widths[i] > 0 ? MAX(widths[i], width_of(table->titles[i])) : 0;
    if (table->titles && table->cells->len > 0)
        print_row(table, table->titles, widths);
    for (guint i = 0; i < table->cells->len; i += table->columns)
        print_row(table, cells + i, widths);
}
